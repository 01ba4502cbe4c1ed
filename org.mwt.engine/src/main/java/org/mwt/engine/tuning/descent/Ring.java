package org.mwt.engine.tuning.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.draft.DoubleGeometry;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.DraftPoint;
import org.mwt.engine.tuning.draft.HalfOfW;
import org.mwt.engine.tuning.draft.SearchSpace;

/**
 * A draft as arrays, which the optimiser moves in place. The first {@link #size} points are the
 * polygon that is triangulated, in which each half of W is cut down to its {@link HalfOfW}. The
 * other points are the rest of W, on both sides of each port, and the branches.
 */
public final class Ring {
  final SearchSpace space;
  final int size;
  final double[] x;
  final double[] y;

  /** The points that can move. */
  final int[] free;

  final boolean[] moves;

  /** All forced edges, as pairs of points. */
  final int[] edges;

  /** For each port, the positions of u and of v0. */
  final int[] u;

  final int[] v0;

  /** For each chain, the position of its first point. */
  final int[] chainStart;

  /** For each edge's code, the port whose half of W it crosses, or -1. */
  final byte[] portAt;

  private final double unit;
  private final double[][][] halfCosts;
  private final Draft draft;
  private final List<DraftPoint> points = new ArrayList<>();
  private final Map<Point, Integer> fixed = new HashMap<>();

  public Ring(SearchSpace space, Draft draft) {
    this.space = space;
    this.draft = draft;
    u = new int[space.ports()];
    v0 = new int[space.ports()];
    chainStart = new int[space.ports()];
    for (int port = 0; port < space.ports(); port++) {
      addHalfOfW(port);
      chainStart[port] = points.size();
      for (DraftPoint drafted : draft.chains().get(port)) {
        if (drafted.pinned()) {
          fixed.putIfAbsent(space.point(drafted), points.size());
        }
        points.add(drafted);
      }
    }
    size = points.size();
    edges = forcedEdges();
    x = points.stream().mapToDouble(DraftPoint::x).toArray();
    y = points.stream().mapToDouble(DraftPoint::y).toArray();
    free = IntStream.range(0, size).filter(i -> !points.get(i).pinned()).toArray();
    moves = new boolean[x.length];
    Arrays.stream(free).forEach(i -> moves[i] = true);
    unit = space.leastScale();
    portAt = new byte[Triangulation.codes(size)];
    Arrays.fill(portAt, (byte) -1);
    halfCosts = new double[1 << u.length][u.length][];
    for (int port = 0; port < u.length; port++) {
      for (int end = 1; end <= space.half(port).depth(); end++) {
        int v = end(port, end);
        portAt[Triangulation.code(Math.min(v, u[port]), Math.max(v, u[port]))] = (byte) port;
      }
      for (int row = 0; row < halfCosts.length; row++) {
        halfCosts[row][port] = space.half(port).costs(space.includes(row, port));
      }
    }
  }

  /**
   * Returns the reduced cost, in a row, of the edge from a port's u to an end and all behind it.
   */
  double halfCost(int row, int port, int end) {
    return halfCosts[row][port][end];
  }

  private void addHalfOfW(int position) {
    Port port = space.port(position);
    List<Point> lower = port.half().get(0);
    List<Point> upper = port.half().get(1);
    List<Point> kept =
        new ArrayList<>(
            lower.subList(lower.size() - 1 - space.half(position).depth(), lower.size()));
    kept.add(0, upper.get(upper.size() - 1));
    if (port.sense() == Sense.OUT) {
      Collections.reverse(kept);
    }
    kept.forEach(this::index);
    u[position] = index(upper.get(upper.size() - 1));
    v0[position] = index(lower.get(lower.size() - 1));
  }

  private int index(Point point) {
    return fixed.computeIfAbsent(
        point,
        p -> {
          points.add(space.fixed(p));
          return points.size() - 1;
        });
  }

  private int[] forcedEdges() {
    IntStream.Builder ends = IntStream.builder();
    for (int port = 0; port < space.ports(); port++) {
      for (int i = 0; i <= draft.chains().get(port).size() && !space.closed(port); i++) {
        ends.add(chainStart[port] + i - 1).add((chainStart[port] + i) % size);
      }
      for (Port side : List.of(space.port(port), space.port(port).counterpart())) {
        for (List<Point> path : side.half()) {
          for (int i = 1; i < path.size(); i++) {
            ends.add(index(path.get(i - 1))).add(index(path.get(i)));
          }
        }
      }
    }
    space.branches().forEach(edge -> ends.add(index(edge.a())).add(index(edge.b())));
    return ends.build().toArray();
  }

  /** Returns the position of a port's point v{@code end}. */
  int end(int port, int end) {
    return v0[port] > u[port] ? v0[port] - end : v0[port] + end;
  }

  /** Returns the size of the edges at a point, as a multiple of the thin wire's. */
  double scale(int point) {
    double around =
        DoubleGeometry.length(x, y, point, (point + 1) % size)
            + DoubleGeometry.length(x, y, point, (point + size - 1) % size);
    return Math.max(unit, around / 12);
  }

  /** Whether the outline neither crosses itself nor enters W. */
  boolean simple() {
    for (int e = 0; e < edges.length; e += 2) {
      int a = edges[e];
      int b = edges[e + 1];
      if (!moves[a] && !moves[b]) {
        continue;
      }
      for (int f = 0; f < edges.length; f += 2) {
        if (DoubleGeometry.crosses(x, y, a, b, edges[f], edges[f + 1])) {
          return false;
        }
      }
    }
    for (int port = 0; port < u.length; port++) {
      for (int point : free) {
        if (inW(port, point)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a point lies in the part of W that is between u and the lower chain. */
  private boolean inW(int port, int point) {
    int first = Math.min(u[port], v0[port]);
    int last = Math.max(u[port], v0[port]);
    boolean inside = false;
    for (int i = first, j = last; i <= last; j = i++) {
      inside ^=
          (y[i] > y[point]) != (y[j] > y[point])
              && (DoubleGeometry.cross(x, y, j, i, point) > 0) == (y[i] > y[j]);
    }
    return inside;
  }

  void restore(double[] oldX, double[] oldY) {
    System.arraycopy(oldX, 0, x, 0, x.length);
    System.arraycopy(oldY, 0, y, 0, y.length);
  }

  /** Returns the points as they stand. */
  public Draft draft() {
    List<List<DraftPoint>> chains = new ArrayList<>();
    for (int chain = 0; chain < chainStart.length; chain++) {
      int first = chainStart[chain];
      chains.add(
          IntStream.range(first, first + draft.chains().get(chain).size())
              .mapToObj(i -> points.get(i).at(x[i], y[i]))
              .toList());
    }
    return new Draft(chains);
  }

  /** Returns the positions of the draft's points. */
  IntStream drafted() {
    return IntStream.range(0, chainStart.length)
        .flatMap(c -> IntStream.range(chainStart[c], chainStart[c] + draft.chains().get(c).size()));
  }

  /** Returns the position of a point's mirror image, or -1 without a mirror. */
  int partner(int point) {
    int chain = chainStart.length - 1;
    while (chainStart[chain] > point) {
      chain--;
    }
    int other = space.partner(chain);
    return other < 0
        ? -1
        : chainStart[other] + draft.chains().get(chain).size() - 1 - (point - chainStart[chain]);
  }
}
