package org.mwt.engine.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.io.file.InputText;

/** Makes tables of nested lists: a list of rows or of records, a flat list, or lists as columns. */
public final class TreeTables {
  private static final int MOST_COLUMNS = 200;
  private static final int SAMPLE = 20;

  private final ValueTree tree;
  private final StoredRows.Builder rows = new StoredRows.Builder();

  private TreeTables(ValueTree tree) {
    this.tree = tree;
  }

  /** Returns the table whose rows are a list's items. A flat list is one row, or MATLAB's rows. */
  public static Table ofRows(ValueTree tree, int list) {
    if (!tree.isList(list)) {
      throw tree.fault(list, "expected a list, but found " + InputText.quote(tree.text(list)));
    }
    TreeTables builder = new TreeTables(tree);
    int[] items = tree.items(list);
    List<String> names = List.of();
    if (items.length > 0 && !tree.isList(items[0])) {
      builder.flat(items);
    } else if (items.length > 0 && tree.isObject(items[0])) {
      names = builder.records(items);
    } else {
      for (int item : items) {
        builder.leaves(item, 0);
        builder.rows.endRow();
      }
    }
    return new Table(builder.rows.build(tree.source), names);
  }

  /** Returns the table whose columns are two or more members, each a list of words. */
  public static Table ofColumns(ValueTree tree, List<Integer> members, List<String> names) {
    List<int[]> columns = members.stream().map(tree::items).toList();
    for (int i = 1; i < columns.size(); i++) {
      if (columns.get(i).length != columns.get(0).length) {
        throw tree.fault(
            members.get(i),
            String.format(
                "there are %s values of %s, but %s of %s",
                columns.get(0).length, names.get(0), columns.get(i).length, names.get(i)));
      }
    }
    StoredRows.Builder rows = new StoredRows.Builder();
    for (int row = 0; row < columns.get(0).length; row++) {
      for (int[] column : columns) {
        if (tree.isObject(members.get(0))
            && !tree.key(column[row]).equals(tree.key(columns.get(0)[row]))) {
          throw tree.fault(column[row], "the columns have their rows in different orders");
        }
        rows.field(tree.from(column[row]), tree.to(column[row]));
      }
      rows.endRow();
    }
    return new Table(rows.build(tree.source), names);
  }

  /** MATLAB ends a row with a semicolon, or with a line that has no comma at its end. */
  private void flat(int[] items) {
    byte[] bytes = tree.source.bytes;
    for (int i = 0; i < items.length; i++) {
      rows.field(tree.from(items[i]), tree.to(items[i]));
      boolean ends = i + 1 == items.length;
      boolean comma = false;
      for (int at = tree.to(items[i]); !ends && at < tree.from(items[i + 1]); at++) {
        comma |= bytes[at] == ',';
        ends = bytes[at] == ';' || (!comma && Rows.endsLine(bytes[at]));
      }
      if (ends) {
        rows.endRow();
      }
    }
  }

  /** Adds a value's words, but not the attributes that follow a pair. Returns the row's length. */
  private int leaves(int value, int before) {
    if (!tree.isList(value)) {
      rows.field(tree.from(value), tree.to(value));
      return before + 1;
    }
    int count = before;
    for (int item : before >= 2 && tree.isObject(value) ? new int[0] : tree.items(value)) {
      count = leaves(item, count);
    }
    return count;
  }

  private List<String> records(int[] items) {
    Map<String, Integer> record = new LinkedHashMap<>();
    for (int i = 0; i < Math.min(SAMPLE, items.length); i++) {
      members(items[i], "", record);
    }
    List<String> names = new ArrayList<>(record.keySet());
    List<List<Integer>> pairs = ColumnNames.pairs(names);
    for (int item : items) {
      record.clear();
      int[] pair = tree.isObject(item) || pairs.isEmpty() ? new int[0] : tree.items(item);
      members(item, "", record);
      for (int i = 0; pair.length == 2 && i < 2; i++) {
        record.put(names.get(pairs.get(0).get(i)), pair[i]);
      }
      for (String name : names) {
        Integer cell = record.get(name);
        rows.field(
            tree.from(cell == null ? item : cell), cell == null ? tree.from(item) : tree.to(cell));
      }
      rows.endRow();
    }
    return names;
  }

  /** Names each word in a record by its path. A short list, such as "pos", has x, y and z. */
  private void members(int value, String path, Map<String, Integer> record) {
    int[] items = tree.items(value);
    if (!tree.isList(value) && record.size() < MOST_COLUMNS) {
      record.put(path, value);
    } else if (tree.isObject(value)) {
      for (int item : items) {
        members(item, path.isEmpty() ? tree.key(item) : path + "." + tree.key(item), record);
      }
    } else if (!path.isEmpty() && (items.length == 2 || items.length == 3)) {
      for (int i = 0; i < items.length; i++) {
        members(items[i], path + "." + "xyz".charAt(i), record);
      }
    }
  }
}
