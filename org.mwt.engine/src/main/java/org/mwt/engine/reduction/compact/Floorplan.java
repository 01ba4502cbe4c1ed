package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.reduction.embedding.Side;

/**
 * Which tiles the variables and the legs of clauses take. A leg leaves its rail upward or downward,
 * and crosses every rail on that side in its column. Two rails in a row have a column between them.
 *
 * @param heads each before those that enclose it
 */
record Floorplan(List<Rail> rails, List<Head> heads) {
  private static final int POINTS_IN_WIRE = 56;
  private static final int POINTS_IN_LEG = 30;
  private static final int POINTS_IN_HEAD = 60;

  /** A variable, over the columns from its first tap to its last. */
  record Rail(int variable, int row, int from, int to) {}

  /** A literal, and the tile of its tap. */
  record Leg(int literal, int column, int row) {}

  /** A clause with two or three legs, from left to right. A lone literal has two. */
  record Head(Clause clause, Side side, List<Leg> legs) {
    int from() {
      return legs.get(0).column();
    }

    int to() {
      return legs.get(legs.size() - 1).column();
    }
  }

  /** Returns the floorplan whose rails just reach the legs of these clauses. */
  static Floorplan of(List<Head> heads) {
    Map<Integer, Rail> rails = new TreeMap<>();
    for (Head head : heads) {
      for (Leg leg : head.legs()) {
        int variable = Math.abs(leg.literal());
        rails.merge(
            variable,
            new Rail(variable, leg.row(), leg.column(), leg.column()),
            (a, b) -> new Rail(variable, a.row, Math.min(a.from, b.from), Math.max(a.to, b.to)));
      }
    }
    return new Floorplan(List.copyOf(rails.values()), heads);
  }

  /** Sets floorplans side by side, each first rail in line with the last rail before it. */
  static Floorplan sideBySide(List<Floorplan> plans) {
    List<Head> heads = new ArrayList<>();
    int column = 0;
    int row = 0;
    for (Floorplan plan : plans) {
      Rail first = Collections.min(plan.rails, Comparator.comparingInt(Rail::from));
      Rail last = Collections.max(plan.rails, Comparator.comparingInt(Rail::to));
      int dx = column - first.from;
      int dy = row - first.row;
      for (Head head : plan.heads) {
        List<Leg> legs =
            head.legs.stream().map(l -> new Leg(l.literal, l.column + dx, l.row + dy)).toList();
        heads.add(new Head(head.clause, head.side, legs));
      }
      column = last.to + dx + 2;
      row = last.row + dy;
    }
    return of(heads);
  }

  /** Returns roughly how many points the built-in pieces would take, without laying them. */
  long roughPoints() {
    IntSummaryStatistics rows = rails.stream().mapToInt(Rail::row).summaryStatistics();
    long points = rails.stream().mapToLong(r -> POINTS_IN_WIRE * (r.to - r.from + 1L)).sum();
    for (Head head : heads) {
      points += POINTS_IN_HEAD * (head.to() - head.from() + 1L);
      int edge = head.side == Side.ABOVE ? rows.getMax() : rows.getMin();
      points +=
          head.legs.stream().mapToLong(l -> POINTS_IN_LEG * Math.abs(edge - (long) l.row)).sum();
    }
    return points;
  }
}
