package org.mwt.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Tiling;

/** Holds the test by faces equal to one that compares all pairs of edges. */
class TilingTest {
  /** A square with the points 4, 5 and 6 inside it. */
  private static final long[] X = {0, 12, 12, 0, 3, 9, 6};

  private static final long[] Y = {0, 0, 12, 12, 3, 3, 9};
  private static final int[] SQUARE = {0, 1, 1, 2, 2, 3, 3, 0};
  private static final int[] AROUND = {0, 4, 4, 1, 1, 5, 5, 2, 2, 6, 6, 3, 3, 4, 4, 5, 5, 6, 6, 4};

  private static boolean tiles(List<int[]> polygons, int[]... edges) {
    return Tiling.fault(X, Y, polygons.stream(), Cancellation.NEVER, edges).isEmpty();
  }

  @Test
  void aPolygonMustBeAFaceAndOnlyOnce() {
    int[] inner = {4, 5, 6};
    assertTrue(tiles(List.of(inner), SQUARE, AROUND));
    assertFalse(tiles(List.of(inner, inner), SQUARE, AROUND));
    assertFalse(tiles(List.of(new int[] {6, 5, 4}), SQUARE, AROUND));
    assertFalse(tiles(List.of(new int[] {0, 1, 2, 3}), SQUARE, AROUND));
    assertFalse(tiles(List.of(), SQUARE, AROUND, new int[] {4, 5}));
  }

  @Test
  void aSpurMustBePartOfThePolygonThatItLiesIn() {
    int[] spur = {0, 4, 4, 5, 5, 6};
    assertTrue(tiles(List.of(new int[] {0, 1, 2, 3, 0, 4, 5, 6, 5, 4}), SQUARE, spur));
    assertFalse(tiles(List.of(new int[] {0, 1, 2, 3}), SQUARE, spur));
    assertFalse(tiles(List.of(), SQUARE, spur));
  }

  @Test
  void withoutPolygonsItAcceptsExactlyTheTriangulations() {
    Random random = new Random(3);
    int accepted = 0;
    int rounds = Environment.cases(3_000, 100_000);
    for (int round = 0; round < rounds; round++) {
      List<Point> points =
          Stream.generate(() -> new Point(random.nextInt(5), random.nextInt(5)))
              .distinct()
              .limit(random.nextInt(6, 11))
              .toList();
      List<Edge> all = new ArrayList<>();
      points.forEach(
          a ->
              points.stream()
                  .filter(b -> a.compareTo(b) < 0)
                  .forEach(b -> all.add(new Edge(a, b))));
      Collections.shuffle(all, random);
      List<Edge> edges = new ArrayList<>();
      all.stream().filter(edge -> fits(edge, edges, points)).forEachOrdered(edges::add);
      int complete = edges.size();
      for (int changes = random.nextInt(3); changes > 0; changes--) {
        all.removeAll(edges);
        edges.remove(random.nextInt(edges.size()));
        edges.addAll(all.subList(0, random.nextInt(4) == 0 ? 0 : Math.min(1, all.size())));
      }
      boolean expected =
          edges.size() == complete && edges.stream().allMatch(edge -> fits(edge, edges, points));
      OptionalInt fault =
          Tiling.fault(
              points.stream().mapToLong(Point::x).toArray(),
              points.stream().mapToLong(Point::y).toArray(),
              Stream.empty(),
              Cancellation.NEVER,
              edges.stream()
                  .flatMap(edge -> Stream.of(edge.a(), edge.b()))
                  .mapToInt(points::indexOf)
                  .toArray());
      assertEquals(expected, fault.isEmpty(), () -> points + " " + edges);
      accepted += expected ? 1 : 0;
    }
    assertTrue(accepted > rounds / 4 && accepted < 3 * rounds / 4);
  }

  private static boolean fits(Edge edge, List<Edge> others, List<Point> points) {
    return points.stream().noneMatch(edge::passesThrough)
        && others.stream().noneMatch(edge::conflictsWith);
  }
}
