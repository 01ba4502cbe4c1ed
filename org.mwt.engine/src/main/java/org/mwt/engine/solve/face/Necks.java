package org.mwt.engine.solve.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.solve.graph.IntList;

/**
 * Finds narrow separators of a face. A neck is a few chords from one stretch of the boundary to
 * another, of which every triangulation has at least one. Different necks share no slot of those
 * stretches and do not cross, so any choice of chords cuts the face into the same cells.
 */
final class Necks {
  /** Corners of a cycle that are at most this far apart belong to one stretch. */
  private static final int STRETCH = 8;

  private static final int MOST_CHORDS = 12;
  private static final int MOST_STEPS = 64;

  private final Face face;
  private final Corners corners;
  private final Triangles triangles;

  private Necks(Face face, Corners corners, Triangles triangles) {
    this.face = face;
    this.corners = corners;
    this.triangles = triangles;
  }

  /** Returns necks that hang together with the outer cycle, each as the slots of its chords. */
  static List<int[]> find(Face face, Corners corners, Triangles triangles) {
    Necks search = new Necks(face, corners, triangles);
    List<int[]> necks = new ArrayList<>();
    for (int slot = 0; slot < face.slots(); slot++) {
      if (face.isSide(slot)) {
        necks.add(search.across(slot));
      }
    }
    necks.removeIf(neck -> neck.length == 0);
    necks.sort(Comparator.comparingInt(neck -> neck.length));
    return search.connected(search.uncrossed(search.apart(necks)));
  }

  /**
   * Follows every triangle on a side, and on each chord that then covers the side, until it reaches
   * another stretch. Returns the chords that do so, or none if there are too many.
   */
  private int[] across(int side) {
    IntList covering = new IntList();
    IntList chords = new IntList();
    covering.add(side);
    int near = Math.min(STRETCH, cornersOf(side) / 4);
    for (int next = 0; next < covering.size(); next++) {
      int slot = covering.get(next);
      for (int i = triangles.from(slot); i < triangles.to(slot); i++) {
        int second = triangles.slot(Triangles.next(triangles.side(i)));
        int third = triangles.slot(Triangles.previous(triangles.side(i)));
        int offset = offset(side, third);
        boolean far = offset > near + 1 || offset < -near;
        int chord = far ? second : offset > 0 ? third : second;
        if (face.isSide(chord) || chords.size() > MOST_CHORDS || covering.size() > MOST_STEPS) {
          return new int[0];
        }
        addNew(far ? chords : covering, far ? chord : face.twins[chord]);
      }
    }
    return chords.toArray();
  }

  private static void addNew(IntList list, int value) {
    if (!list.contains(value)) {
      list.add(value);
    }
  }

  private int cornersOf(int slot) {
    return face.cornerCount(corners.cycle(slot));
  }

  /** Returns by how many corners one slot is ahead of another, the shorter way around. */
  private int offset(int from, int to) {
    if (corners.cycle(from) != corners.cycle(to)) {
      return Integer.MAX_VALUE;
    }
    return centred(face.corners[to] - face.corners[from], cornersOf(from));
  }

  private static int centred(int difference, int modulus) {
    return Math.floorMod(difference + modulus / 2, modulus) - modulus / 2;
  }

  /** Takes, in order, the necks whose stretches are still free. */
  private List<int[]> apart(List<int[]> necks) {
    boolean[] taken = new boolean[face.slots()];
    List<int[]> chosen = new ArrayList<>();
    for (int[] neck : necks) {
      int[] here = stretch(neck);
      int[] there = stretch(Arrays.stream(neck).map(slot -> face.twins[slot]).toArray());
      int[] both = IntStream.concat(Arrays.stream(here), Arrays.stream(there)).toArray();
      int claimed = 0;
      while (here.length > 0
          && there.length > 0
          && claimed < both.length
          && !taken[both[claimed]]) {
        taken[both[claimed++]] = true;
      }
      if (claimed > 0 && claimed == both.length) {
        chosen.add(neck);
      } else {
        Arrays.stream(both, 0, claimed).forEach(slot -> taken[slot] = false);
      }
    }
    return chosen;
  }

  /** Returns a run of slots that holds these, or none if they are far apart. */
  private int[] stretch(int[] slots) {
    int least = 0;
    int greatest = 0;
    for (int slot : slots) {
      if (Math.abs(offset(slots[0], slot)) > STRETCH) {
        return new int[0];
      }
      int steps = centred(slot - slots[0], corners.span(slot));
      least = Math.min(least, steps);
      greatest = Math.max(greatest, steps);
    }
    return IntStream.rangeClosed(least, greatest).map(i -> corners.step(slots[0], i)).toArray();
  }

  /** Sweeps from left to right, and drops each neck that crosses an earlier one. */
  private List<int[]> uncrossed(List<int[]> necks) {
    record Spanned(int neck, double left, double right, double bottom, double top) {}

    List<Spanned> sweep = new ArrayList<>();
    List<int[]> kept = new ArrayList<>();
    for (int[] neck : necks) {
      sweep.add(
          new Spanned(
              sweep.size(),
              -extreme(neck, 0, -1),
              extreme(neck, 0, 1),
              -extreme(neck, 1, -1),
              extreme(neck, 1, 1)));
    }
    sweep.sort(Comparator.comparingDouble(Spanned::left));
    List<Spanned> active = new ArrayList<>();
    for (Spanned next : sweep) {
      active.removeIf(old -> old.right() < next.left());
      if (active.stream()
          .noneMatch(
              old ->
                  old.bottom() <= next.top()
                      && next.bottom() <= old.top()
                      && cross(necks.get(old.neck()), necks.get(next.neck())))) {
        active.add(next);
        kept.add(necks.get(next.neck()));
      }
    }
    return kept;
  }

  private double extreme(int[] neck, int axis, int sign) {
    double extreme = Double.NEGATIVE_INFINITY;
    for (int slot : neck) {
      extreme = Math.max(extreme, sign * face.plane.cell(face.tails[slot], axis));
      extreme = Math.max(extreme, sign * face.plane.cell(face.heads[slot], axis));
    }
    return extreme;
  }

  private boolean cross(int[] one, int[] other) {
    return Arrays.stream(one).anyMatch(a -> Arrays.stream(other).anyMatch(b -> face.cross(a, b)));
  }

  private List<int[]> connected(List<int[]> necks) {
    UnionFind joined = new UnionFind(face.cycles());
    necks.forEach(neck -> joined.join(corners.cycle(neck[0]), corners.cycle(face.twins[neck[0]])));
    return necks.stream().filter(neck -> joined.find(corners.cycle(neck[0])) == 0).toList();
  }
}
