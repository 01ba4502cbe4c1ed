package org.mwt.engine.solve.prune;

import java.util.Arrays;
import org.mwt.engine.number.Exclusion;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.PointTree;

/**
 * The diamond test for the short edges of a point, on one list of neighbours for each leaf.
 *
 * <p>Directions fall into 64 sectors of 4.3°, the bits of a long. A point blocks one side of every
 * edge that is 2 to 8 sectors away and {@link Exclusion#SHADOW} times as long in the square: the
 * angle between them is then above 4° and below 38.9°, however both were rounded into sectors. Only
 * the edges that this leaves are tested against single points.
 */
final class NearSearch {
  private static final int SECTORS = 64;
  private static final double SECTOR = Math.toRadians(4.3);
  private static final int BINS = 1024;
  private static final byte[] SECTOR_OF_BIN = sectors();

  /** The sectors that meet the right half-plane. */
  private static final long FORWARD = (1L << 53) - (1L << 11);

  /** How many sectors from an edge its triangle reaches. */
  private static final int REACH = 10;

  private static final int LEVELS = 32;
  private static final int WANTED = 120;
  private static final int CAPACITY = 1500;

  private final PointTree tree;
  private final Plane plane;

  // The points near the leaf.
  private final int[] gathered = new int[CAPACITY + 32];
  private final double[] gatheredX = new double[gathered.length];
  private final double[] gatheredY = new double[gathered.length];
  private int gatheredCount;

  // Those near the point, as found and then by sector.
  private final int[] found = new int[gathered.length];
  private final int[] sectorOf = new int[gathered.length];
  private final int[] levelOf = new int[gathered.length];
  private final double[] foundX = new double[gathered.length];
  private final double[] foundY = new double[gathered.length];
  private final int[] sorted = new int[gathered.length];
  private final double[] sortedX = new double[gathered.length];
  private final double[] sortedY = new double[gathered.length];
  private final int[] starts = new int[SECTORS + 2];
  private final int[] survivors = new int[gathered.length];
  private int foundCount;

  // By squared length: the sectors whose left, and right, triangle is known to hold a point.
  private final long[] occupied = new long[4 * LEVELS];
  private final long[] left = new long[LEVELS + 1];
  private final long[] right = new long[LEVELS + 1];

  private double radius;
  private int searches;
  private int seen;

  NearSearch(PointTree tree) {
    this.tree = tree;
    this.plane = tree.plane();
  }

  /** Bins are equal steps of direction, at most 0.112° wide. The end sectors take the rest. */
  private static byte[] sectors() {
    byte[] sectors = new byte[4 * BINS + 1];
    for (int bin = 0; bin < sectors.length; bin++) {
      double direction = (bin + 0.5) / BINS - 2;
      double across = 1 - Math.abs(direction);
      double angle = Math.copySign(StrictMath.atan2(1 - Math.abs(across), across), direction);
      sectors[bin] = (byte) Math.max(0, Math.min(SECTORS - 1, Math.floor(angle / SECTOR) + 32));
    }
    return sectors;
  }

  /** Forgets the radius, so that a task's result does not depend on the task before it. */
  void start(int leaf) {
    radius = tree.high(leaf, 0) - tree.low(leaf, 0) + tree.high(leaf, 1) - tree.low(leaf, 1);
    searches = 0;
    seen = 0;
  }

  /** Returns the square of the length below which {@link #search} decides every edge. */
  double squaredRadius() {
    return radius * radius;
  }

  /** Adapts the radius to the last leaf's density, and lists the points within it of this leaf. */
  void gather(int leaf) {
    if (searches > 0) {
      radius *= Math.min(2, Math.sqrt((double) WANTED * searches / (seen + 1)));
    }
    radius = Math.min(Math.max(radius, 1), 0x1p52);
    searches = 0;
    seen = 0;
    for (int attempt = 0; attempt < 8; attempt++) {
      gatheredCount = 0;
      if (gather(leaf, PointTree.ROOT, radius + 2)) {
        return;
      }
      radius /= 2;
    }
    gatheredCount = 0;
    radius = 0;
  }

  private boolean gather(int leaf, int node, double reach) {
    double x0 = tree.low(leaf, 0) - reach;
    double x1 = tree.high(leaf, 0) + reach;
    double y0 = tree.low(leaf, 1) - reach;
    double y1 = tree.high(leaf, 1) + reach;
    // No triangle of an edge into the right half-plane reaches back by more than 0.41 lengths.
    x0 = Math.max(x0, tree.low(leaf, 0) - 0.42 * reach - 2);
    if (tree.low(node, 0) > x1
        || tree.high(node, 0) < x0
        || tree.low(node, 1) > y1
        || tree.high(node, 1) < y0) {
      return true;
    }
    if (!tree.isLeaf(node)) {
      return gather(leaf, 2 * node, reach) && gather(leaf, 2 * node + 1, reach);
    }
    int count = gatheredCount;
    for (int point = tree.from(node), end = tree.to(node); point < end; point++) {
      double x = plane.cell(point, 0);
      double y = plane.cell(point, 1);
      gathered[count] = point;
      gatheredX[count] = x;
      gatheredY[count] = y;
      count += 1 - (negative(x - x0) | negative(x1 - x) | negative(y - y0) | negative(y1 - y));
    }
    gatheredCount = count;
    return count <= CAPACITY;
  }

  /** Returns the sign bit. Counting with it avoids branches that cannot be predicted. */
  private static int negative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Adds the point's short edges, and returns whether it can have no longer ones. */
  boolean search(int point, IntList edges) {
    searches++;
    find(point);
    seen += foundCount;
    classify();
    int count = sortAndSift();
    for (int i = 0; i < count; i++) {
      int index = survivors[i];
      if (passes(point, index)) {
        edges.add(found[index]);
      }
    }
    return (left[LEVELS] & right[LEVELS] & FORWARD) == FORWARD;
  }

  private void find(int point) {
    double pointX = plane.cell(point, 0);
    double pointY = plane.cell(point, 1);
    double reach = radius + 2 * plane.slack();
    double limit = reach * reach;
    double back = 0.42 * reach + 2;
    int count = 0;
    for (int i = 0; i < gatheredCount; i++) {
      double x = gatheredX[i] - pointX;
      double y = gatheredY[i] - pointY;
      int other = gathered[i];
      found[count] = other;
      foundX[count] = x;
      foundY[count] = y;
      count += negative(x * x + y * y - limit) & negative(-back - x) & (-(other ^ point) >>> 31);
    }
    foundCount = count;
    if (plane.slack() > 0) {
      refine(point);
    }
  }

  private void refine(int point) {
    int count = 0;
    for (int i = 0; i < foundCount; i++) {
      double x = plane.dx(point, found[i]);
      double y = plane.dy(point, found[i]);
      found[count] = found[i];
      foundX[count] = x;
      foundY[count] = y;
      count += negative(Exclusion.atMost(x * x + y * y) - squaredRadius());
    }
    foundCount = count;
  }

  private void classify() {
    Arrays.fill(starts, 0);
    Arrays.fill(occupied, 0, LEVELS, 0);
    double scale = LEVELS / squaredRadius();
    for (int i = 0; i < foundCount; i++) {
      double x = foundX[i];
      double y = foundY[i];
      int sector = SECTOR_OF_BIN[(int) ((Exclusion.roughDirection(x, y) + 2) * BINS)];
      double level = (x * x + y * y) * scale;
      sectorOf[i] = sector;
      levelOf[i] = (int) level;
      starts[sector + 2]++;
      occupied[(int) (level * Exclusion.SHADOW)] |= 1L << sector;
    }
    // The end sectors are wide, but more than 8 from any that is forward.
    long points = 0;
    for (int level = 0; level < LEVELS; level++) {
      points |= occupied[level];
      long wide = points | points >>> 1;
      wide |= wide >>> 2;
      left[level + 1] = wide >>> 2 | wide >>> 5;
      wide = points | points << 1;
      wide |= wide << 2;
      right[level + 1] = wide << 2 | wide << 5;
    }
  }

  /** Sorts the points by sector, and returns how many the sectors alone do not rule out. */
  private int sortAndSift() {
    for (int sector = 2, total = 0; sector < starts.length; sector++) {
      total += starts[sector];
      starts[sector] = total;
    }
    int count = 0;
    for (int i = 0; i < foundCount; i++) {
      int sector = sectorOf[i];
      int at = starts[sector + 1]++;
      sorted[at] = found[i];
      sortedX[at] = foundX[i];
      sortedY[at] = foundY[i];
      survivors[count] = i;
      count += (int) ((FORWARD & ~(left[levelOf[i]] & right[levelOf[i]])) >>> sector) & 1;
    }
    return count;
  }

  private boolean passes(int point, int index) {
    double x = foundX[index];
    double y = foundY[index];
    double square = x * x + y * y;
    if (x < 0 || (x == 0 && y < 0) || square >= squaredRadius()) {
      return false;
    }
    int sector = sectorOf[index];
    int level = levelOf[index];
    if (((left[level] >>> sector & 1) != 0
            || holdsPoint(x, y, 1, starts[sector], starts[sector + REACH + 1]))
        && ((right[level] >>> sector & 1) != 0
            || holdsPoint(x, y, -1, starts[sector - REACH], starts[sector + 1]))) {
      return false;
    }
    for (int i = starts[sector - 1]; i < starts[sector + 2]; i++) {
      if (Exclusion.nearLine(x * sortedY[i] - y * sortedX[i], square)
          && sorted[i] != found[index]
          && plane.between(point, found[index], sorted[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean holdsPoint(double x, double y, int side, int from, int to) {
    double square = x * x + y * y;
    double normalX = -side * y;
    double normalY = side * x;
    for (int i = from; i < to; i++) {
      double otherX = sortedX[i];
      double otherY = sortedY[i];
      if (Exclusion.inTriangle(
          normalX * otherX + normalY * otherY, x * otherX + y * otherY, square)) {
        return true;
      }
    }
    return false;
  }

  /** Hands over the nearest point of each sector of the last search. */
  void seed(FarSearch far) {
    for (int sector = 0; sector < SECTORS; sector++) {
      int nearest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = starts[sector]; i < starts[sector + 1]; i++) {
        double square = sortedX[i] * sortedX[i] + sortedY[i] * sortedY[i];
        if (square < least) {
          least = square;
          nearest = i;
        }
      }
      if (nearest >= 0) {
        far.witness(sorted[nearest], least);
      }
    }
  }
}
