package org.mwt.tests.benchmark;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.tests.cli.Run;

/**
 * Times, in a warm JVM, the clause after an edit, the whole proof, and long routes from text to
 * files.
 */
public final class AssemblyBenchmark {
  private static final int WARM_UP = 8;
  private static final int RUNS = 9;
  private static final List<Integer> WIRES = List.of(25_000, 50_000, 100_000, 200_000, 400_000);

  private AssemblyBenchmark() {}

  public static void main(String[] args) throws IOException {
    String classic = BuiltIns.module("mwt.classic").orElseThrow().source().text();
    Workspace workspace = new Workspace();
    report(
        "clause, after a part has moved",
        run -> check(workspace, classic.replace("pitch = 41", "pitch = " + (42 + run))));
    report(
        "clause, after a point of c0 has moved",
        run ->
            check(
                workspace,
                classic.replace(
                    "(164.02, -48.59) (186.7, -48.59)",
                    "(164.02, -48.59%02d) (186.7, -48.59%02d)".formatted(run + 1, run + 1))));
    report("mwt prove, with no analysis cached", run -> mwt("prove"));
    Path folder = Files.createTempDirectory("mwt-benchmark");
    try {
      route(folder, WIRES.get(0));
      System.out.printf(
          Locale.ROOT,
          "%n%9s %11s %9s %14s %14s%n",
          "wires",
          "points",
          "seconds",
          "µs for a wire",
          "live heap, MB");
      for (int wires : WIRES) {
        double seconds = route(folder, wires);
        try (Stream<String> lines = Files.lines(folder.resolve("out/far/way.txt"))) {
          System.out.printf(
              Locale.ROOT,
              "%,9d %,11d %9.2f %14.1f %14d%n",
              wires,
              lines.count(),
              seconds,
              1e6 * seconds / wires,
              liveMegabytes(folder));
        }
      }
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    System.out.printf(
        Locale.ROOT, "The heap was limited to %d MB.%n", Runtime.getRuntime().maxMemory() >> 20);
  }

  /** Each run gets a number of its own, so that none finds its result in a cache. */
  private static void report(String name, IntConsumer job) {
    double[] seconds =
        IntStream.range(0, WARM_UP + RUNS)
            .mapToDouble(run -> seconds(() -> job.accept(run)))
            .toArray();
    Arrays.sort(seconds, WARM_UP, seconds.length);
    System.out.printf(
        Locale.ROOT,
        "%-40s median %.3f s, slowest %.3f s%n",
        name,
        seconds[WARM_UP + RUNS / 2],
        seconds[seconds.length - 1]);
  }

  /** Parses and checks the whole module, as an editor does. */
  private static void check(Workspace workspace, String text) {
    workspace.put(SourceText.of("classic.mwt", text));
    CheckedFile checked = workspace.check("classic.mwt", Cancellation.NEVER);
    if (!checked.valid()) {
      throw new IllegalStateException(checked.problems().toString());
    }
  }

  private static double route(Path folder, int wires) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("far.mwt"),
            """
        module far
        import mwt.compact
        assembly way {
          part start: source at (0, 0) heading east
          part end: sink at (%d * 27.4, %d * 27.4) heading north
          route start.b to end.a
        }
        """
                .formatted(wires / 2 + 2, wires / 2 + 2));
    return seconds(() -> mwt("build", file, "-o", folder.resolve("out")));
  }

  /** Returns the heap that is in use while the checked route is held. */
  private static long liveMegabytes(Path folder) throws IOException {
    Workspace workspace = new Workspace();
    SourceText source = SourceText.read(folder.resolve("far.mwt"));
    workspace.put(source);
    CheckedFile checked = workspace.check(source.name(), Cancellation.NEVER);
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    long used = memory.getHeapMemoryUsage().getUsed() >> 20;
    return checked.valid() ? used : -1;
  }

  private static void mwt(Object... arguments) {
    Run.mwt(arguments).expect(0);
  }

  private static double seconds(Runnable job) {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
