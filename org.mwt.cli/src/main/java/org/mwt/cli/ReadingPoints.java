package org.mwt.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.io.table.ReadOptions.Answer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that settle how a table of points is read. */
final class ReadingPoints {
  @Spec private CommandSpec spec;

  private List<String> columns = List.of();
  private int firstLine;
  private int lastLine;
  private char decimal;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row of the point file is a header.")
  private @Nullable Boolean header;

  @Option(
      names = "--comments",
      negatable = true,
      description = "Whether # begins a comment in the point file.")
  private @Nullable Boolean comments;

  @Option(
      names = "--columns",
      paramLabel = "X,Y",
      description = "The columns of x and y, by name or by number from 1; or one of whole points.")
  void columns(String text) {
    columns = List.of(text.split(",", -1));
    require(
        columns.size() == 1 || (columns.size() == 2 && !columns.get(0).equals(columns.get(1))),
        "--columns takes two different columns, such as lon,lat or 2,3");
  }

  @Option(
      names = "--lines",
      paramLabel = "FIRST-LAST",
      description = "The lines of the point file that hold its table, from 1. LAST may be absent.")
  void lines(String range) {
    require(
        range.matches("[1-9]\\d{0,8}-(\\d{1,9})?"), "--lines takes a range, such as 3-100 or 3-");
    String[] ends = range.split("-", -1);
    firstLine = Integer.parseInt(ends[0]);
    lastLine = ends[1].isEmpty() ? 0 : Integer.parseInt(ends[1]);
    require(ends[1].isEmpty() || lastLine >= firstLine, "--lines must not end before it begins");
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in the point file. The other one may group thousands.")
  void decimal(String mark) {
    require(mark.matches("point|comma|[.,]"), "--decimal is point or comma");
    decimal = mark.matches("comma|,") ? ',' : '.';
  }

  private void require(boolean met, String complaint) {
    if (!met) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }

  ReadOptions options(int indexBase, boolean pointsOnly) {
    return new ReadOptions(
        columns,
        answer(header),
        answer(comments),
        firstLine,
        lastLine,
        decimal,
        indexBase,
        pointsOnly);
  }

  private static Answer answer(@Nullable Boolean given) {
    return given == null ? Answer.OPEN : given ? Answer.YES : Answer.NO;
  }
}
