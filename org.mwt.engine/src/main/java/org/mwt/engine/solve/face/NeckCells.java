package org.mwt.engine.solve.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mwt.engine.solve.graph.IntList;

/** Cuts a face at its necks, and gives each cell between them a table of its optima. */
record NeckCells(Face face, Corners corners, Triangles triangles, List<int[]> necks) {
  /** The work in a cell is exponential in its islands, and cheap for up to so many. */
  private static final int FEW_ISLANDS = 1;

  static NeckCells of(SiftedFace part) {
    Corners corners = new Corners(part.face());
    return new NeckCells(
        part.face(), corners, part.triangles(), Necks.find(part.face(), corners, part.triangles()));
  }

  /** Whether more than a few islands have no neck, and so lie within cells. */
  boolean hasLooseIslands() {
    BitSet reached = new BitSet();
    reached.set(0);
    for (int[] neck : necks) {
      reached.set(corners.cycle(neck[0]));
      reached.set(corners.cycle(face.twins[neck[0]]));
    }
    return face.cycles() - reached.cardinality() > FEW_ISLANDS;
  }

  NeckNetwork tabulate(Choices choices, StepBudget effort) {
    NeckNetwork network = new NeckNetwork(necks, choices, effort);
    if (necks.isEmpty()) {
      int side = face.cycleStarts[1] - 1;
      RegionProgram program = new RegionProgram(face, corners, triangles, choices, effort);
      network.add(new int[0], picks -> program.solve(new int[] {side}, side));
    }
    List<int[]> cells = banks();
    for (int i = 0; i < cells.size(); i++) {
      effort.report("cells", i, cells.size());
      int[] banks = cells.get(i);
      RegionProgram program = new RegionProgram(face, corners, triangles, choices, effort);
      network.add(
          Arrays.stream(banks)
              .map(bank -> bank / 2)
              .filter(neck -> necks.get(neck).length > 1)
              .distinct()
              .toArray(),
          picks -> {
            int[] chords = new int[banks.length];
            Arrays.setAll(chords, k -> chord(banks[k], picks[banks[k] / 2]));
            int base = chords[0];
            Arrays.sort(chords);
            return program.solve(chords, base);
          });
    }
    return network;
  }

  /** Returns a chord of a bank: 2n is the left of neck n, and 2n + 1 its right. */
  private int chord(int bank, int pick) {
    int slot = necks.get(bank / 2)[pick];
    return bank % 2 == 0 ? slot : face.twins[slot];
  }

  /** Returns the banks around each cell. */
  private List<int[]> banks() {
    int[] banks = IntList.order(2 * necks.size(), (a, b) -> chord(a, 0) - chord(b, 0));
    int[] slots = Arrays.stream(banks).map(bank -> chord(bank, 0)).toArray();
    boolean[] seen = new boolean[banks.length];
    List<int[]> cells = new ArrayList<>();
    for (int start = 0; start < banks.length; start++) {
      IntList cell = new IntList();
      for (int i = start; !seen[i]; i = corners.successor(slots, i)) {
        seen[i] = true;
        cell.add(banks[i]);
      }
      if (!cell.isEmpty()) {
        cells.add(cell.toArray());
      }
    }
    return cells;
  }
}
