package org.mwt.tests.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.mwt.dsl.tuning.Tuning;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.Outcome;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import org.mwt.engine.tuning.Tuner;
import org.mwt.tests.tuning.Library;

/**
 * Finds library pieces from their ports and claims alone, and repairs them after a point has moved.
 *
 * <p>Arguments: the number of threads (1 if absent), then the pieces to find, and {@code repair} or
 * {@code repair:NAME} for the repairs (all if absent). The ten searches for a piece use ranges of
 * seeds that do not meet.
 */
public final class TuningBenchmark {
  private static final List<String> ALL =
      List.of(
          "repair",
          "inverter",
          "leftTap",
          "rightTap",
          "oneOfThree",
          "anyOfThree",
          "notAllEqual",
          "c",
          "crossing");
  private static final int SEARCHES = 10;

  private final int threads;

  private record Timed(Optional<Piece> piece, double wall, double processor) {}

  private TuningBenchmark(int threads) {
    this.threads = threads;
  }

  public static void main(String[] args) throws IOException {
    TuningBenchmark benchmark =
        new TuningBenchmark(args.length == 0 ? 1 : Integer.parseInt(args[0]));
    Map<String, Piece> library = Library.pieces();
    System.out.println(
        "| Task | Accepted | Median wall s | Longest wall s | Median processor s | Longest processor s | |");
    for (String name : args.length > 1 ? List.of(args).subList(1, args.length) : ALL) {
      if (name.equals("repair")) {
        benchmark.repair(library.values());
      } else if (name.startsWith("repair:")) {
        benchmark.repair(
            List.of(Objects.requireNonNull(library.get(name.substring("repair:".length())), name)));
      } else {
        benchmark.find(Objects.requireNonNull(library.get(name), name));
      }
    }
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .forEach(line -> System.out.println("peak memory: " + line.substring(6).strip()));
    }
  }

  private void find(Piece piece) {
    List<Timed> runs =
        IntStream.range(0, SEARCHES)
            .mapToObj(i -> search(piece, 1 + (long) i * Goal.FIRST.restarts()))
            .toList();
    double[] points =
        runs.stream()
            .flatMap(run -> run.piece.stream())
            .mapToDouble(found -> found.points().size())
            .toArray();
    print(piece.name(), runs, String.format(Locale.ROOT, "median of %.0f points", median(points)));
  }

  private Timed search(Piece piece, long seed) {
    Timed run = time(Library.bare(piece), seed);
    System.err.printf(
        Locale.ROOT,
        "%s from seed %d: %s, %.2f s wall, %.2f s processor%n",
        piece.name(),
        seed,
        run.piece.isPresent() ? "accepted" : "missed",
        run.wall,
        run.processor);
    return run;
  }

  /** Moves each point of each piece in turn. */
  private void repair(Collection<Piece> pieces) {
    Random random = new Random(1);
    List<Timed> runs = new ArrayList<>();
    List<Double> moves = new ArrayList<>();
    LongSummaryStatistics moved = new LongSummaryStatistics();
    for (Piece piece : pieces) {
      for (Point point : piece.points()) {
        Piece spoilt = Library.nudged(piece, point, random);
        Timed run = time(spoilt, 1);
        runs.add(run);
        run.piece.ifPresent(repaired -> moves.add(Library.farthestMove(spoilt, repaired)));
        run.piece.ifPresent(repaired -> moved.accept(Library.newPoints(spoilt, repaired)));
        if (run.piece.isEmpty() || run.processor > 2 || moves.get(moves.size() - 1) > 1) {
          System.err.printf(
              Locale.ROOT,
              "%s at %s: %.2f s, moved %.2f%n",
              piece.name(),
              point,
              run.processor,
              run.piece.map(p -> Library.farthestMove(spoilt, p)).orElse(Double.NaN));
        }
      }
    }
    print(
        "repair",
        runs,
        String.format(
            Locale.ROOT,
            "farthest move: median %.2f, most %.2f; points moved: mean %.2f, most %d",
            median(moves.stream().mapToDouble(Double::doubleValue).toArray()),
            Collections.max(moves),
            moved.getAverage(),
            moved.getMax()));
  }

  private Timed time(Piece piece, long seed) {
    long start = System.nanoTime();
    double before = processorSeconds();
    Outcome outcome =
        Tuner.tune(
            piece,
            ShapeConstraints.NONE,
            new SearchBudget(Goal.FIRST, seed, Goal.FIRST.restarts(), threads),
            () -> System.nanoTime() - start > Tuning.TIME_LIMIT.toNanos(),
            progress -> {});
    double wall = (System.nanoTime() - start) / 1e9;
    double processor = processorSeconds() - before;
    Optional<Piece> found =
        outcome instanceof Outcome.Found success
            ? Optional.of(success.attempt().piece())
            : Optional.empty();
    return new Timed(
        found.filter(p -> !Finding.anyError(PieceAnalysis.of(p, Cancellation.NEVER).findings())),
        wall,
        processor);
  }

  /** Counts all threads, the compiler's and the collector's too. */
  private static double processorSeconds() {
    return ((com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
            .getProcessCpuTime()
        / 1e9;
  }

  private static void print(String task, List<Timed> runs, String remark) {
    double[] wall = runs.stream().mapToDouble(Timed::wall).sorted().toArray();
    double[] processor = runs.stream().mapToDouble(Timed::processor).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d of %d | %.2f | %.2f | %.2f | %.2f | %s |%n",
        task,
        runs.stream().filter(run -> run.piece.isPresent()).count(),
        runs.size(),
        median(wall),
        wall[wall.length - 1],
        median(processor),
        processor[processor.length - 1],
        remark);
  }

  private static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
