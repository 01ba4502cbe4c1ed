package org.mwt.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the script {@code Benchmark}, {@code Screenshots} or {@code Smoke}, and prints its report.
 * Further arguments go to the workbench's Java.
 */
public final class ScriptedRun {
  private ScriptedRun() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String name = arguments[0];
    List<String> report = new ArrayList<>();
    for (Theme theme :
        name.equals("Screenshots") ? List.of(Theme.values()) : List.of(Theme.LIGHT)) {
      List<String> options = new ArrayList<>(List.of(arguments).subList(1, arguments.length));
      options.add("-Dmwt.theme=" + theme.word());
      report.addAll(Script.named(name, name + "-" + theme.word()).inReadyWorkbench(options, theme));
    }
    report.forEach(System.out::println);
    System.exit(report.stream().anyMatch(line -> line.startsWith("failed")) ? 1 : 0);
  }
}
