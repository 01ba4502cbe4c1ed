package org.mwt.engine.reduction.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.reduction.embedding.Side;

/**
 * Sets the clauses above and below the rails, from left to right. A leg takes the next column, or
 * shares a trunk that no clause encloses yet, which spares it all crossings. One column serves both
 * sides if the upper trunk starts above the lower one. Costs are counted in plain tiles.
 */
final class Packing {
  /** How many of the next clauses compete for a place. */
  private static final int WINDOW = 48;

  private static final int PARTS_OF_TILE = 16;

  /**
   * A clause that encloses others lengthens its three trunks, and blocks the way for later ones.
   */
  private static final int TILES_FOR_LEVEL = 4;

  /** The most columns that a leg reaches back. */
  private static final int MOST_REACH = 48;

  /** For each number of legs, the orders that they can stand in. */
  private static final int[][][] ORDERS = {
    {{}},
    {{0}},
    {{0, 1}, {1, 0}},
    {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}
  };

  /** A place for the clause at a turn of the window: the column of each of its legs. */
  private record Offer(int turn, List<Integer> columns, long score) {}

  /** One side of the rails, as far as it is filled. */
  private static final class Page {
    final Side side;

    /** The variable of each trunk that can still be shared, by its column. */
    final NavigableMap<Integer, Integer> open = new TreeMap<>();

    /** For each variable, the column of its last trunk. */
    final int[] latest;

    /** For each column, how many clauses lie over the gap after it. */
    final List<Integer> roof = new ArrayList<>();

    Page(Side side, int variables) {
      this.side = side;
      latest = new int[variables];
      Arrays.fill(latest, -1);
    }

    /** Returns the first column that is free. */
    int column() {
      return roof.size();
    }

    void advance(int columns) {
      roof.addAll(Collections.nCopies(columns, 0));
    }

    int level(int from, int to) {
      int highest = 0;
      for (int gap = from; gap < Math.min(to, column()); gap++) {
        highest = Math.max(highest, roof.get(gap));
      }
      return highest + 1;
    }
  }

  private final Rails rails;
  private final Harnesses harnesses;
  private final int patience;
  private final int[] usesLeft;
  private final int[] lastColumn;

  /** For each column, the row of the first tap that was put there. */
  private final Map<Integer, Integer> taps = new HashMap<>();

  private final List<Integer> window = new ArrayList<>();
  private final List<Floorplan.Head> heads = new ArrayList<>();
  private @Nullable Offer best;

  /** The patience is what each turn costs that a clause jumps ahead, in parts of a tile. */
  Packing(Rails rails, Harnesses harnesses, int patience) {
    this.rails = rails;
    this.harnesses = harnesses;
    this.patience = patience;
    usesLeft = new int[rails.row.length];
    lastColumn = new int[rails.row.length];
    Stream.of(rails.legs).flatMapToInt(Arrays::stream).forEach(variable -> usesLeft[variable]++);
  }

  Floorplan floorplan() {
    Page above = new Page(Side.ABOVE, rails.row.length);
    Page below = new Page(Side.BELOW, rails.row.length);
    int next = 0;
    while (heads.size() < rails.legs.length) {
      while (window.size() < WINDOW && next < rails.legs.length) {
        window.add(next++);
      }
      Page page = above.column() <= below.column() ? above : below;
      for (int turn = 0; turn < window.size(); turn++) {
        if (rails.clauses.get(window.get(turn)).relation() instanceof Clause.Kind) {
          offerClause(page, turn);
        } else {
          offerGadget(page, turn);
        }
      }
      if (best == null) {
        page.advance(1);
      } else {
        place(
            page,
            window.remove(best.turn),
            best.columns.stream().mapToInt(Integer::intValue).toArray());
        best = null;
      }
    }
    return Floorplan.of(heads);
  }

  /** Tries each set of legs that could share trunks, with the others in each order. */
  private void offerClause(Page page, int turn) {
    int[] variables = rails.legs[window.get(turn)];
    int sharable = 0;
    for (int leg = 0; leg < variables.length; leg++) {
      int trunk = page.latest[variables[leg]];
      boolean repeated = leg > 0 && variables[leg] == variables[0];
      if (!repeated && trunk >= page.column() - MOST_REACH && page.open.containsKey(trunk)) {
        sharable |= 1 << leg;
      }
    }
    for (int shared = 0; shared <= sharable; shared++) {
      if ((shared & ~sharable) == 0) {
        offerSharing(page, turn, shared);
      }
    }
  }

  private void offerSharing(Page page, int turn, int shared) {
    int[] variables = rails.legs[window.get(turn)];
    int[] columns = new int[variables.length];
    int[] fresh = new int[variables.length - Integer.bitCount(shared)];
    int from = page.column();
    int to = fresh.length > 0 ? from + fresh.length - 1 : 0;
    for (int leg = 0, count = 0; leg < variables.length; leg++) {
      if ((shared >> leg & 1) == 0) {
        fresh[count++] = leg;
      } else {
        columns[leg] = page.latest[variables[leg]];
        from = Math.min(from, columns[leg]);
        to = Math.max(to, columns[leg]);
      }
    }
    long tiles = to - from + (long) TILES_FOR_LEVEL * (page.level(from, to) - 1);
    for (int[] order : ORDERS[fresh.length]) {
      for (int i = 0; i < fresh.length; i++) {
        columns[fresh[i]] = page.column() + order[i];
      }
      offer(page, turn, columns, tiles);
    }
  }

  private void offerGadget(Page page, int turn) {
    Harness harness = harnesses.of(rails.clauses.get(window.get(turn)));
    int[] columns = new int[harness.entries().size()];
    for (Harness.Entry entry : harness.entries()) {
      int offset =
          page.side == Side.ABOVE ? entry.column() : harness.columns() - 1 - entry.column();
      columns[entry.port()] = page.column() + offset;
    }
    offer(page, turn, columns, columns.length - 1);
  }

  /**
   * Scores a place by what it costs more than the average trunks would. A new trunk costs its way
   * past the rails, and half a column of them.
   */
  private void offer(Page page, int turn, int[] columns, long tiles) {
    int[] variables = rails.legs[window.get(turn)];
    long score = (long) patience * turn + PARTS_OF_TILE * tiles;
    for (int leg = 0; leg < variables.length; leg++) {
      int away = page.side.sign() * (rails.rows - 1 - 2 * rails.row[variables[leg]]);
      score +=
          columns[leg] < page.column()
              ? -PARTS_OF_TILE * (rails.rows - 1L)
              : PARTS_OF_TILE / 2L * away;
    }
    if ((best == null || score < best.score) && fits(page, variables, columns)) {
      best = new Offer(turn, Arrays.stream(columns).boxed().toList(), score);
    }
  }

  private boolean fits(Page page, int[] variables, int[] columns) {
    for (int leg = 0; leg < variables.length; leg++) {
      int before = rails.predecessor[variables[leg]];
      Integer other = taps.get(columns[leg]);
      if (columns[leg] >= page.column()
          && ((before >= 0 && (usesLeft[before] > 0 || lastColumn[before] + 2 > columns[leg]))
              || (other != null && page.side.sign() * (rails.row[variables[leg]] - other) <= 0))) {
        return false;
      }
    }
    return true;
  }

  private void place(Page page, int number, int[] columns) {
    Clause clause = rails.clauses.get(number);
    List<Integer> literals =
        clause.relation() instanceof Clause.Kind
            ? Rails.literals(clause)
            : harnesses.of(clause).inputs(clause);
    int start = page.column();
    List<Floorplan.Leg> legs = new ArrayList<>();
    for (int leg = 0; leg < columns.length; leg++) {
      int variable = rails.legs[number][leg];
      usesLeft[variable]--;
      lastColumn[variable] = Math.max(lastColumn[variable], columns[leg]);
      taps.putIfAbsent(columns[leg], rails.row[variable]);
      page.open.put(columns[leg], variable);
      page.latest[variable] = Math.max(page.latest[variable], columns[leg]);
      legs.add(new Floorplan.Leg(literals.get(leg), columns[leg], rails.row[variable]));
    }
    legs.sort(Comparator.comparingInt(Floorplan.Leg::column));
    if (clause.relation() instanceof Clause.Kind) {
      Floorplan.Head head = new Floorplan.Head(clause, page.side, legs);
      heads.add(head);
      page.advance(Math.max(0, head.to() + 1 - start));
      Collections.fill(
          page.roof.subList(head.from(), head.to()), page.level(head.from(), head.to()));
      page.open.subMap(head.from(), false, head.to(), legs.size() == 2).clear();
    } else {
      page.advance(harnesses.of(clause).columns());
      heads.add(new Floorplan.Head(clause, page.side, legs, start, page.column() - 1));
      page.open.clear();
    }
  }
}
