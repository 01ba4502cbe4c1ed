package org.mwt.engine.solve.network;

import java.util.Arrays;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * Finds all solutions of a network that cost no more than a ceiling.
 *
 * <p>The bound is the sum of each table's cheapest row that is still possible. A row goes if it
 * would lift the bound above the ceiling, and a value goes with its last row in any table. The
 * search branches on a variable whose tables have often failed. Solutions are handed over in
 * bundles, so that ties which are independent of each other are not multiplied out.
 */
public final class BranchAndBound {
  /** Takes the solutions. A domain is a mask of the values that a variable may still have. */
  public interface Collector {
    /** Returns the greatest cost that is still of interest. It may fall during a search. */
    long ceiling();

    /** Learns of one solution: each domain has one value. The array is only lent. */
    void meet(int[] domains, long cost);

    /** Whether all solutions within these domains may come as one bundle. */
    boolean canBundle(int[] domains);

    /** Takes a bundle. Every solution within the ceiling is in one of them. */
    void collect(int[] domains);
  }

  private final CostNetwork network;
  private final CostRows[] tables;
  private final Job job;
  private final int[] domains;

  /** The cheapest row of each table that is still possible. */
  private final int[] cheapest;

  /** What to undo: a variable and its domain, or the complement of a table and its row. */
  private final IntList trail = new IntList();

  private final IntList queue = new IntList();
  private final boolean[] queued;
  private final double[] failures;
  private final int[] supports = new int[Integer.SIZE];
  private long bound;
  private long steps;

  public BranchAndBound(CostNetwork network, Job job) {
    this.network = network;
    this.job = job;
    tables = Arrays.stream(network.tables).map(CostRows::sorted).toArray(CostRows[]::new);
    domains = Arrays.stream(network.sizes).map(size -> (1 << size) - 1).toArray();
    cheapest = new int[tables.length];
    queued = new boolean[tables.length];
    failures = new double[domains.length];
    Arrays.fill(failures, 1);
    bound = network.bound();
  }

  /** Allows so many more steps, in place of those that were left. */
  public void allow(long count) {
    steps = count;
  }

  /** Searches to the end, or throws {@link Job.Exhausted} when the steps or the time run out. */
  public void search(Collector collector) {
    try {
      for (int table = 0; table < tables.length; table++) {
        enqueue(table);
      }
      if (descend(collector)) {
        collector.collect(domains.clone());
      }
    } finally {
      undo(0);
    }
  }

  /** Returns true if the present domains hold a solution, and are left to the caller to bundle. */
  private boolean descend(Collector collector) {
    job.check();
    if (steps < 0) {
      throw new Job.Exhausted();
    }
    if (!propagate(collector.ceiling())) {
      return false;
    }
    int variable = chooseVariable();
    if (variable < 0) {
      collector.meet(domains, bound);
      return true;
    }
    int mark = trail.size();
    int favourite = 1 << favouriteValue(variable);
    for (int part : new int[] {favourite, domains[variable] & ~favourite}) {
      narrow(variable, part, -1);
      int[] bundle = descend(collector) ? domains.clone() : null;
      undo(mark);
      if (bundle != null) {
        steps -= 100L * domains.length;
        if (collector.canBundle(domains)) {
          return true;
        }
        collector.collect(bundle);
      }
    }
    return false;
  }

  private int chooseVariable() {
    steps -= domains.length / 4;
    int best = -1;
    double most = 0;
    for (int variable = 0; variable < domains.length; variable++) {
      int choices = Integer.bitCount(domains[variable]);
      if (choices > 1 && failures[variable] > most * choices) {
        most = failures[variable] / choices;
        best = variable;
      }
    }
    return best;
  }

  /** Returns the value whose cheapest rows add least to the bound. */
  private int favouriteValue(int variable) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int rest = domains[variable]; rest != 0; rest &= rest - 1) {
      int value = Integer.numberOfTrailingZeros(rest);
      double rise = 0;
      for (int i = 0; i < network.tablesOf[variable].length; i++) {
        int t = network.tablesOf[variable][i];
        CostRows table = tables[t];
        int row = cheapest[t];
        while (table.value(row, network.placesOf[variable][i]) != value
            || !isPossible(table, row)) {
          row++;
        }
        rise += (double) (table.costs[row] - table.costs[cheapest[t]]);
      }
      if (rise < least) {
        least = rise;
        best = value;
      }
    }
    return best;
  }

  private boolean propagate(long ceiling) {
    boolean possible = bound <= ceiling;
    for (int next = 0; next < queue.size(); next++) {
      int table = queue.get(next);
      queued[table] = false;
      if (possible && !revise(table, ceiling)) {
        possible = false;
        for (int variable : tables[table].scope) {
          failures[variable]++;
        }
      }
    }
    queue.clear();
    return possible;
  }

  /** Returns false if a table has no row left. */
  private boolean revise(int t, long ceiling) {
    CostRows table = tables[t];
    if (table.rows() == 0) {
      return false;
    }
    int width = table.scope.length;
    long others = bound - table.costs[cheapest[t]];
    Arrays.fill(supports, 0, width, 0);
    int first = -1;
    int row = cheapest[t];
    for (; row < table.rows() && others + table.costs[row] <= ceiling; row++) {
      if (isPossible(table, row)) {
        first = first < 0 ? row : first;
        for (int place = 0; place < width; place++) {
          supports[place] |= 1 << table.value(row, place);
        }
      }
    }
    steps -= (long) width * (row - cheapest[t] + 1);
    if (first < 0) {
      return false;
    }
    trail.add(~t, cheapest[t]);
    setCheapest(t, first);
    for (int place = 0; place < width; place++) {
      if (supports[place] != domains[table.scope[place]]) {
        narrow(table.scope[place], supports[place], t);
      }
    }
    return true;
  }

  private boolean isPossible(CostRows table, int row) {
    for (int place = 0; place < table.scope.length; place++) {
      if ((domains[table.scope[place]] >> table.value(row, place) & 1) == 0) {
        return false;
      }
    }
    return true;
  }

  private void setCheapest(int t, int row) {
    bound += tables[t].costs[row] - tables[t].costs[cheapest[t]];
    cheapest[t] = row;
  }

  private void narrow(int variable, int domain, int cause) {
    trail.add(variable, domains[variable]);
    domains[variable] = domain;
    for (int table : network.tablesOf[variable]) {
      if (table != cause) {
        enqueue(table);
      }
    }
  }

  private void enqueue(int table) {
    if (!queued[table]) {
      queued[table] = true;
      queue.add(table);
    }
  }

  private void undo(int mark) {
    while (trail.size() > mark) {
      int old = trail.pop();
      int changed = trail.pop();
      if (changed >= 0) {
        domains[changed] = old;
      } else {
        setCheapest(~changed, old);
      }
    }
  }
}
