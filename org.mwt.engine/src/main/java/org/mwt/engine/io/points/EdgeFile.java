package org.mwt.engine.io.points;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Fields;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.io.table.Rows;
import org.mwt.engine.io.table.Separators;
import org.mwt.engine.io.table.Table;
import org.mwt.engine.io.table.TableShape;
import org.mwt.engine.io.table.TreeTables;
import org.mwt.engine.io.table.ValueTree;
import org.mwt.engine.number.ExactPoints;

/** The edges in a file: {@code i j} on each line, or any other table, list, mesh or drawing. */
public final class EdgeFile {
  /** The keys of triangles in JSON. */
  static final List<String> TRIANGLES = List.of("triangles", "simplices", "faces", "cells");

  private static final int BUFFER = 1 << 16;

  private final InputText source;
  private final ExactPoints points;
  private final ReadOptions options;
  private final EdgeReader reader;
  private final int[] ends;

  private EdgeFile(InputText source, ExactPoints points, ReadOptions options, boolean whole) {
    this.source = source;
    this.points = points;
    this.options = options;
    reader = new EdgeReader(points, options.indexBase(), whole);
    Rows first = new Rows(source, 0, Rows.BLANKS);
    boolean letter = first.next() && Character.isLetter(source.bytes[first.from(0)] & 0xFF);
    if (letter && MeshReader.begins(first)) {
      ends = reader.read(MeshReader.read(source, true), source);
    } else if (letter && WktReader.begins(first)) {
      ends = reader.read(WktReader.read(source, first.start()), source);
    } else if (first.count() > 0 && ValueTree.begins(first)) {
      ends = readTree(new ValueTree(source), whole);
    } else {
      ends = readTable(whole);
    }
  }

  /** Reads a triangulation of some points. A fault in the file is an {@link InputException}. */
  public static EdgeFile read(Path file, ExactPoints points) throws IOException {
    return read(file, points, ReadOptions.NONE);
  }

  /** As {@link #read(Path, ExactPoints)}, with what the user has settled. */
  public static EdgeFile read(Path file, ExactPoints points, ReadOptions options)
      throws IOException {
    return new EdgeFile(InputText.read(file), points, options, true);
  }

  /** Reads a few edges, such as those that a triangulation must have. */
  public static EdgeFile readSome(Path file, ExactPoints points, ReadOptions options)
      throws IOException {
    return new EdgeFile(InputText.read(file), points, options, false);
  }

  private int[] readTree(ValueTree tree, boolean whole) {
    int root = tree.root;
    if (GeoJsonReader.holds(tree, root)) {
      return reader.read(GeoJsonReader.read(tree, root), source);
    } else if (!tree.isObject(root)) {
      return reader.read(EdgeReader.table(tree, root), options.columns(), new int[0]);
    }
    List<String> keys = new ArrayList<>(TreeReader.CONSTRAINTS);
    keys.addAll(whole ? 1 : keys.size(), TRIANGLES);
    List<Integer> found = new ArrayList<>();
    for (String key : keys) {
      int member = tree.member(root, key);
      if (member >= 0 && tree.isList(member)) {
        found.add(member);
      }
    }
    List<Integer> lists = new ArrayList<>();
    for (int member : tree.items(root)) {
      if (tree.isList(member)) {
        lists.add(member);
      }
    }
    List<Integer> named = lists.stream().filter(list -> tree.key(list).startsWith("edge")).toList();
    lists = named.isEmpty() ? lists : named;
    if (found.isEmpty() && lists.size() > 1 && tree.depth(lists.get(0)) <= 1) {
      Table columns = TreeTables.ofColumns(tree, lists, lists.stream().map(tree::key).toList());
      return reader.read(columns, options.columns(), new int[0]);
    } else if (found.isEmpty()
        && (lists.size() != 1 || TreeReader.POINTS.contains(tree.key(lists.get(0))))) {
      throw tree.fault(root, "expected a list under 'edges', 'segments' or 'triangles'");
    }
    int list = (found.isEmpty() ? lists : found).get(0);
    if (!tree.key(list).equals("edges") || found.size() > 1) {
      source.note(
          tree.line(list),
          "the edges are read from "
              + InputText.quote(tree.key(list))
              + (found.size() > 1
                  ? ", and not from " + InputText.quote(tree.key(found.get(1)))
                  : ""));
    }
    return reader.read(EdgeReader.table(tree, list), options.columns(), new int[0]);
  }

  private int[] readTable(boolean whole) {
    TableShape shape = new TableShape(source, options, true);
    Table table = shape.table;
    Summaries.warnOfSkipping(shape.summaries);
    Fields first = table.first();
    for (int column = 0; column < first.count() && options.columns().isEmpty(); column++) {
      if (Separators.isGeometry(first.text(column))) {
        Geometry geometry = new Geometry(source);
        for (Fields row = table.rows(); row.next(); ) {
          TableReader.cell(row, column, geometry);
        }
        return reader.read(geometry.build(), source);
      }
    }
    if (shape.counts().length > 0) {
      shape.checkCount(table.size());
    } else if (table.names.isEmpty()
        && EdgeHeader.heads(table, points, options.indexBase(), whole)) {
      table.note("the first row, " + InputText.quote(first.text()) + ", is taken for a header");
      table = table.slice(1, Integer.MAX_VALUE);
    }
    return reader.read(table, options.columns(), shape.counts());
  }

  /** Returns the edges, as pairs of positions. */
  public int[] edges() {
    return ends.clone();
  }

  /** Returns whole lines for standard error, which also say how the file was read. */
  public List<String> warnings() {
    return source.remarks();
  }

  /** Returns an error at the line of an edge, or for the whole file if its index is negative. */
  public InputException fault(int edge, Code code, String reason) {
    Table table = reader.rowForEach();
    return edge < 0 || table == null
        ? new InputException(source.name, code, reason)
        : new InputException(source.name, table.slice(edge, edge + 1).first().line(), code, reason);
  }

  /** Returns the text of an edge file. */
  public static Content content(int[] edges) {
    return out -> {
      char[] buffer = new char[BUFFER + 16];
      int at = 0;
      for (int i = 0; i < edges.length; i++) {
        at = append(edges[i], buffer, at);
        buffer[at++] = i % 2 == 0 ? ' ' : '\n';
        if (at >= BUFFER) {
          out.write(buffer, 0, at);
          at = 0;
        }
      }
      out.write(buffer, 0, at);
    };
  }

  private static int append(int number, char[] buffer, int from) {
    int end = from + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    for (int at = end, rest = number; at > from; rest /= 10) {
      buffer[--at] = (char) ('0' + rest % 10);
    }
    return end;
  }
}
