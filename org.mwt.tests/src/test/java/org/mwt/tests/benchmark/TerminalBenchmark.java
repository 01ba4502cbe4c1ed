package org.mwt.tests.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.skeleton.Beta;
import org.mwt.engine.number.RootSum;

/**
 * Searches for a terminal whose wire has the small one's period, and a dearer breach or fewer
 * points. Each restart runs differential evolution around a rough wire, and the exact validators
 * judge where it ends.
 *
 * <p>Delta only shifts cost between a wire's two breaches, so a shape is scored by their mean, and
 * printed with the delta that makes them equal. Arguments: the number of restarts, then shapes such
 * as {@code 7+7}, the numbers of edges in one period of the lower and of the upper chain. The upper
 * number is odd.
 */
public final class TerminalBenchmark {
  private static final List<String> ALL =
      List.of("9+9", "7+7", "6+7", "5+7", "7+5", "4+7", "6+5", "5+5", "7+3");
  private static final long PERIOD = Math.round(WireShape.PERIOD * Grid.ONE);
  private static final int POPULATION = 40;
  private static final int GENERATIONS = 400;
  private static final int TURNS = 6;

  /** A restart begins with the best of so many rough shapes, and of so many sets of bans. */
  private static final int SHAPES = 20;

  private static final int BANS = 1000;

  private static final double WORTHLESS = Double.NEGATIVE_INFINITY;

  private final WireShape wire;
  private final Random random = new Random(1);

  private record Found(Terminal terminal, RootSum breach, Beta beta) {}

  private TerminalBenchmark(WireShape wire) {
    this.wire = wire;
  }

  public static void main(String[] args) {
    int restarts = args.length == 0 ? 20 : Integer.parseInt(args[0]);
    for (String shape : args.length > 1 ? List.of(args).subList(1, args.length) : ALL) {
      int plus = shape.indexOf('+');
      TerminalBenchmark search =
          new TerminalBenchmark(
              new WireShape(
                  Integer.parseInt(shape.substring(0, plus)),
                  Integer.parseInt(shape.substring(plus + 1))));
      List<Found> found =
          IntStream.range(0, restarts)
              .mapToObj(i -> search.judge(search.restart()))
              .flatMap(Optional::stream)
              .toList();
      System.out.println(
          shape
              + " points in a period: "
              + found.size()
              + " of "
              + restarts
              + " restarts end in a wire");
      found.stream().max(Comparator.comparing(Found::breach)).ifPresent(TerminalBenchmark::print);
    }
  }

  /** From a rough shape, chooses the bans that suit it and evolves it, by turns. */
  private double[] restart() {
    double[] shape =
        Stream.generate(() -> wire.arches(random))
            .limit(SHAPES)
            .min(Comparator.comparingDouble(this::fault))
            .orElseThrow();
    double best = WORTHLESS;
    for (int turn = 0; turn < TURNS; turn++) {
      wire.set(turn % 2 == 0 ? shaken(shape, 1) : shape);
      wire.banRungs(
          random
              .longs(BANS)
              .mapToObj(seed -> Map.entry(seed, breach(seed)))
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey());
      double[] evolved = evolve(shape);
      if (score(evolved) > best) {
        best = score(evolved);
        shape = evolved;
      }
    }
    return shape;
  }

  private double[] shaken(double[] shape, double by) {
    return Arrays.stream(shape).map(value -> value + by * random.nextGaussian()).toArray();
  }

  private double fault(double[] shape) {
    wire.set(shape);
    return wire.fault();
  }

  private double breach(long bans) {
    wire.banRungs(bans);
    return wire.meanBreach();
  }

  private double[] evolve(double[] start) {
    double[][] shapes = new double[POPULATION][];
    Arrays.setAll(shapes, i -> shaken(start, (double) i / POPULATION));
    double[] scores = Arrays.stream(shapes).mapToDouble(this::score).toArray();
    for (int trial = 0; trial < GENERATIONS * POPULATION; trial++) {
      int target = trial % POPULATION;
      int base = random.nextInt(POPULATION);
      int rival = random.nextInt(POPULATION);
      double[] shape = shapes[scores[rival] > scores[base] ? rival : base].clone();
      double[] one = shapes[random.nextInt(POPULATION)];
      double[] other = shapes[random.nextInt(POPULATION)];
      double factor = 0.4 + 0.5 * random.nextDouble();
      Arrays.setAll(shape, i -> shape[i] + factor * (one[i] - other[i]));
      double score = score(shape);
      if (score > scores[target] && one != other) {
        shapes[target] = shape;
        scores[target] = score;
      }
    }
    return shapes[
        IntStream.range(0, POPULATION)
            .boxed()
            .max(Comparator.comparingDouble(i -> scores[i]))
            .orElseThrow()];
  }

  private double score(double[] shape) {
    wire.set(shape);
    double breach = wire.meanBreach();
    return Double.isFinite(breach) ? breach - 30 * wire.fault() : WORTHLESS;
  }

  /** Balances the two breaches, and keeps the terminal if neither it nor its wire has a finding. */
  private Optional<Found> judge(double[] shape) {
    wire.set(shape);
    Terminal plain = wire.terminal(BigDecimal.ZERO);
    if (!TerminalAnalysis.of(plain, Cancellation.NEVER).findings().isEmpty()) {
      return Optional.empty();
    }
    double delta =
        wire(plain)
            .table()
            .map(table -> (excess(table, "LR") - excess(table, "RL")) / 4)
            .orElse(0.0);
    Terminal terminal = wire.terminal(BigDecimal.valueOf(Math.round(delta * 1e6), 6));
    return Optional.of(wire(terminal))
        .filter(analysis -> analysis.findings().isEmpty())
        .map(
            analysis ->
                new Found(
                    terminal,
                    ClaimCheck.cheapestBreach(analysis.claims(), analysis.table().orElseThrow())
                        .orElseThrow()
                        .relative(),
                    analysis.tightest().orElseThrow().beta()));
  }

  private static List<Point> reflected(List<Point> path) {
    List<Point> image =
        new ArrayList<>(
            path.stream().map(point -> new Point(PERIOD - point.x(), point.y())).toList());
    Collections.reverse(image);
    return image;
  }

  private static PieceAnalysis wire(Terminal terminal) {
    Port in = new Port("a", Sense.IN, terminal, Pose.IDENTITY);
    Port out = new Port("b", Sense.OUT, terminal, new Pose(new Point(PERIOD, 0), Heading.EAST));
    List<Point> upper = in.half().get(1);
    return PieceAnalysis.of(
        new Piece(
            "wire",
            List.of(in, out),
            List.of(terminal.lower(), upper, reflected(upper)),
            new Claims(List.of("LL", "RR"), Optional.empty(), List.of(), Optional.empty())),
        Cancellation.NEVER);
  }

  private static double excess(CostTable table, String state) {
    return table.row(state).reduced().minus(table.row("LL").reduced()).estimate();
  }

  private static void print(Found found) {
    System.out.println("  breach " + found.breach + ", beta " + found.beta);
    System.out.println("  delta " + found.terminal.delta());
    System.out.println("  lower " + text(found.terminal.lower()));
    System.out.println("  upper " + text(found.terminal.upper()));
  }

  private static String text(List<Point> chain) {
    return chain.stream().map(Point::toString).collect(Collectors.joining(" "));
  }
}
