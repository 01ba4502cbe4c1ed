package org.mwt.dsl.batch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mwt.dsl.validation.TableText;

/**
 * The part of a table that a user asks for. An empty list stands for all.
 *
 * @param rows states, with ? for either letter; cases of W; or the words allowed, cost and breach
 * @param columns headings; the first column is always there
 */
public record TableChoice(List<String> rows, List<String> columns) {
  /** A table has at most so many decimals. */
  public static final int MOST_DECIMALS = 100;

  /** Returns the positions of the chosen rows, in the order in which they were asked for. */
  public List<Integer> positions(TableText table) {
    List<Integer> all = IntStream.range(0, table.rows().size()).boxed().toList();
    Set<Integer> chosen = new LinkedHashSet<>(rows.isEmpty() ? all : List.of());
    for (String wanted : rows) {
      List<Integer> found = all.stream().filter(i -> fits(wanted, table.rows().get(i))).toList();
      if (found.isEmpty()) {
        String some =
            table.rows().stream()
                .limit(4)
                .map(TableText.Row::key)
                .collect(Collectors.joining(", "));
        throw new UsageException(
            "there is no row "
                + wanted
                + "; the table has "
                + some
                + (all.size() > 4 ? ", ..." : ""));
      }
      chosen.addAll(found);
    }
    return List.copyOf(chosen);
  }

  private static boolean fits(String wanted, TableText.Row row) {
    String key = row.key();
    return (!wanted.isEmpty() && wanted.equalsIgnoreCase(row.claim()))
        || (wanted.length() == key.length()
            && IntStream.range(0, key.length())
                .allMatch(
                    i -> wanted.charAt(i) == '?' || wanted.regionMatches(true, i, key, i, 1)));
  }

  public TableText of(TableText table) {
    Set<Integer> kept = new LinkedHashSet<>(List.of(0));
    for (String heading : columns.isEmpty() ? table.headings() : columns) {
      int column = table.headings().indexOf(heading.toLowerCase(Locale.ROOT));
      if (column < 0) {
        throw new UsageException(
            "there is no column "
                + heading
                + "; the table has "
                + String.join(", ", table.headings()));
      }
      kept.add(column);
    }
    return new TableText(
        table.ports(),
        kept.stream().map(table.headings()::get).toList(),
        positions(table).stream()
            .map(table.rows()::get)
            .map(row -> new TableText.Row(kept.stream().map(row.cells()::get).toList(), row.role()))
            .toList());
  }
}
