package org.mwt.dsl.source;

import java.util.ArrayList;
import java.util.List;

/** Writes a problem for a terminal or a log: its message, then its source line, underlined. */
public final class FindingText {
  private static final int WIDTH = 120;

  private FindingText() {}

  /** Returns the lines, without line ends. */
  public static List<String> of(LocatedFinding problem) {
    List<String> lines = new ArrayList<>(List.of(problem.toString()));
    quote(problem.location(), '^', lines);
    if (problem.cause().isEmpty()) {
      for (Location related : problem.related()) {
        lines.add("  see also " + related);
        quote(related, '-', lines);
      }
    }
    return lines;
  }

  /** A long line is cut to the stretch around the range. */
  private static void quote(Location location, char mark, List<String> lines) {
    Range range = location.range();
    Range line = location.source().lines().range(location.line() - 1);
    int start = Math.min(range.offset(), line.end());
    int from = line.length() <= WIDTH ? line.offset() : Math.max(line.offset(), start - WIDTH / 3);
    int to = Math.min(line.end(), from + WIDTH);
    String shown =
        location
            .source()
            .text()
            .substring(from, to)
            .replace('\t', ' ')
            .replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
    if (!shown.isBlank()) {
      String cut = from > line.offset() ? "..." : "";
      lines.add("  " + cut + shown + (to < line.end() ? "..." : ""));
      lines.add(
          " ".repeat(2 + cut.length() + start - from)
              + String.valueOf(mark).repeat(Math.max(1, Math.min(to, range.end()) - start)));
    }
  }
}
