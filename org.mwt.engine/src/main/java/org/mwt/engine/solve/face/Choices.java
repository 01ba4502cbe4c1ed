package org.mwt.engine.solve.face;

import java.util.Arrays;
import org.mwt.engine.number.LengthSum;
import org.mwt.engine.solve.graph.Heap;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/**
 * The trace of a dynamic program, which makes its result exact.
 *
 * <p>A node is the least of some options, and an option the sum of some parts: earlier nodes, and
 * chords, written as the complements of their slots. The program runs in doubles, and each node
 * keeps every option that rounding cannot rule out. {@link #resolve} then compares those exactly,
 * but only for the nodes that the answer can depend on. Of equal options the first wins.
 */
final class Choices {
  /** Stands for a node with no option. */
  static final int NONE = Integer.MIN_VALUE;

  /** Options, each as the number of its parts and then the parts. */
  private final IntList options = new IntList();

  /** Where each node's options begin, and then where the next node's will. */
  private final IntList starts = new IntList();

  private double[] values = new double[16];
  private double[] sums = new double[16];
  private int offered;
  private int open;

  private final Face face;
  private final double separation;

  Choices(Face face) {
    this.face = face;
    separation = LengthSum.separation(face.chordsNeeded());
    starts.add(0);
  }

  /** Returns the factor by which a sum must exceed another to be the greater for certain. */
  double separation() {
    return separation;
  }

  int nodes() {
    return starts.size() - 1;
  }

  double value(int part) {
    return part == NONE ? Double.POSITIVE_INFINITY : part < 0 ? face.weight(~part) : values[part];
  }

  /** Begins an option of the next node. */
  void option() {
    if (offered == sums.length) {
      sums = Arrays.copyOf(sums, 2 * offered);
    }
    sums[offered++] = 0;
    open = options.size();
    options.add(0);
  }

  /** Adds a part to the option that was begun last. */
  void add(int part) {
    options.add(part);
    options.set(open, options.get(open) + 1);
    sums[offered - 1] += value(part);
  }

  /** Makes a node of the options since the last one, or returns NONE if none is possible. */
  int node() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < offered; i++) {
      least = sums[i] < least ? sums[i] : least;
    }
    int node = nodes();
    int kept = starts.get(node);
    for (int i = 0, at = kept; i < offered && least < Double.POSITIVE_INFINITY; i++) {
      int end = at + 1 + options.get(at);
      for (; at < end && sums[i] <= least * separation; at++) {
        options.set(kept++, options.get(at));
      }
      at = end;
    }
    options.truncate(kept);
    offered = 0;
    if (least == Double.POSITIVE_INFINITY) {
      return NONE;
    }
    if (node == values.length) {
      values = Arrays.copyOf(values, 2 * node);
    }
    values[node] = least;
    starts.add(kept);
    return node;
  }

  /** Forgets all nodes but the first so many. */
  void truncate(int count) {
    options.truncate(starts.get(count));
    starts.truncate(count + 1);
  }

  /** Makes a node of the least of some nodes. */
  int least(IntList nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      option();
      add(nodes.get(i));
    }
    return node();
  }

  /** Returns the slots of chords whose weight only rounding keeps from being a node's optimum. */
  int[] estimate(int root) {
    Resolution resolution = new Resolution(root + 1);
    Arrays.setAll(resolution.chosen, starts::get);
    return resolution.chords(root);
  }

  /** Returns the slots of the chords in a node's exact optimum, or throws {@link Job.Exhausted}. */
  int[] resolve(int root, Job job) {
    boolean[] needed = new boolean[root + 1];
    needed[root] = true;
    for (int node = root; node >= 0; node--) {
      for (int at = starts.get(node); needed[node] && at < starts.get(node + 1); at = after(at)) {
        for (int i = at + 1; i < after(at); i++) {
          if (options.get(i) >= 0) {
            needed[options.get(i)] = true;
          }
        }
      }
    }
    Resolution resolution = new Resolution(root + 1);
    for (int node = 0; node <= root; node++) {
      if (needed[node]) {
        resolution.choose(node, job);
      }
    }
    return resolution.chords(root);
  }

  private int after(int option) {
    return option + 1 + options.get(option);
  }

  /** The option that each node takes. */
  private final class Resolution {
    private final int[] chosen;
    private final int[] signs;

    Resolution(int nodes) {
      chosen = new int[nodes];
      signs = new int[nodes];
    }

    void choose(int node, Job job) {
      int best = starts.get(node);
      for (int at = after(best); at < starts.get(node + 1); at = after(at)) {
        job.check();
        best = compare(at, best) < 0 ? at : best;
      }
      chosen[node] = best;
    }

    /** Expands the latest nodes first, so that what both options share cancels unopened. */
    private int compare(int first, int second) {
      Heap pending = new Heap();
      IntList more = new IntList();
      IntList less = new IntList();
      expand(first, 1, pending, more);
      expand(second, -1, pending, less);
      while (!pending.isEmpty()) {
        int node = pending.pop();
        int sign = signs[node];
        signs[node] = 0;
        for (int i = 0; i < Math.abs(sign); i++) {
          expand(chosen[node], Integer.signum(sign), pending, sign > 0 ? more : less);
        }
      }
      return face.compare(more.toArray(), less.toArray());
    }

    private void expand(int option, int sign, Heap pending, IntList chords) {
      for (int i = option + 1; i < after(option); i++) {
        int part = options.get(i);
        if (part < 0) {
          chords.add(~part);
        } else {
          if (signs[part] == 0) {
            pending.add(-part, part);
          }
          signs[part] += sign;
        }
      }
    }

    int[] chords(int root) {
      IntList chords = new IntList();
      IntList stack = new IntList();
      stack.add(root);
      while (!stack.isEmpty()) {
        int part = stack.pop();
        if (part < 0) {
          chords.add(~part);
        } else {
          for (int i = chosen[part] + 1; i < after(chosen[part]); i++) {
            stack.add(options.get(i));
          }
        }
      }
      return chords.toArray();
    }
  }
}
