package org.mwt.tests.reduction;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.mwt.engine.geometry.Point;

/** A triangulation from files, to be made heavier by flips. */
final class Flips {
  private final List<Point> points = new ArrayList<>();
  private final List<Set<Integer>> neighbours = new ArrayList<>();

  Flips(Path pointFile, Path edgeFile) throws IOException {
    for (String line : Files.readAllLines(pointFile)) {
      points.add(Point.of(line.split(" ", 2)[0], line.split(" ", 2)[1]));
      neighbours.add(new TreeSet<>());
    }
    for (String line : Files.readAllLines(edgeFile)) {
      join(Integer.parseInt(line.split(" ", 2)[0]), Integer.parseInt(line.split(" ", 2)[1]));
    }
  }

  /** Makes, in random order, each flip that adds weight and stays in a budget. Returns the sum. */
  double spend(double budget, Random random) {
    List<int[]> edges = edges();
    Collections.shuffle(edges, random);
    double spent = 0;
    for (int[] edge : edges) {
      Optional<Integer> left = apex(edge[0], edge[1]);
      Optional<Integer> right = apex(edge[1], edge[0]);
      if (left.isEmpty()
          || right.isEmpty()
          || turn(left.get(), right.get(), edge[0]) * turn(left.get(), right.get(), edge[1]) >= 0) {
        continue;
      }
      double cost = length(left.get(), right.get()) - length(edge[0], edge[1]);
      if (cost >= 0 && spent + cost <= budget) {
        spent += cost;
        neighbours.get(edge[0]).remove(edge[1]);
        neighbours.get(edge[1]).remove(edge[0]);
        join(left.get(), right.get());
      }
    }
    return spent;
  }

  void write(Path file) throws IOException {
    Files.write(file, edges().stream().map(edge -> edge[0] + " " + edge[1]).toList());
  }

  private List<int[]> edges() {
    List<int[]> edges = new ArrayList<>();
    for (int a = 0; a < points.size(); a++) {
      for (int b : neighbours.get(a)) {
        if (a < b) {
          edges.add(new int[] {a, b});
        }
      }
    }
    return edges;
  }

  /** Of the triangles on the left of an edge, which are nested, the smallest is a face. */
  private Optional<Integer> apex(int a, int b) {
    return neighbours.get(a).stream()
        .filter(c -> neighbours.get(b).contains(c) && turn(a, b, c) > 0)
        .min(Comparator.comparingDouble(c -> length(a, c) + length(b, c)));
  }

  private void join(int a, int b) {
    neighbours.get(a).add(b);
    neighbours.get(b).add(a);
  }

  private int turn(int a, int b, int c) {
    return Point.orientation(points.get(a), points.get(b), points.get(c));
  }

  private double length(int a, int b) {
    return Math.hypot(
        points.get(a).drawX() - points.get(b).drawX(),
        points.get(a).drawY() - points.get(b).drawY());
  }
}
