package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mwt.engine.reduction.embedding.Side;

/**
 * Gives each clause neighbouring columns above or below the rails, from left to right. One column
 * serves both sides if the upper leg starts above the lower one.
 */
final class Packing {
  /** How many of the next clauses compete for a place. */
  private static final int WINDOW = 32;

  private static final int[][] ORDERS_OF_TWO = {{0, 1}, {1, 0}};
  private static final int[][] ORDERS_OF_THREE = {
    {0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}
  };

  private final Rails rails;
  private final int patience;
  private final int[] usesLeft;
  private final int[] lastColumn;

  /** For each column, the row of the first tap that was put there. */
  private final Map<Integer, Integer> taps = new HashMap<>();

  private final List<Floorplan.Head> heads = new ArrayList<>();

  /** The patience says how much a clause's turn counts against the length of its legs. */
  Packing(Rails rails, int patience) {
    this.rails = rails;
    this.patience = patience;
    usesLeft = new int[rails.row.length];
    lastColumn = new int[rails.row.length];
    Stream.of(rails.legs).flatMapToInt(Arrays::stream).forEach(variable -> usesLeft[variable]++);
  }

  Floorplan floorplan() {
    List<Integer> window = new ArrayList<>();
    int next = 0;
    int above = 0;
    int below = 0;
    while (heads.size() < rails.legs.length) {
      while (window.size() < WINDOW && next < rails.legs.length) {
        window.add(next++);
      }
      if (above <= below) {
        above += placeBest(window, Side.ABOVE, above);
      } else {
        below += placeBest(window, Side.BELOW, below);
      }
    }
    return Floorplan.of(heads);
  }

  /** Returns how many columns were taken, or 1 if no clause fits and the column is given up. */
  private int placeBest(List<Integer> window, Side side, int column) {
    int best = -1;
    int[] bestOrder = {};
    long least = Long.MAX_VALUE;
    for (int turn = 0; turn < window.size(); turn++) {
      int[] variables = rails.legs[window.get(turn)];
      long score = (long) patience * turn;
      for (int variable : variables) {
        score += 2L * side.sign() * (rails.rows - 1 - 2 * rails.row[variable]);
      }
      for (int[] order : variables.length == 2 ? ORDERS_OF_TWO : ORDERS_OF_THREE) {
        if (score < least && fits(variables, order, side, column)) {
          least = score;
          best = turn;
          bestOrder = order;
        }
      }
    }
    if (best < 0) {
      return 1;
    }
    place(window.remove(best), bestOrder, side, column);
    return bestOrder.length;
  }

  private boolean fits(int[] variables, int[] order, Side side, int column) {
    for (int i = 0; i < order.length; i++) {
      int variable = variables[order[i]];
      int before = rails.predecessor[variable];
      Integer other = taps.get(column + i);
      if ((before >= 0 && (usesLeft[before] > 0 || lastColumn[before] + 2 > column + i))
          || (other != null && side.sign() * (rails.row[variable] - other) <= 0)) {
        return false;
      }
    }
    return true;
  }

  private void place(int clause, int[] order, Side side, int column) {
    List<Integer> literals = Rails.literals(rails.clauses.get(clause));
    List<Floorplan.Leg> legs = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      int variable = rails.legs[clause][order[i]];
      usesLeft[variable]--;
      lastColumn[variable] = Math.max(lastColumn[variable], column + i);
      taps.putIfAbsent(column + i, rails.row[variable]);
      legs.add(new Floorplan.Leg(literals.get(order[i]), column + i, rails.row[variable]));
    }
    heads.add(new Floorplan.Head(rails.clauses.get(clause), side, legs));
  }
}
