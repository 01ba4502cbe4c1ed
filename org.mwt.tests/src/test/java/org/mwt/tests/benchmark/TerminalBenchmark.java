package org.mwt.tests.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.piece.Piece;
import org.mwt.engine.piece.PieceAnalysis;
import org.mwt.engine.table.ClaimCheck;
import org.mwt.engine.table.Claims;
import org.mwt.engine.table.CostTable;
import org.mwt.engine.terminal.Port;
import org.mwt.engine.terminal.Sense;
import org.mwt.engine.terminal.Terminal;
import org.mwt.engine.terminal.TerminalAnalysis;

/**
 * Searches for a terminal whose wire has the small one's period and a dearer breach, by
 * differential evolution with the exact validators as its judge.
 *
 * <p>Delta only shifts cost between a wire's two breaches, so a shape is scored by their mean, and
 * printed with the delta that makes them equal. Arguments: the number of generations, then shapes
 * such as {@code 7+7}, the numbers of edges in one period of the lower and of the upper chain. The
 * upper number is odd.
 */
public final class TerminalBenchmark {
  private static final long PERIOD = 274_000;
  private static final int POPULATION = 40;

  /** Points have three decimals, so that the terminal can be scaled by a factor with one. */
  private static final long STEP = 10;

  /** Every edge must be forced with this much room, as those of tuned pieces are. */
  private static final double BETA = 1.1857;

  private static final double WORTHLESS = -100;

  private final int lowerEdges;
  private final int upperEdges;
  private final Random random = new Random(1);

  private TerminalBenchmark(int lowerEdges, int upperEdges) {
    this.lowerEdges = lowerEdges;
    this.upperEdges = upperEdges;
  }

  public static void main(String[] args) {
    int generations = args.length == 0 ? 600 : Integer.parseInt(args[0]);
    for (String shape :
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : List.of("7+7", "6+7", "5+7", "7+5", "6+5", "5+5", "4+5", "3+3")) {
      int plus = shape.indexOf('+');
      new TerminalBenchmark(
              Integer.parseInt(shape.substring(0, plus)),
              Integer.parseInt(shape.substring(plus + 1)))
          .search(generations);
    }
  }

  private void search(int generations) {
    double[][] shapes = new double[POPULATION][];
    Arrays.setAll(shapes, i -> arches());
    double[] scores = Arrays.stream(shapes).mapToDouble(shape -> score(shape, WORTHLESS)).toArray();
    for (int trial = 0; trial < generations * POPULATION; trial++) {
      int target = trial % POPULATION;
      int[] others = random.ints(0, POPULATION).distinct().limit(5).toArray();
      double[] base =
          shapes[
              Arrays.stream(others, 2, 5)
                  .boxed()
                  .max(Comparator.comparingDouble(i -> scores[i]))
                  .orElseThrow()];
      double factor = 0.4 + 0.5 * random.nextDouble();
      double[] shape = new double[base.length];
      Arrays.setAll(
          shape,
          i ->
              random.nextDouble() < 0.95
                  ? base[i] + factor * (shapes[others[0]][i] - shapes[others[1]][i])
                  : shapes[target][i]);
      double score = score(shape, scores[target]);
      if (score >= scores[target]) {
        shapes[target] = shape;
        scores[target] = score;
      }
    }
    print(
        shapes[
            IntStream.range(0, POPULATION)
                .boxed()
                .max(Comparator.comparingDouble(i -> scores[i]))
                .orElseThrow()]);
  }

  /** Returns a rough shape: each chain as arches with evenly spaced points, and noise. */
  private double[] arches() {
    double height = 6 + 10 * random.nextDouble();
    double half = PERIOD / (2.0 * Grid.ONE);
    DoubleStream.Builder shape = DoubleStream.builder();
    for (int i = 1; i <= lowerEdges / 2; i++) {
      shape.add(2 * half * i / lowerEdges).add(-height * StrictMath.sin(Math.PI * i / lowerEdges));
    }
    for (int i = upperEdges / 2; i >= 0; i--) {
      shape
          .add(half - 2 * half * i / upperEdges)
          .add(height * StrictMath.sin(Math.PI * i / upperEdges) - 0.3);
    }
    return shape.build().map(value -> value + 0.3 * random.nextGaussian()).toArray();
  }

  /** The lower chain is symmetric about the middle of the period, where the upper one ends. */
  private Terminal terminal(double[] shape, BigDecimal delta) {
    List<Point> points =
        IntStream.range(0, shape.length / 2)
            .mapToObj(
                i ->
                    new Point(
                            Math.round(shape[2 * i] * Grid.ONE / STEP),
                            Math.round(shape[2 * i + 1] * Grid.ONE / STEP))
                        .times(STEP))
            .toList();
    List<Point> lower = new ArrayList<>(List.of(Point.ORIGIN));
    lower.addAll(points.subList(0, (lowerEdges - 1) / 2));
    List<Point> back = reflected(lower);
    if (lowerEdges % 2 == 0) {
      lower.add(new Point(PERIOD / 2, points.get(lowerEdges / 2 - 1).y()));
    }
    lower.addAll(back);
    List<Point> upper = new ArrayList<>(points.subList(lowerEdges / 2, points.size() - 1));
    upper.add(new Point(PERIOD / 2, points.get(points.size() - 1).y()));
    return new Terminal("found", delta, lower, upper);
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

  /**
   * Returns the mean breach, less a fine for too small a β. The lemma is tested only if it matters.
   */
  private double score(double[] shape, double toBeat) {
    Terminal terminal = terminal(shape, BigDecimal.ZERO);
    List<Edge> edges = Rings.edges(terminal.ring());
    edges.add(new Edge(Point.ORIGIN, terminal.corner()));
    if (terminal.corner().x() <= 0
        || terminal.corner().y() <= 0
        || Set.copyOf(terminal.ring()).size() < terminal.ring().size()
        || !Rings.firstConflict(edges, Cancellation.NEVER).isEmpty()) {
      return WORTHLESS;
    }
    PieceAnalysis wire = wire(terminal);
    if (wire.table().isEmpty() || wire.tightest().isEmpty()) {
      return WORTHLESS;
    }
    CostTable table = wire.table().get();
    double score =
        (excess(table, "LR") + excess(table, "RL")) / 2
            - 20 * Math.max(0, BETA - Double.parseDouble(wire.tightest().get().beta().toString()));
    return score < toBeat || TerminalAnalysis.of(terminal, Cancellation.NEVER).findings().isEmpty()
        ? score
        : WORTHLESS;
  }

  private void print(double[] shape) {
    double delta =
        wire(terminal(shape, BigDecimal.ZERO))
            .table()
            .map(table -> (excess(table, "LR") - excess(table, "RL")) / 4)
            .orElse(0.0);
    Terminal terminal = terminal(shape, BigDecimal.valueOf(Math.round(delta * 1e6), 6));
    PieceAnalysis wire = wire(terminal);
    String name = lowerEdges + "+" + upperEdges + " points in a period: ";
    if (!wire.findings().isEmpty()
        || !TerminalAnalysis.of(terminal, Cancellation.NEVER).findings().isEmpty()) {
      System.out.println(name + "no wire found");
      return;
    }
    System.out.println(
        name
            + "breach "
            + ClaimCheck.cheapestBreach(wire.claims(), wire.table().orElseThrow())
                .orElseThrow()
                .relative()
            + ", beta "
            + wire.tightest().orElseThrow().beta());
    System.out.println(
        "  delta "
            + terminal.delta()
            + "\n  lower "
            + text(terminal.lower())
            + "\n  upper "
            + text(terminal.upper()));
  }

  private static String text(List<Point> chain) {
    return chain.stream().map(Point::toString).collect(Collectors.joining(" "));
  }
}
