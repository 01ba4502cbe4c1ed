package org.mwt.tests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Solver;

/** Writes the seeded inputs of the solver's hard, constrained and oddly shaped cases. */
final class Shapes {
  private static final int LAKES = 20;

  private Shapes() {}

  private static Path write(Path file, int size, IntFunction<String> line) throws IOException {
    return Files.write(file, IntStream.range(0, size).mapToObj(line).toList());
  }

  private static String decimals(double... point) {
    return String.format(Locale.ROOT, "%.6f %.6f", point[0], point[1]);
  }

  /** The same points in another order, and rotated by a quarter turn. */
  static Path turned(Path from, Path file) throws IOException {
    ExactPoints points = PointFile.read(from).points();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      lines.add(points.y(i).negate().toPlainString() + " " + points.x(i).toPlainString());
    }
    Collections.shuffle(lines, new Random(lines.size()));
    return Files.write(file, lines);
  }

  /** The formula that puts one pigeon more into so many holes. */
  static Path pigeons(Path file, int holes) throws IOException {
    List<String> clauses = new ArrayList<>();
    int variables = (holes + 1) * holes;
    for (int first = 1; first <= variables; first += holes) {
      clauses.add(
          IntStream.range(first, first + holes)
              .mapToObj(v -> v + " ")
              .collect(Collectors.joining("", "", "0")));
    }
    for (int hole = 1; hole <= holes; hole++) {
      for (int a = hole; a <= variables; a += holes) {
        for (int b = a + holes; b <= variables; b += holes) {
          clauses.add(-a + " " + -b + " 0");
        }
      }
    }
    clauses.add(0, "p cnf " + variables + " " + clauses.size());
    return Files.write(file, clauses);
  }

  /** Edges from the middles of a grid's cells, each to one of its ten nearest points. */
  static Path shortEdges(Path from, Path file, int count) throws IOException {
    Plane plane = Plane.of(PointFile.read(from).points());
    double width =
        IntStream.range(0, plane.size())
            .mapToDouble(p -> Math.max(plane.cell(p, 0), plane.cell(p, 1)))
            .max()
            .orElseThrow();
    double side = (width + 1) / Math.ceil(Math.sqrt(count));
    Map<Double, List<Integer>> cells =
        IntStream.range(0, plane.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    p ->
                        Math.floor(plane.cell(p, 0) / side) * count
                            + Math.floor(plane.cell(p, 1) / side),
                    TreeMap::new,
                    Collectors.toList()));
    Random random = new Random(count);
    List<String> lines = new ArrayList<>();
    for (List<Integer> cell : List.copyOf(cells.values()).subList(0, count)) {
      int middle =
          Collections.min(
              cell,
              Comparator.comparingDouble(
                  p ->
                      Math.hypot(
                          plane.cell(p, 0) % side - side / 2, plane.cell(p, 1) % side - side / 2)));
      cell.sort(Comparator.comparingDouble(p -> plane.square(middle, p)));
      lines.add(middle + " " + cell.get(1 + random.nextInt(10)));
    }
    return Files.write(file, lines);
  }

  /** Random edges of the minimum-weight triangulation. */
  static Path optimalEdges(Path from, Path file, int count) throws IOException {
    int[] edges = new Solver().solve(Problem.of(PointFile.read(from).points())).edges();
    int[] chosen = new Random(count).ints(0, edges.length / 2).distinct().limit(count).toArray();
    return write(file, count, i -> edges[2 * chosen[i]] + " " + edges[2 * chosen[i] + 1]);
  }

  /** Uniform pairs of points that are one double apart. */
  static Path twins(Path file, int size) throws IOException {
    double[] places = new Random(size).doubles(2L * size, -1, 1).toArray();
    return write(
        file,
        size,
        i ->
            i % 2 == 0
                ? places[2 * i] + " " + places[2 * i + 1]
                : Math.nextAfter(places[2 * i - 2], 2 * Math.signum(places[2 * i]))
                    + " "
                    + Math.nextAfter(places[2 * i - 1], 2 * Math.signum(places[2 * i + 1])));
  }

  /** A slanting row, and five points that face it from both sides. */
  static Path row(Path file, int size) throws IOException {
    double[][] beside = {{0.1, 0.2}, {0.45, 0.1}, {0.55, 0.3}, {0.9, 0.25}, {0.5, -0.2}};
    return write(
        file,
        size,
        i ->
            i >= beside.length
                ? 3 * i + " " + i
                : (long) (3 * size * beside[i][0])
                    + " "
                    + (long) (size * (beside[i][0] + beside[i][1])));
  }

  static Path ellipse(Path file, int size) throws IOException {
    return write(
        file,
        size,
        i ->
            decimals(
                1000 * StrictMath.cos(2 * Math.PI * i / size),
                600 * StrictMath.sin(2 * Math.PI * i / size)));
  }

  /** The corners of a ragged outline, in order. */
  static Path outline(Path file, int size) throws IOException {
    Warp warp = new Warp(size);
    return write(file, size, i -> decimals(warp.onCircle(0, 0, 1, (double) i / size)));
  }

  /** A ragged curve around a centre, sampled at random, so that its points leave gaps. */
  static Path unevenOutline(Path file, int size) throws IOException {
    Random random = new Random(size);
    double[] heights =
        IntStream.range(0, size / 2)
            .mapToDouble(k -> k < 2 ? 0 : 300 * random.nextGaussian() * StrictMath.pow(k, -1.35))
            .toArray();
    double[] phases = random.doubles(heights.length, 0, 2 * Math.PI).toArray();
    double[] angles = random.doubles(size, 0, 2 * Math.PI).sorted().toArray();
    return write(
        file,
        size,
        i -> {
          double radius =
              1000
                  + IntStream.range(0, heights.length)
                      .mapToDouble(k -> heights[k] * StrictMath.sin(k * angles[i] + phases[k]))
                      .sum();
          return decimals(radius * StrictMath.cos(angles[i]), radius * StrictMath.sin(angles[i]));
        });
  }

  /** A .poly file: a ragged outline and lakes with so many corners, and a tenth as many points. */
  static Path coast(Path file, int corners) throws IOException {
    Warp warp = new Warp(corners);
    int lake = corners / (5 * LAKES);
    List<double[]> points = new ArrayList<>();
    List<String> sides = new ArrayList<>();
    List<double[]> centres = new ArrayList<>();
    addRing(corners - LAKES * lake, t -> warp.onCircle(0, 0, 1, t), points, sides);
    for (int k = 0; k < LAKES; k++) {
      double distance = 0.85 * Math.sqrt((k + 0.5) / LAKES);
      double x = distance * StrictMath.cos(2.4 * k);
      double y = distance * StrictMath.sin(2.4 * k);
      centres.add(new double[] {x, y});
      addRing(lake, t -> warp.onCircle(x, y, 0.04, t), points, sides);
    }
    for (Random random = new Random(corners); points.size() < corners + corners / 10; ) {
      double x = random.nextDouble(-1, 1);
      double y = random.nextDouble(-1, 1);
      if (Math.hypot(x, y) < 0.99
          && centres.stream().allMatch(c -> Math.hypot(x - c[0], y - c[1]) > 0.045)) {
        points.add(warp.move(x, y));
      }
    }
    List<String> lines = new ArrayList<>(List.of(points.size() + " 2 0 0"));
    IntStream.range(0, points.size()).forEach(i -> lines.add(i + " " + decimals(points.get(i))));
    lines.add(sides.size() + " 0");
    lines.addAll(sides);
    lines.add(String.valueOf(LAKES));
    IntStream.range(0, LAKES)
        .forEach(
            k -> lines.add(k + " " + decimals(warp.move(centres.get(k)[0], centres.get(k)[1]))));
    return Files.write(file, lines);
  }

  private static void addRing(
      int size, DoubleFunction<double[]> curve, List<double[]> points, List<String> sides) {
    int first = points.size();
    for (int i = 0; i < size; i++) {
      points.add(curve.apply((double) i / size));
      sides.add((first + i) + " " + (first + i) + " " + (first + (i + 1) % size));
    }
  }

  /** Shears the plane by waves of all lengths in turn, so that no curve comes to cross another. */
  private static final class Warp {
    private final List<double[]> waves = new ArrayList<>();

    Warp(int corners) {
      Random random = new Random(corners);
      for (double frequency = corners / 8.0; frequency > 1; frequency /= 1.25) {
        double angle = random.nextDouble(2 * Math.PI);
        waves.add(
            new double[] {
              frequency,
              StrictMath.cos(angle),
              StrictMath.sin(angle),
              random.nextDouble(2 * Math.PI)
            });
      }
    }

    double[] onCircle(double x, double y, double radius, double turn) {
      return move(
          x + radius * StrictMath.cos(2 * Math.PI * turn),
          y + radius * StrictMath.sin(2 * Math.PI * turn));
    }

    double[] move(double fromX, double fromY) {
      double x = fromX;
      double y = fromY;
      for (double[] wave : waves) {
        double shift =
            0.35 / wave[0] * StrictMath.sin(wave[0] * (x * wave[1] + y * wave[2]) + wave[3]);
        x -= shift * wave[2];
        y += shift * wave[1];
      }
      return new double[] {1000 * x, 1000 * y};
    }
  }
}
