package org.mwt.engine.solve.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mwt.engine.solve.graph.IntList;

/**
 * The dynamic program over the necks of a face. Each cell between necks gets a table of its optima.
 * Then the necks are eliminated, in the order of a {@link EliminationOrder}. The time is linear in
 * the length of the tubes, and exponential only in the number of them that must be cut at once.
 */
final class SeparatorProgram {
  private final Face face;
  private final Corners corners;
  private final Triangles triangles;
  private final Choices choices;
  private final StepBudget effort;
  private final List<int[]> necks;
  private final int[] picks;

  /** The tables that depend on each neck. */
  private final List<List<NeckTable>> tablesOf = new ArrayList<>();

  /** The parts of the answer that depend on no neck. */
  private final IntList settled = new IntList();

  SeparatorProgram(
      Face face,
      Corners corners,
      Triangles triangles,
      List<int[]> necks,
      Choices choices,
      StepBudget effort) {
    this.face = face;
    this.corners = corners;
    this.triangles = triangles;
    this.necks = necks;
    this.choices = choices;
    this.effort = effort;
    picks = new int[necks.size()];
    necks.forEach(neck -> tablesOf.add(new ArrayList<>()));
  }

  /** Returns the node of the whole face. */
  int solve() {
    if (necks.isEmpty()) {
      int side = face.cycleStarts[1] - 1;
      return newProgram().solve(new int[] {side}, side);
    }
    List<int[]> cells = cells();
    for (int i = 0; i < cells.size(); i++) {
      effort.report("cells", i, cells.size());
      tabulate(cells.get(i));
    }
    int[][] neighbours = new int[necks.size()][];
    Arrays.setAll(neighbours, this::neighbours);
    int[] order = EliminationOrder.order(necks, neighbours, effort);
    for (int i = 0; i < order.length; i++) {
      effort.report("necks", i, order.length);
      eliminate(order[i]);
    }
    choices.option();
    Arrays.stream(settled.toArray()).forEach(choices::add);
    return choices.node();
  }

  private RegionProgram newProgram() {
    return new RegionProgram(face, corners, triangles, choices, effort);
  }

  /** Returns the picked chord of a bank: 2n for the left of neck n, 2n + 1 for its right. */
  private int chord(int bank) {
    int slot = necks.get(bank / 2)[picks[bank / 2]];
    return bank % 2 == 0 ? slot : face.twins[slot];
  }

  /** Returns the banks around each cell. */
  private List<int[]> cells() {
    int[] banks = IntList.order(2 * necks.size(), (a, b) -> chord(a) - chord(b));
    int[] slots = Arrays.stream(banks).map(this::chord).toArray();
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

  private void tabulate(int[] banks) {
    RegionProgram program = newProgram();
    int[] scope =
        Arrays.stream(banks)
            .map(bank -> bank / 2)
            .filter(neck -> necks.get(neck).length > 1)
            .distinct()
            .toArray();
    add(
        new NeckTable(
            scope,
            necks,
            picks,
            effort,
            () -> {
              int[] chords = new int[banks.length];
              Arrays.setAll(chords, i -> chord(banks[i]));
              Arrays.sort(chords);
              return program.solve(chords, chord(banks[0]));
            }));
  }

  private void add(NeckTable table) {
    if (table.necks.length == 0) {
      settled.add(table.node(picks));
    }
    for (int neck : table.necks) {
      tablesOf.get(neck).add(table);
    }
  }

  private int[] neighbours(int neck) {
    return tablesOf.get(neck).stream()
        .flatMapToInt(table -> IntStream.of(table.necks))
        .filter(other -> other != neck)
        .sorted()
        .distinct()
        .toArray();
  }

  private void eliminate(int neck) {
    int[] scope = neighbours(neck);
    List<NeckTable> tables = tablesOf.get(neck);
    for (int other : scope) {
      tablesOf.get(other).removeAll(tables);
    }
    add(new NeckTable(scope, necks, picks, effort, () -> best(neck, tables)));
    tables.clear();
  }

  private int best(int neck, List<NeckTable> tables) {
    for (int pick = 0; pick < necks.get(neck).length; pick++) {
      picks[neck] = pick;
      choices.option();
      choices.add(~necks.get(neck)[pick]);
      for (NeckTable table : tables) {
        choices.add(table.node(picks));
      }
    }
    return choices.node();
  }
}
