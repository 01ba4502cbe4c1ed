package org.mwt.engine.reduction.compact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.reduction.plan.TooLargeException;

/**
 * The floorplan of a connected formula that is not laid in one row. Clauses are ordered so that
 * rails are short, rails that do not overlap share a row, and rows are ordered so that legs are
 * short.
 */
final class Rails {
  /** So many clauses lie between two rails of a row, which spares most empty columns. */
  private static final int PAUSE = 2;

  private static final int[] PATIENCES = {2, 4, 8, 16, 32, 64};

  /** No other patience brings a floorplan of so many times the limit back within it. */
  private static final int HOPELESS = 4;

  /** The clauses, in the order in which they should be laid. */
  final List<Clause> clauses;

  /** For each clause, the variables of its legs, numbered from 0. */
  final int[][] legs;

  final int[] row;

  /** For each variable, the one before it in its row, or −1. */
  final int[] predecessor;

  final int rows;

  private Rails(NormalForm form) {
    Map<Integer, Integer> numbers = new HashMap<>();
    form.order().forEach(variable -> numbers.put(variable, numbers.size()));
    List<Clause> given = form.formula().clauses();
    int[][] variables =
        given.stream()
            .map(c -> literals(c).stream().mapToInt(l -> requireNonNull(numbers.get(Math.abs(l)))))
            .map(IntStream::toArray)
            .toArray(int[][]::new);
    int[][] uses = Arrangement.transpose(variables, numbers.size());
    int[] order =
        Arrangement.inverse(new Arrangement(given.size(), uses, Rails::span).gather().improve());
    clauses = Arrays.stream(order).mapToObj(given::get).toList();
    legs = Arrays.stream(order).mapToObj(i -> variables[i]).toArray(int[][]::new);
    row = new int[numbers.size()];
    predecessor = new int[numbers.size()];
    rows = shareRows();
    int[][] rowsOfClauses =
        Stream.of(legs)
            .map(own -> Arrays.stream(own).map(v -> row[v]).toArray())
            .toArray(int[][]::new);
    int[] place = new Arrangement(rows, rowsOfClauses, Rails::wayOut).improve();
    Arrays.setAll(row, variable -> place[row[variable]]);
  }

  /** Packs the clauses with each patience, and returns the smallest result. */
  static Floorplan floorplan(NormalForm component, Harnesses harnesses) {
    Rails rails = new Rails(component);
    List<Floorplan> plans = new ArrayList<>();
    for (int patience : PATIENCES) {
      Floorplan plan = new Packing(rails, harnesses, patience).floorplan();
      plans.add(plan);
      if (plan.roughPoints() > HOPELESS * TooLargeException.MOST_POINTS) {
        break;
      }
    }
    return Collections.min(plans, Comparator.comparingLong(Floorplan::roughPoints));
  }

  /** Returns the literal of each leg. No piece of a library takes a single one. */
  static List<Integer> literals(Clause clause) {
    return clause.size() == 1 && clause.relation() instanceof Clause.Kind
        ? Collections.nCopies(2, clause.literals().get(0))
        : clause.literals();
  }

  private static int span(int[] group, int[] position) {
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (int item : group) {
      first = Math.min(first, position[item]);
      last = Math.max(last, position[item]);
    }
    return last - first;
  }

  /** Returns how many rows a clause's legs cross on their way to the nearer side. */
  private static int wayOut(int[] group, int[] position) {
    int down = 0;
    for (int item : group) {
      down += position[item];
    }
    return Math.min(down, group.length * (position.length - 1) - down);
  }

  /** Gives each rail, as it starts, the lowest row that is free. Returns the number of rows. */
  private int shareRows() {
    int[][] uses = Arrangement.transpose(legs, row.length);
    List<Integer> occupants = new ArrayList<>();
    Queue<Integer> free = new PriorityQueue<>();
    Arrays.fill(row, -1);
    for (int at = 0; at < legs.length; at++) {
      int past = at - PAUSE - 1;
      if (past >= 0) {
        Arrays.stream(legs[past])
            .distinct()
            .filter(variable -> uses[variable][uses[variable].length - 1] == past)
            .forEach(variable -> free.add(row[variable]));
      }
      for (int variable : legs[at]) {
        if (row[variable] < 0) {
          if (free.isEmpty()) {
            free.add(occupants.size());
            occupants.add(-1);
          }
          row[variable] = free.remove();
          predecessor[variable] = occupants.set(row[variable], variable);
        }
      }
    }
    return occupants.size();
  }
}
