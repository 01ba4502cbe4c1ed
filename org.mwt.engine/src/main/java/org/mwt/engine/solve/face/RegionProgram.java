package org.mwt.engine.solve.face;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * The dynamic program for a region with islands.
 *
 * <p>A region is named by the chords on its outline, as ascending slots; the sides between them and
 * the islands within follow from those. It tries each triangle on one chord. That splits the region
 * in two, or joins an island to its outline. The work goes on at the new chords, so a region has
 * one more chord only for each island that it has met.
 */
final class RegionProgram {
  private final Face face;
  private final Corners corners;
  private final Triangles triangles;
  private final Choices choices;
  private final StepBudget effort;
  private final Map<Region, Integer> known = new HashMap<>();

  /** The options of all regions in progress, each as four parts. */
  private final IntList pending = new IntList();

  private static final int NOTHING = Integer.MAX_VALUE;

  private static final class Region {
    private final int[] chords;
    private final int hash;

    Region(int[] chords) {
      this.chords = chords;
      int mixed = 0;
      for (int chord : chords) {
        mixed = Integer.rotateLeft((mixed + chord) * 0x9E3779B1, 15);
      }
      hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Region region && Arrays.equals(chords, region.chords);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  RegionProgram(
      Face face, Corners corners, Triangles triangles, Choices choices, StepBudget effort) {
    this.face = face;
    this.corners = corners;
    this.triangles = triangles;
    this.choices = choices;
    this.effort = effort;
  }

  /**
   * Returns the node for the chords strictly inside a region, or throws {@link Job.Exhausted}. The
   * work begins at {@code base}, one of the chords. A side of the face may stand for a chord.
   */
  int solve(int[] chords, int base) {
    Region region = new Region(chords);
    Integer node = known.get(region);
    if (node != null) {
      return node;
    }
    effort.spend(1 + chords.length / 16, known.size());
    int start = pending.size();
    for (int i = triangles.from(base); i < triangles.to(base); i++) {
      int side = triangles.side(i);
      int second = triangles.slot(Triangles.next(side));
      int third = triangles.slot(Triangles.previous(side));
      if (fits(chords, base, second, third)) {
        addOption(chords, base, second, third);
      }
    }
    for (int at = start; at < pending.size(); at++) {
      if ((at - start) % 4 == 0) {
        choices.option();
      }
      if (pending.get(at) != NOTHING) {
        choices.add(pending.get(at));
      }
    }
    pending.truncate(start);
    int result = choices.node();
    known.put(region, result);
    return result;
  }

  private boolean fits(int[] chords, int base, int second, int third) {
    for (int chord : chords) {
      if (chord != base && (face.cross(chord, second) || face.cross(chord, third))) {
        return false;
      }
    }
    return true;
  }

  private void addOption(int[] chords, int base, int second, int third) {
    int[] rest = new int[chords.length + 1];
    int count = 0;
    int first = face.twins[second];
    int last = face.twins[third];
    for (int chord : chords) {
      if (chord == second) {
        first = -1;
      } else if (chord == third) {
        last = -1;
      } else if (chord != base) {
        rest[count++] = chord;
      }
    }
    count = insert(rest, insert(rest, count, first), last);
    rest = count == rest.length ? rest : Arrays.copyOf(rest, count);
    int one = NOTHING;
    int other = NOTHING;
    if (first >= 0 && last >= 0) {
      int[][] parts = split(rest, first);
      one = solve(parts[0], first);
      other = parts[1].length == 0 || one == Choices.NONE ? NOTHING : solve(parts[1], last);
    } else if (count > 0) {
      one = solve(rest, Math.max(first, last));
    }
    pending.add(one, other);
    pending.add(first < 0 ? NOTHING : ~first, last < 0 ? NOTHING : ~last);
  }

  private static int insert(int[] sorted, int count, int slot) {
    if (slot < 0) {
      return count;
    }
    int at = count;
    for (; at > 0 && sorted[at - 1] > slot; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = slot;
    return count + 1;
  }

  /** Returns the chords on the same outline as one of them, and the others. */
  private int[][] split(int[] chords, int member) {
    boolean[] same = new boolean[chords.length];
    int count = 0;
    for (int i = Arrays.binarySearch(chords, member); !same[i]; i = corners.successor(chords, i)) {
      same[i] = true;
      count++;
    }
    int[][] parts = {new int[count], new int[chords.length - count]};
    for (int i = 0, in = 0; i < chords.length; i++) {
      if (same[i]) {
        parts[0][in++] = chords[i];
      } else {
        parts[1][i - in] = chords[i];
      }
    }
    return parts;
  }
}
