package org.mwt.engine.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.mwt.engine.assembly.layout.Footprint;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;

/**
 * Free points for the voids of a large layout and around it: one in each empty leaf of a quadtree
 * whose cells grow with their distance from the parts. They keep every face small, so that a solver
 * meets no long rows of collinear points that see each other. None lies where it could disturb a
 * boundary edge or W.
 */
final class FreePoints {
  /** The side of the smallest cells, in periods of the wire. */
  private static final int LEAST_CELL = 2;

  /** Half the side, in periods, of the least void that is filled. Narrower ones do no harm. */
  private static final int LEAST_VOID = 4;

  /** A layout that is at most so many periods long needs no filling. */
  private static final int LARGEST_BARE = 96;

  private final List<Point> points = new ArrayList<>();
  private final Random jitter = new Random(0);
  private final long leastCell;
  private final long leastVoid;
  private final BoxIndex<Box> index;
  private final Box area;

  private FreePoints(long period, List<Box> obstacles, Box area) {
    this.leastCell = LEAST_CELL * period;
    this.leastVoid = LEAST_VOID * period;
    this.index = new BoxIndex<>(obstacles, box -> box);
    this.area = area;
  }

  static List<Point> points(RoleLayout plan, Function<Role, NumberedGadget> numberedGadgets) {
    List<Box> obstacles = obstacles(plan, numberedGadgets);
    Box layout = obstacles.stream().reduce(Box::union).orElseThrow();
    long length = Math.max(layout.width(), layout.height());
    long period = plan.wires().period();
    if (length <= LARGEST_BARE * period) {
      return List.of();
    }
    FreePoints filler = new FreePoints(period, obstacles, layout.grown(length / 8));
    long size = filler.leastCell;
    while (size < 2 * length) {
      size *= 2;
    }
    filler.fill(filler.area.minX(), filler.area.minY(), size, obstacles);
    return filler.points;
  }

  /** Each box holds some pieces, with their halves of W and the circles of their boundary edges. */
  private static List<Box> obstacles(
      RoleLayout plan, Function<Role, NumberedGadget> numberedGadgets) {
    Map<PieceAnalysis, Box> clearances = new HashMap<>();
    List<Box> boxes = new ArrayList<>();
    for (RoleLayout.Unit unit : plan.units()) {
      for (Placed placed : numberedGadgets.apply(unit.role()).pieces) {
        Box own =
            placed
                .pose()
                .apply(
                    clearances.computeIfAbsent(placed.piece(), p -> new Footprint(p).clearance()));
        boxes.add(unit.pose().apply(own).union(plan.last(unit).apply(own)));
      }
    }
    return boxes;
  }

  private void fill(long x, long y, long size, List<Box> obstacles) {
    Box cell = new Box(x, y, x + size, y + size);
    if (!cell.meets(area)) {
      return;
    }
    Box around = cell.grown(size / 4);
    List<Box> near = obstacles.stream().filter(around::meets).toList();
    if (!near.isEmpty() && size > leastCell) {
      long half = size / 2;
      for (int quarter = 0; quarter < 4; quarter++) {
        fill(x + quarter % 2 * half, y + quarter / 2 * half, half, near);
      }
      return;
    }
    // The jitter breaks the ties that a lattice would have.
    Point point = new Point(x + middleHalf(size), y + middleHalf(size));
    if (near.stream().noneMatch(Box.of(point).grown(size / 3)::meets) && inWideVoid(point)) {
      points.add(point);
    }
  }

  /** Whether an empty square has the point in its middle, near a side or near a corner. */
  private boolean inWideVoid(Point point) {
    List<Box> near = index.near(Box.of(point).grown(2 * leastVoid));
    for (int way = 0; way < 9; way++) {
      Point centre = point.plus(new Point(way % 3 - 1, way / 3 - 1).times(leastVoid));
      if (near.stream().noneMatch(Box.of(centre).grown(leastVoid)::meets)) {
        return true;
      }
    }
    return false;
  }

  private long middleHalf(long size) {
    return size / 4 + Math.floorMod(jitter.nextLong(), size / 2);
  }
}
