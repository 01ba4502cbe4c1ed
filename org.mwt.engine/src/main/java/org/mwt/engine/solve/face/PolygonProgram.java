package org.mwt.engine.solve.face;

import org.jspecify.annotations.Nullable;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/** Triangulates a face without islands. It is the last of its own {@link Caps}. */
final class PolygonProgram {
  private PolygonProgram() {}

  /** Returns the slots of an optimal triangulation's chords, or null if there is none. */
  static int @Nullable [] solve(Face face, Job job) {
    int size = face.cornerCount();
    if (size <= 3) {
      return new int[0];
    }
    if (size == 4) {
      return lighterDiagonal(face);
    }
    Caps caps = new Caps(face, 0, 0, size);
    caps.fill(job);
    return caps.value(caps.entries() - 1) < Double.POSITIVE_INFINITY
        ? trace(face, caps, job)
        : null;
  }

  private static int @Nullable [] lighterDiagonal(Face face) {
    int best = -1;
    for (int slot = 0; slot < face.slots(); slot++) {
      if (face.twins[slot] > slot
          && (best < 0 || face.compare(new int[] {slot}, new int[] {best}) < 0)) {
        best = slot;
      }
    }
    return best < 0 ? null : new int[] {best};
  }

  /** Goes back from the last entry. Nearly always, rounding leaves one way at each step. */
  private static int[] trace(Face face, Caps caps, Job job) {
    int[] chords = new int[face.cornerCount() - 3];
    double separation = LengthSum.separation(chords.length);
    IntList splits = new IntList();
    IntList open = new IntList();
    open.add(caps.entries() - 1, face.cornerCount() - 1);
    for (int found = 0; !open.isEmpty(); ) {
      int j = open.pop();
      caps.listSplits(open.pop(), j, separation, splits);
      if (splits.size() > 2) {
        return traceTies(face, caps, job);
      }
      for (int part = 0; part < 2; part++) {
        int slot = caps.slot(splits.get(part));
        if (!face.isSide(slot)) {
          chords[found++] = slot;
          open.add(splits.get(part), part == 0 ? caps.low(splits.get(1)) : j);
        }
      }
    }
    return chords;
  }

  private static int[] traceTies(Face face, Caps caps, Job job) {
    Choices choices = new Choices(face);
    caps.expand(caps.entries() - 1, face.cornerCount() - 1, choices, job);
    choices.option();
    caps.addTo(choices, caps.entries() - 1);
    return choices.resolve(choices.node(), job);
  }
}
