package org.mwt.engine.geometry.polygon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.number.RootSum;

class PolygonTest {
  private static List<Point> ring(long... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  private static Optimum solve(List<Point> ring) {
    return new Polygon(ring, Cancellation.NEVER)
        .triangulate(Polygon.Exclusion.NONE, Cancellation.NEVER)
        .orElseThrow();
  }

  /**
   * The slow twin: a set of triangles that all turn left tiles the polygon, by its winding number.
   */
  private static List<Set<Edge>> enumerate(List<Point> ring, int i, int j) {
    if (j == i + 1) {
      return List.of(Set.of());
    }
    List<Set<Edge>> all = new ArrayList<>();
    for (int k = i + 1; k < j; k++) {
      if (Point.orientation(ring.get(i), ring.get(k), ring.get(j)) <= 0) {
        continue;
      }
      List<Set<Edge>> rights = enumerate(ring, k, j);
      for (Set<Edge> left : enumerate(ring, i, k)) {
        for (Set<Edge> right : rights) {
          Set<Edge> edges = new HashSet<>(left);
          edges.addAll(right);
          if (j - i < ring.size() - 1) {
            edges.add(new Edge(ring.get(i), ring.get(j)));
          }
          all.add(edges);
        }
      }
    }
    return all;
  }

  /**
   * Returns a polygon on a small grid, sometimes with an edge that reaches inward and comes back.
   */
  private static List<Point> randomRing(Random random) {
    while (true) {
      int size = 3 + random.nextInt(4);
      List<Point> ring = new ArrayList<>(ring(0, 0, size, 0, random.nextInt(size), size));
      for (int tries = random.nextInt(25); tries > 0 && ring.size() < 10; tries--) {
        List<Point> grown = new ArrayList<>(ring);
        Point point = new Point(random.nextInt(size + 1), random.nextInt(size + 1));
        int at = random.nextInt(ring.size());
        boolean spike = random.nextInt(6) == 0 && Rings.covers(ring, point);
        grown.addAll(at, spike ? List.of(ring.get(at), point) : List.of(point));
        // Once it has a spike, a polygon only shrinks: else the spike's two sides could swap.
        Point before = ring.get((at + ring.size() - 1) % ring.size());
        boolean shrinks = spike || Point.orientation(before, ring.get(at), point) > 0;
        if (!ring.contains(point)
            && (shrinks || Set.copyOf(ring).size() == ring.size())
            && Rings.firstConflict(Rings.edges(grown), Cancellation.NEVER).isEmpty()
            && Rings.orientation(grown) > 0
            && !enumerate(grown, 0, grown.size() - 1).isEmpty()) {
          ring = grown;
        }
      }
      if (ring.size() > 3) {
        Collections.rotate(ring, random.nextInt(ring.size()));
        return ring;
      }
    }
  }

  @Test
  void agreesWithEnumerationOnTiesExclusionsAndSpikes() {
    Random random = new Random(7);
    int ties = 0;
    int spikes = 0;
    int impossible = 0;
    for (int round = 0; round < 600; round++) {
      long scale = round % 3 == 0 ? 1_000_000_000_000L : 1;
      List<Point> ring = randomRing(random).stream().map(p -> p.times(scale)).toList();
      Set<Edge> banned = new HashSet<>();
      for (int i = random.nextInt(4); i > 0; i--) {
        banned.add(
            new Edge(ring.get(random.nextInt(ring.size())), ring.get(random.nextInt(ring.size()))));
      }
      List<Set<Edge>> all =
          enumerate(ring, 0, ring.size() - 1).stream()
              .filter(edges -> Collections.disjoint(edges, banned))
              .toList();
      Optional<Optimum> fast =
          new Polygon(ring, Cancellation.NEVER).triangulateWithout(banned, Cancellation.NEVER);
      assertEquals(all.isEmpty(), fast.isEmpty(), ring::toString);
      if (all.isEmpty()) {
        impossible++;
        continue;
      }
      RootSum least = all.stream().map(Edge::weight).min(Comparator.naturalOrder()).orElseThrow();
      Set<Set<Edge>> expected =
          all.stream()
              .filter(edges -> Edge.weight(edges).compareTo(least) == 0)
              .collect(Collectors.toSet());
      Optimum optimum = fast.orElseThrow();
      Set<Set<Edge>> found = new HashSet<>();
      for (int i = 0; i < optimum.multiplicity().intValueExact(); i++) {
        assertTrue(found.add(new HashSet<>(optimum.diagonals(BigInteger.valueOf(i)))));
      }
      assertEquals(expected, found, ring::toString);
      assertEquals(0, least.compareTo(optimum.weight()));
      Edge first = optimum.diagonals().get(0);
      assertEquals(
          expected.stream().filter(e -> !e.contains(first)).count(),
          optimum.countWithout(Set.of(first)).longValueExact());
      ties += expected.size() > 1 ? 1 : 0;
      spikes += Set.copyOf(ring).size() < ring.size() ? 1 : 0;
    }
    assertTrue(ties > 20 && spikes > 20 && impossible > 20, ties + " " + spikes + " " + impossible);
  }

  @Test
  void countsMoreOptimaThanALongHolds() {
    List<Point> strip = new ArrayList<>();
    IntStream.rangeClosed(0, 100).forEach(x -> strip.add(new Point(x, 0)));
    IntStream.rangeClosed(0, 100).forEach(x -> strip.add(new Point(100 - x, 1)));
    assertEquals(BigInteger.TWO.pow(100), solve(strip).multiplicity());
  }

  @Test
  void separatesDiagonalsThatDoublesCannot() {
    long far = 4_000_000_000_000L;
    Optimum optimum = solve(ring(0, 0, far / 2, -far / 2, far, 1, far / 2, far / 2));
    assertEquals(BigInteger.ONE, optimum.multiplicity());
    assertEquals(
        List.of(new Edge(new Point(far / 2, -far / 2), new Point(far / 2, far / 2))),
        optimum.diagonals());
  }

  @Test
  void refusesTooManyDiagonals() {
    List<Point> convex = LongStream.range(0, 1500).mapToObj(x -> new Point(x, x * x)).toList();
    assertThrows(LimitException.class, () -> new Polygon(convex, Cancellation.NEVER));
  }

  @Test
  void stopsWhenCancelled() {
    assertThrows(
        CancellationException.class, () -> new Polygon(ring(0, 0, 1, 0, 0, 1), () -> true));
  }
}
