package org.mwt.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.formula.Sat;

/**
 * Runs the launcher as a user would, and holds each size, time and peak of resident memory against
 * its target. The arguments pick parts: compact, classic and limit; the default is the first two.
 */
public final class ReductionBenchmark {
  private static final int ROUNDS = 3;
  private static final Path EXAMPLES = Environment.root().resolve("examples");

  private final Path scratch;
  private final Path folder;
  private final Path edges;
  private boolean missed;

  /** One run. Memory is known only where there is a /proc. */
  private record Measure(JsonObject result, double seconds, long megabytes) {
    long number(String name) {
      return result.get(name).getAsLong();
    }
  }

  private ReductionBenchmark(Path scratch) {
    this.scratch = scratch;
    folder = scratch.resolve("instance");
    edges = scratch.resolve("edges.txt");
  }

  public static void main(String[] args) throws Exception {
    List<String> parts = args.length == 0 ? List.of("compact", "classic") : List.of(args);
    Path scratch = Files.createTempDirectory("reduction");
    ReductionBenchmark benchmark = new ReductionBenchmark(scratch);
    try {
      // The launcher may have to build first.
      benchmark.run(0, "reduce", EXAMPLES.resolve("paper.cnf"), "--estimate");
      for (String part : parts) {
        switch (part) {
          case "compact" -> benchmark.compact();
          case "classic" -> benchmark.classic();
          case "limit" -> benchmark.limit();
          default -> throw new IllegalArgumentException("there is no part " + part);
        }
      }
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(benchmark.missed ? 1 : 0);
  }

  private void compact() throws Exception {
    reduce("the paper's example", 1, EXAMPLES.resolve("paper.cnf"));
    Path uf20 = Environment.root().resolveSibling("shared/data/cnf/uf20-010.cnf");
    if (!Files.exists(uf20)) {
      System.out.println(uf20 + " is absent; a satisfiable random formula of its size stands in");
      uf20 =
          write(
              LongStream.iterate(1, seed -> seed + 1)
                  .mapToObj(seed -> Formulas.threeCnf(new Random(seed), 20, 91))
                  .filter(formula -> Sat.solve(formula, List.of()).isPresent())
                  .findFirst()
                  .orElseThrow());
    }
    Measure small = reduce("20 variables, 91 clauses", ROUNDS, uf20);
    target("points", small.number("points"), 250_000);
    target("seconds", small.seconds, 10);
    target("MB", small.megabytes, 1000);
    certify(Dimacs.read(uf20, Clause.Kind.ANY).formula());

    Measure lean = reduce("the same with lean", ROUNDS, uf20, "--library=lean");
    target("points", lean.number("points"), 100_000);
    target("seconds", lean.seconds, 10);

    Measure large = reduce("random, 74 variables, 337 clauses", ROUNDS, random(74, 337));
    double growth = (double) large.number("points") / small.number("points");
    System.out.printf(Locale.ROOT, "  %.2f times the points%n", growth);
    target(
        "times the time, for ten times the points",
        large.seconds / small.seconds * 10 / growth,
        13);

    Formula nested = Formulas.rectilinear(new Random(1), 200, false);
    target(
        "crossings",
        reduce("rectilinear, 200 variables, 396 clauses", 1, write(nested)).number("crossings"),
        0);
    Formula shuffled = Formulas.rectilinear(new Random(1), 30, true);
    Measure planar = reduce("rectilinear, 30 variables shuffled", 1, write(shuffled));
    target("crossings", planar.number("crossings"), 0);
    target("points", planar.number("points"), 75_033);
    print(
        "refusing 10,000 variables, 42,600 clauses",
        run(1, "reduce", random(10_000, 42_600), "-o", folder));
  }

  private void classic() throws Exception {
    Path triples = EXAMPLES.resolve("four-triples.cnf");
    Measure four =
        reduce("classic, the four triples", ROUNDS, triples, "--one-in-three", "--library=classic");
    target("seconds", four.seconds, 30);
    Measure paper =
        reduce(
            "classic, the paper's example", 1, EXAMPLES.resolve("paper.cnf"), "--library=classic");
    target("seconds", paper.seconds, 600);
    target("MB", paper.megabytes, 8000);
    certify(Formulas.PAPER);
  }

  private void limit() throws Exception {
    reduce("random, 220 variables, 1,000 clauses", 1, random(220, 1000));
  }

  /** Encodes, verifies and decodes the instance that was built last. */
  private void certify(Formula formula) throws Exception {
    Measure encoded = print("  encode", run(0, "encode", folder, "-o", edges));
    String threshold = encoded.result.get("threshold").getAsString();
    print(
        "  verify",
        run(0, "verify", folder.resolve("points.txt"), edges, "--threshold", threshold));
    print("  verify with the folder", run(0, "verify", folder, edges));
    String decoded =
        print("  decode", run(0, "decode", folder, edges)).result.get("assignment").getAsString();
    Set<String> literals = Set.of(decoded.split(" "));
    if (!decoded.equals(encoded.result.get("assignment").getAsString())
        || !formula
            .violated(new Assignment(formula.variables(), v -> literals.contains("" + v)))
            .isEmpty()) {
      throw new IllegalStateException("the triangulation decodes to " + decoded);
    }
  }

  private Path random(int variables, int clauses) throws IOException {
    return write(Formulas.threeCnf(new Random(1), variables, clauses));
  }

  private Path write(Formula formula) throws IOException {
    return Files.writeString(scratch.resolve("formula.cnf"), Dimacs.content(formula).asString());
  }

  /** Returns the median time of some rounds, with the greatest memory. */
  private Measure reduce(String name, int rounds, Object... arguments) throws Exception {
    List<Measure> all = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      all.add(
          run(0, Stream.concat(Stream.of("reduce", "-o", folder), Stream.of(arguments)).toArray()));
    }
    all.sort(Comparator.comparingDouble(Measure::seconds));
    Measure median = all.get(rounds / 2);
    long megabytes = all.stream().mapToLong(Measure::megabytes).max().orElseThrow();
    return print(
        String.format(
            Locale.ROOT,
            "%s: %,d points, %,d crossings",
            name,
            median.number("points"),
            median.number("crossings")),
        new Measure(median.result, median.seconds, megabytes));
  }

  private Measure run(int exit, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Environment.root().resolve("mwt").toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    command.add("--json");
    Path out = scratch.resolve("out.json");
    Path err = scratch.resolve("err.txt");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    long bytes = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      bytes = Math.max(bytes, peak(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != exit) {
      throw new IllegalStateException(
          command + " ended with " + process.exitValue() + ": " + Files.readString(err));
    }
    JsonObject result =
        exit == 0
            ? JsonParser.parseString(Files.readString(out)).getAsJsonObject()
            : new JsonObject();
    return new Measure(result, seconds, bytes / 1_000_000);
  }

  private static long peak(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }

  private static Measure print(String name, Measure measure) {
    System.out.printf(
        Locale.ROOT, "%-76s %6.1f s %,6d MB%n", name, measure.seconds, measure.megabytes);
    return measure;
  }

  private void target(String unit, double value, double most) {
    missed |= value > most;
    System.out.printf(
        Locale.ROOT,
        "  %,.1f %s, at most %,.0f: %s%n",
        value,
        unit,
        most,
        value > most ? "MISSED" : "met");
  }
}
