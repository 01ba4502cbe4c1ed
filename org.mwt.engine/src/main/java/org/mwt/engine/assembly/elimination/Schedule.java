package org.mwt.engine.assembly.elimination;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.number.Decimals;

/**
 * An order of elimination, found before any cost is added: always a variable with the fewest
 * neighbours. Among those it takes the least merged, which halves a chain in each pass and so keeps
 * the multiplicities short for as long as can be.
 */
final class Schedule {
  /** The variables to eliminate, in order. */
  final int[] order;

  /** For each variable, its neighbours at the time when it is eliminated, ascending. */
  final int[][] neighbours;

  private final int[] depths;
  private long steps;

  Schedule(int variables, List<Factor> factors, BitSet kept, Cancellation cancellation) {
    order = new int[variables - kept.cardinality()];
    neighbours = new int[variables][];
    depths = new int[variables];
    Arrays.fill(neighbours, new int[0]);
    for (Factor factor : factors) {
      int[] clique = factor.variables.clone();
      Arrays.sort(clique);
      for (int variable : clique) {
        if (!kept.get(variable)) {
          neighbours[variable] = union(neighbours[variable], clique, variable, variable);
        }
      }
    }
    choose(kept, cancellation);
  }

  private void choose(BitSet kept, Cancellation cancellation) {
    PriorityQueue<Long> queue = new PriorityQueue<>();
    IntStream.range(0, depths.length)
        .filter(variable -> !kept.get(variable))
        .forEach(variable -> queue.add(priority(variable)));
    BitSet done = (BitSet) kept.clone();
    int length = 0;
    while (length < order.length) {
      cancellation.check();
      long next = queue.remove();
      int variable = (int) next;
      if (done.get(variable) || next != priority(variable)) {
        continue;
      }
      int width = neighbours[variable].length;
      if (width > Network.MOST_WIDTH) {
        throw new LimitException(
            "the table needs the states of "
                + width
                + " terminals at once, and the limit is "
                + Network.MOST_WIDTH
                + "; let fewer wires run side by side, or check the layout in smaller assemblies");
      }
      steps += 2L << width;
      if (steps > Network.MOST_STEPS) {
        throw new LimitException(
            "the table would take more than "
                + Decimals.grouped(Network.MOST_STEPS)
                + " steps; let fewer wires run side by side, or check the layout in smaller assemblies");
      }
      done.set(variable);
      order[length++] = variable;
      for (int other : neighbours[variable]) {
        if (!done.get(other)) {
          neighbours[other] = union(neighbours[other], neighbours[variable], other, variable);
          depths[other] = Math.max(depths[other], depths[variable] + 1);
          queue.add(priority(other));
        }
      }
    }
  }

  /** Returns the number of rows that all steps together fill. */
  long steps() {
    return steps;
  }

  private long priority(int variable) {
    return (Math.min(neighbours[variable].length, 255L) << 54)
        | ((long) depths[variable] << Integer.SIZE)
        | variable;
  }

  /** Merges ascending lists, without repeats and without two variables. */
  private static int[] union(int[] one, int[] other, int self, int gone) {
    int[] merged = new int[one.length + other.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < one.length || j < other.length) {
      int next = j == other.length || (i < one.length && one[i] < other[j]) ? one[i++] : other[j++];
      if (next != self && next != gone && (length == 0 || merged[length - 1] != next)) {
        merged[length++] = next;
      }
    }
    return Arrays.copyOf(merged, length);
  }
}
