package org.mwt.engine.solve.face;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.prune.LocalMinimality;

/** A face with the triangles that have passed the {@link TriangleSieve}. */
record SiftedFace(Face face, Triangles triangles) {
  /**
   * Sifts some triangles, hands over the slots of the chords that are then certain, and returns the
   * parts between those. There are none if the triangles leave no triangulation.
   */
  static List<SiftedFace> cut(
      Face face, Triangles triangles, LocalMinimality rule, Job job, Consumer<int[]> taker) {
    TriangleSieve sieve = new TriangleSieve(face, new Corners(face), rule, job);
    SiftedFace sifted = new SiftedFace(face, sieve.sift(triangles));
    if (!sifted.isCovered()) {
      return List.of();
    }
    boolean[] certain = sieve.certain(sifted.triangles);
    taker.accept(
        IntStream.range(0, certain.length)
            .filter(slot -> certain[slot] && slot < face.twins[slot])
            .toArray());
    return sifted.split(certain);
  }

  /** Whether it has no island, or one that the {@link RingProgram} takes. */
  boolean isPlain() {
    return face.cycles() == 1 || RingProgram.takes(face);
  }

  int @Nullable [] solvePlain(Job job) {
    return face.cycles() == 1 ? PolygonProgram.solve(face, job) : RingProgram.solve(face, job);
  }

  private boolean isCovered() {
    for (int slot = 0; slot < face.slots(); slot++) {
      if (face.isSide(slot) && !triangles.has(slot)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Drops the chords without triangles, and cuts along the certain ones. No chord that is left
   * crosses those, so the cycles of a part are the ones that its chords join.
   */
  private List<SiftedFace> split(boolean[] certain) {
    List<int[]> cycles = cycles(certain);
    int[] cycleOf = new int[face.slots()];
    for (int cycle = 0; cycle < cycles.size(); cycle++) {
      for (int slot : cycles.get(cycle)) {
        cycleOf[slot] = cycle;
      }
    }
    UnionFind joined = new UnionFind(cycles.size());
    for (int slot = 0; slot < face.slots(); slot++) {
      if (triangles.has(slot) && !face.isSide(slot) && !certain[slot]) {
        joined.join(cycleOf[slot], cycleOf[face.twins[slot]]);
      }
    }
    Map<Integer, List<int[]>> groups = new LinkedHashMap<>();
    for (int cycle = 0; cycle < cycles.size(); cycle++) {
      groups.computeIfAbsent(joined.find(cycle), root -> new ArrayList<>()).add(cycles.get(cycle));
    }
    int[] renumbered = new int[face.slots()];
    return groups.values().stream().map(group -> part(group, certain, renumbered)).toList();
  }

  /** Returns the slots of each new cycle, which ends with a side unless it is a lone point. */
  private List<int[]> cycles(boolean[] certain) {
    Corners corners = new Corners(face);
    boolean[] seen = new boolean[face.slots()];
    List<int[]> cycles = new ArrayList<>();
    IntList walk = new IntList();
    for (int start = 0; start < face.slots(); start++) {
      walk.clear();
      int afterSide = 0;
      for (int slot = start;
          !seen[slot];
          slot = corners.next(certain[slot] ? face.twins[slot] : slot)) {
        seen[slot] = true;
        walk.addIf(slot, triangles.has(slot) ? 1 : 0);
        afterSide = face.isSide(slot) || certain[slot] ? walk.size() : afterSide;
      }
      if (!walk.isEmpty()) {
        int[] cycle = new int[walk.size()];
        for (int i = 0; i < cycle.length; i++) {
          cycle[i] = walk.get((afterSide + i) % cycle.length);
        }
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  private SiftedFace part(List<int[]> cycles, boolean[] certain, int[] renumbered) {
    putOuterFirst(cycles);
    int[] starts = new int[cycles.size() + 1];
    for (int i = 0; i < cycles.size(); i++) {
      starts[i + 1] = starts[i] + cycles.get(i).length;
    }
    int[] slots = new int[starts[cycles.size()]];
    for (int i = 0; i < cycles.size(); i++) {
      System.arraycopy(cycles.get(i), 0, slots, starts[i], cycles.get(i).length);
    }
    for (int i = 0; i < slots.length; i++) {
      renumbered[slots[i]] = i;
    }
    int[] twins = new int[slots.length];
    IntList sides = new IntList();
    for (int i = 0; i < slots.length; i++) {
      int slot = slots[i];
      twins[i] = face.isSide(slot) || certain[slot] ? -1 : renumbered[face.twins[slot]];
      for (int at = triangles.from(slot); at < triangles.to(slot); at++) {
        int side = triangles.side(at);
        if (side % 3 == 0) {
          sides.add(i);
          sides.add(renumbered[triangles.slot(side + 1)], renumbered[triangles.slot(side + 2)]);
        }
      }
    }
    return new SiftedFace(
        face.select(slots, twins, starts), new Triangles(slots.length, sides.toArray()));
  }

  /** The outer cycle has the leftmost point. */
  private void putOuterFirst(List<int[]> cycles) {
    int outer = 0;
    int leftmost = face.tails[cycles.get(0)[0]];
    for (int i = 0; i < cycles.size(); i++) {
      for (int slot : cycles.get(i)) {
        if (face.plane.compare(face.tails[slot], leftmost) < 0) {
          leftmost = face.tails[slot];
          outer = i;
        }
      }
    }
    cycles.add(0, cycles.remove(outer));
  }
}
