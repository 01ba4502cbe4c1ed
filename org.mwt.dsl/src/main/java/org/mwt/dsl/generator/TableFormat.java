package org.mwt.dsl.generator;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.dsl.validation.TableText;

/** The ways to write a table. */
public enum TableFormat {
  TEXT,
  CSV,
  JSON,
  TEX,
  MD;

  /** Returns the table, with a line feed after each line. */
  public String write(String name, TableText sheet) {
    return write(name, sheet, false);
  }

  /**
   * TeX has no column for the claims, and can give the allowed rows a star and bold numbers
   * instead.
   */
  public String write(String name, TableText sheet, boolean markAllowed) {
    return switch (this) {
      case TEXT -> text(sheet);
      case CSV -> csv(sheet);
      case JSON ->
          new GsonBuilder()
                  .setPrettyPrinting()
                  .serializeNulls()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(json(name, sheet))
              + "\n";
      case TEX -> unix(TableTemplates.tex(name, sheet, markAllowed));
      case MD -> unix(TableTemplates.markdown(sheet));
    };
  }

  /** Templates end their lines as the platform does. */
  static String unix(CharSequence text) {
    return text.toString().replace("\r\n", "\n");
  }

  private static String text(TableText sheet) {
    List<List<String>> lines = new ArrayList<>(List.of(sheet.labels()));
    sheet.rows().forEach(row -> lines.add(row.cells()));
    int[] widths =
        IntStream.range(0, sheet.headings().size())
            .map(
                column ->
                    lines.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElseThrow())
            .toArray();
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < lines.size(); line++) {
      StringJoiner cells = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = lines.get(line).get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        cells.add(column == 0 ? cell + padding : padding + cell);
      }
      cells.add(line == 0 ? "" : sheet.rows().get(line - 1).claim());
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Cells are states and numbers, never users' text, so none needs quoting. */
  private static String csv(TableText sheet) {
    return Stream.concat(
            Stream.of(sheet.headings()), sheet.rows().stream().map(TableText.Row::cells))
        .map(cells -> String.join(",", cells) + "\n")
        .collect(Collectors.joining());
  }

  /** Decimals are strings, so that no reader rounds them. */
  public static JsonObject json(String name, TableText sheet) {
    JsonArray ports = new JsonArray();
    sheet.ports().forEach(ports::add);
    JsonArray rows = new JsonArray();
    for (TableText.Row row : sheet.rows()) {
      JsonObject cells = new JsonObject();
      for (int column = 0; column < sheet.headings().size(); column++) {
        String cell = row.cells().get(column);
        if (sheet.headings().get(column).equals(TableText.COUNT) && !cell.isEmpty()) {
          cells.addProperty(sheet.headings().get(column), new BigInteger(cell));
        } else {
          cells.addProperty(sheet.headings().get(column), cell.isEmpty() ? null : cell);
        }
      }
      cells.addProperty("claim", row.claim().isEmpty() ? null : row.claim());
      rows.add(cells);
    }
    JsonObject table = new JsonObject();
    table.addProperty("name", name);
    table.add("ports", ports);
    table.add("rows", rows);
    return table;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
