package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.reduction.embedding.Side;

/**
 * Which tiles the variables and the legs of clauses take. A trunk leaves its rail upward or
 * downward, and crosses every rail on that side in its column. The legs on one side of a column
 * share its trunk. Two rails in a row have a column between them.
 *
 * @param heads each before those that enclose it
 */
record Floorplan(List<Rail> rails, List<Head> heads) {
  private static final int POINTS_IN_TILE = 37;

  /** A leg's tap, its bend, and its share of the clause and of the way up to it. */
  private static final int TILES_FOR_LEG = 3;

  /** A variable, over the columns from its first tap to its last, or further. */
  record Rail(int variable, int row, int from, int to) {}

  /** A literal, and the tile where its trunk leaves the rail. */
  record Leg(int literal, int column, int row) {}

  /**
   * A clause over some columns, with its legs from left to right. A gadget's clause has the trunks
   * to itself. Any other has two or three legs, two for a lone literal; the trunk of the second
   * ends in it, and serves no later head.
   */
  record Head(Clause clause, Side side, List<Leg> legs, int from, int to) {
    /** Makes a head that reaches from its first leg to its last. */
    Head(Clause clause, Side side, List<Leg> legs) {
      this(clause, side, legs, legs.get(0).column(), legs.get(legs.size() - 1).column());
    }

    private Head moved(int dx, int dy) {
      List<Leg> moved =
          legs.stream().map(l -> new Leg(l.literal, l.column + dx, l.row + dy)).toList();
      return new Head(clause, side, moved, from + dx, to + dx);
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

  /**
   * Sets floorplans side by side, each first rail in line with the last rail before it. These two
   * are drawn out past any head that overhangs them.
   */
  static Floorplan sideBySide(List<Floorplan> plans) {
    List<Rail> rails = new ArrayList<>();
    List<Head> heads = new ArrayList<>();
    int column = 0;
    int row = 0;
    for (int i = 0; i < plans.size(); i++) {
      Floorplan plan = plans.get(i);
      Rail first = Collections.min(plan.rails, Comparator.comparingInt(Rail::from));
      Rail last = Collections.max(plan.rails, Comparator.comparingInt(Rail::to));
      int left = plan.heads.stream().mapToInt(Head::from).min().orElseThrow();
      int right = plan.heads.stream().mapToInt(Head::to).max().orElseThrow();
      int dx = column - left;
      int dy = row - first.row;
      for (Rail rail : plan.rails) {
        int from = i > 0 && rail.equals(first) ? left : rail.from;
        int to = i + 1 < plans.size() && rail.equals(last) ? right : rail.to;
        rails.add(new Rail(rail.variable, rail.row + dy, from + dx, to + dx));
      }
      plan.heads.forEach(head -> heads.add(head.moved(dx, dy)));
      column = right + dx + 2;
      row = last.row + dy;
    }
    return new Floorplan(rails, heads);
  }

  /** Returns roughly how many points the built-in pieces would take, without laying them. */
  long roughPoints() {
    IntSummaryStatistics rows = rails.stream().mapToInt(Rail::row).summaryStatistics();
    long tiles = rails.stream().mapToLong(rail -> rail.to - rail.from + 1L).sum();
    Set<Long> trunks = new HashSet<>();
    for (Head head : heads) {
      tiles += head.to - head.from + 1L + (long) TILES_FOR_LEG * head.legs.size();
      int edge = head.side == Side.ABOVE ? rows.getMax() : rows.getMin();
      for (Leg leg : head.legs) {
        if (trunks.add(4L * leg.column + head.side.sign())) {
          tiles += Math.abs(edge - (long) leg.row);
        }
      }
    }
    return POINTS_IN_TILE * tiles;
  }
}
