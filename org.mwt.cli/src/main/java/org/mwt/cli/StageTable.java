package org.mwt.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.solve.Solution;

/** The statistics of one run of the solver. */
final class StageTable {
  private final List<Solution.Stage> stages = new ArrayList<>();

  /** Adds a stage that has no counts. */
  void add(String name, long nanos) {
    stages.add(new Solution.Stage(name, Duration.ofNanos(nanos), 0, 0));
  }

  void add(List<Solution.Stage> more) {
    stages.addAll(more);
  }

  void print(PrintWriter err) {
    err.println(row("stage", "seconds", "possible", "certain"));
    Duration total = Duration.ZERO;
    for (Solution.Stage stage : stages) {
      boolean counted = stage.candidates() > 0;
      err.println(
          row(
              stage.name(),
              seconds(stage.time()),
              counted ? Decimals.grouped(stage.candidates()) : "",
              counted ? Decimals.grouped(stage.certain()) : ""));
      total = total.plus(stage.time());
    }
    err.println(row("total", seconds(total), "", ""));
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).toPlainString();
  }

  private static String row(String name, String time, String possible, String certain) {
    return String.format(Locale.ROOT, "%-10s %9s %13s %13s", name, time, possible, certain)
        .stripTrailing();
  }
}
