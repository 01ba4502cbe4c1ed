package org.mwt.engine.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Tiling;
import org.mwt.engine.reduction.folder.CircuitFile;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;

/** Numbers all points of a layout: part by part, and then the free ones. */
final class PointNumbering {
  final long[] x;
  final long[] y;
  final IntStream.Builder boundary = IntStream.builder();
  final IntStream.Builder slits = IntStream.builder();

  private final IntStream.Builder leftSides = IntStream.builder();
  private final Reduction reduction;
  private final Map<Point, Integer> triangles = new HashMap<>();
  private final Map<String, Integer> owners = new LinkedHashMap<>();
  private final List<int[]> parts = new ArrayList<>();

  /** For each gadget, the numbers that its points have in each of its copies. */
  private final Map<NumberedGadget, List<int[]>> copies = new LinkedHashMap<>();

  private int count;

  PointNumbering(Reduction reduction) {
    this.reduction = reduction;
    x = new long[Math.toIntExact(reduction.pointCount())];
    y = new long[x.length];
    List<Role> roles = reduction.roles();
    for (RoleLayout.Unit unit : reduction.plan().units()) {
      NumberedGadget numbered = reduction.numbered(unit.role());
      int form = roles.indexOf(unit.role());
      int owner = owners.computeIfAbsent(unit.owner().name(), name -> owners.size());
      reduction
          .plan()
          .copies(unit)
          .forEach(pose -> parts.add(CircuitFile.part(form, owner, cast(numbered, pose))));
    }
    reduction.filler().forEach(this::add);
    if (count != x.length) {
      throw new IllegalStateException("expected " + x.length + " points, and made " + count);
    }
  }

  private int[] cast(NumberedGadget numbered, Pose pose) {
    int[] numbers = new int[numbered.points.size()];
    for (int i = 0; i < numbers.length; i++) {
      Point point = pose.apply(numbered.points.get(i));
      numbers[i] =
          numbered.shared.get(i) ? triangles.computeIfAbsent(point, this::add) : add(point);
    }
    numbered.boundary.forEach(end -> boundary.add(numbers[end]));
    numbered.slits.forEach(end -> slits.add(numbers[end]));
    numbered.leftSides.forEach(end -> leftSides.add(numbers[end]));
    copies.computeIfAbsent(numbered, key -> new ArrayList<>()).add(numbers);
    return numbers;
  }

  private int add(Point point) {
    x[count] = point.x();
    y[count] = point.y();
    return count++;
  }

  Stream<Point> points() {
    return IntStream.range(0, x.length).mapToObj(this::point);
  }

  Point point(int number) {
    return new Point(x[number], y[number]);
  }

  /**
   * Makes sure that the weights of the frame and of the parts add up to that of a triangulation.
   * With every joint in state L, the faces must be the pieces' regions, exactly as their tables
   * took them, and triangles of the frame. Another state only hands a terminal's triangle to a
   * neighbour.
   *
   * @throws ReductionException if they do not tile the hull
   */
  void requireTiling(int[] frame, Cancellation cancellation) {
    Stream<int[]> regions =
        copies.entrySet().stream()
            .flatMap(each -> each.getValue().stream().flatMap(each.getKey()::regions));
    OptionalInt fault =
        Tiling.fault(x, y, regions, cancellation, frame, leftSides.build().toArray());
    if (fault.isPresent()) {
      throw new ReductionException(
          Code.OVERLAP,
          "the parts, holes and pockets do not tile the hull at "
              + point(fault.getAsInt())
              + ", so no threshold can be given");
    }
  }

  CircuitFile circuit() {
    return new CircuitFile(
        CircuitFile.Logic.of(reduction.formula()),
        reduction.plan().probes().stream()
            .map(p -> new CircuitFile.Probe(p.literal(), requireNonNull(triangles.get(p.tip()))))
            .toList(),
        reduction.roles().stream().map(role -> reduction.numbered(role).form()).toList(),
        List.copyOf(owners.keySet()),
        parts);
  }
}
