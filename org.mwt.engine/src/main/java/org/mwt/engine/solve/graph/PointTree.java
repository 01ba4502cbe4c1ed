package org.mwt.engine.solve.graph;

import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;

/**
 * A balanced k-d tree. It renumbers the points so that each node holds a range of them, which keeps
 * neighbours close in memory. Node 1 is the root, and the children of v are 2v and 2v + 1.
 */
public final class PointTree {
  public static final int ROOT = 1;

  private static final int LEAF_SIZE = 16;
  private static final int SHARED_LEVELS = 3;

  private final int size;
  private final int depth;
  private final double[] boxes;
  private final Plane plane;
  private final double slack;

  /** Builds the tree of some distinct points of a plane. */
  public PointTree(Plane all, int[] chosen, Job job) {
    size = chosen.length;
    depth = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, size - 1) / LEAF_SIZE);
    boxes = new double[8 << depth];
    slack = all.slack();
    int[] order = chosen.clone();
    double[][] cells = new double[2][size];
    for (int i = 0; i < size; i++) {
      cells[0][i] = all.cell(order[i], 0);
      cells[1][i] = all.cell(order[i], 1);
    }
    int shared = Math.max(0, Math.min(SHARED_LEVELS, depth - 6));
    for (int level = 0; level <= shared; level++) {
      int first = 1 << level;
      boolean deep = level == shared;
      job.run("tree", first, () -> task -> split(first + task, deep, cells, order));
    }
    for (int node = (2 << depth) - 1; node >= ROOT; node--) {
      enclose(node, cells);
    }
    plane = all.select(order);
  }

  private void split(int node, boolean deep, double[][] cells, int[] order) {
    if (isLeaf(node)) {
      return;
    }
    int from = from(node);
    int to = to(node);
    int axis = spread(cells[0], from, to) >= spread(cells[1], from, to) ? 0 : 1;
    select(cells[axis], cells[1 - axis], order, from, to, to(2 * node));
    if (deep) {
      split(2 * node, true, cells, order);
      split(2 * node + 1, true, cells, order);
    }
  }

  /** Returns the width of a sample. */
  private static double spread(double[] cells, int from, int to) {
    double least = cells[from];
    double greatest = least;
    for (int i = from, step = (to - from) / LEAF_SIZE; i < to; i += step) {
      least = Math.min(least, cells[i]);
      greatest = Math.max(greatest, cells[i]);
    }
    return greatest - least;
  }

  private void enclose(int node, double[][] cells) {
    for (int axis = 0; axis < 2; axis++) {
      boolean leaf = isLeaf(node);
      double least =
          leaf ? Double.MAX_VALUE : Math.min(low(2 * node, axis), low(2 * node + 1, axis));
      double greatest = leaf ? 0 : Math.max(high(2 * node, axis), high(2 * node + 1, axis));
      for (int i = from(node), end = leaf ? to(node) : 0; i < end; i++) {
        least = Math.min(least, cells[axis][i]);
        greatest = Math.max(greatest, cells[axis][i]);
      }
      boxes[4 * node + axis] = least;
      boxes[4 * node + 2 + axis] = greatest;
    }
  }

  /** Quickselect, with pivots from a fixed sequence. */
  private static void select(double[] key, double[] other, int[] order, int from, int to, int k) {
    long random = from;
    for (int low = from, high = to - 1; low < high; ) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      swap(key, other, order, high, low + (int) (((random >>> 33) * (high - low + 1)) >>> 31));
      int middle = partition(key, other, order, low, high);
      low = middle <= k ? middle + 1 : low;
      high = middle >= k ? middle - 1 : high;
    }
  }

  /** Splits at the last point, without a branch: by key, the other coordinate and then number. */
  private static int partition(double[] key, double[] other, int[] order, int low, int high) {
    double pivot = key[high];
    double tie = other[high];
    int last = order[high];
    int middle = low;
    for (int i = low; i < high; i++) {
      double ahead = ((key[i] - pivot) * 0x1p52 + (other[i] - tie)) * 0x1p32 + (order[i] - last);
      swap(key, other, order, i, middle);
      middle += Plane.signBit(ahead);
    }
    swap(key, other, order, high, middle);
    return middle;
  }

  private static void swap(double[] key, double[] other, int[] order, int i, int j) {
    double first = key[i];
    double second = other[i];
    int point = order[i];
    key[i] = key[j];
    other[i] = other[j];
    order[i] = order[j];
    key[j] = first;
    other[j] = second;
    order[j] = point;
  }

  /** Returns the points in the tree's order. */
  public Plane plane() {
    return plane;
  }

  /** Returns the level of the leaves; the root's is 0. */
  public int depth() {
    return depth;
  }

  public boolean isLeaf(int node) {
    return node >> depth != 0;
  }

  /** Returns a node's first point. */
  public int from(int node) {
    int level = 31 - Integer.numberOfLeadingZeros(node);
    return (int) (((long) (node - (1 << level)) * size) >> level);
  }

  /** Returns the point after a node's last. */
  public int to(int node) {
    int level = 31 - Integer.numberOfLeadingZeros(node);
    return (int) (((node + 1L - (1 << level)) * size) >> level);
  }

  /** Returns the least cell of a node's points on an axis. */
  public double low(int node, int axis) {
    return boxes[4 * node + axis];
  }

  /** Returns the greatest cell of a node's points on an axis. */
  public double high(int node, int axis) {
    return boxes[4 * node + 2 + axis];
  }

  /** Returns a lower bound on the offsets from a point to those of a node. */
  public double lowFrom(int point, int node, int axis) {
    return low(node, axis) - plane.cell(point, axis) - slack;
  }

  /** Returns an upper bound on the offsets from a point to those of a node. */
  public double highFrom(int point, int node, int axis) {
    return high(node, axis) - plane.cell(point, axis) + slack;
  }

  /** A region of the plane. */
  public interface Region {
    /** Returns true only if the region misses a box, given by offsets from the search's origin. */
    boolean misses(double x0, double y0, double x1, double y1);

    boolean holds(int point);
  }

  /** Whether a region holds any point. The search spreads outward from the point {@code near}. */
  public boolean anyIn(Region region, int origin, int near) {
    int leaf = (1 << depth) + (int) ((((near + 1L) << depth) - 1) / size);
    if (search(region, origin, leaf)) {
      return true;
    }
    for (int node = leaf; node > ROOT; node >>= 1) {
      if (search(region, origin, node ^ 1)) {
        return true;
      }
    }
    return false;
  }

  /** Returns all points within a distance of both u and v, unless they are more than so many. */
  public int[] near(int u, int v, double distance, int most) {
    double reach = Exclusion.atLeast(distance);
    IntList found = new IntList();
    anyIn(
        new Region() {
          @Override
          public boolean misses(double x0, double y0, double x1, double y1) {
            return x0 > reach || y0 > reach || x1 < -reach || y1 < -reach;
          }

          @Override
          public boolean holds(int point) {
            found.addIf(
                point, plane.length(u, point) <= reach && plane.length(v, point) <= reach ? 1 : 0);
            return found.size() > most;
          }
        },
        u,
        u);
    return found.toArray();
  }

  private boolean search(Region region, int origin, int node) {
    if (region.misses(
        lowFrom(origin, node, 0),
        lowFrom(origin, node, 1),
        highFrom(origin, node, 0),
        highFrom(origin, node, 1))) {
      return false;
    }
    if (!isLeaf(node)) {
      return search(region, origin, 2 * node) || search(region, origin, 2 * node + 1);
    }
    for (int point = from(node), end = to(node); point < end; point++) {
      if (region.holds(point)) {
        return true;
      }
    }
    return false;
  }
}
