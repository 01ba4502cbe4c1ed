package org.mwt.engine.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.reduction.folder.Circuit;
import org.mwt.engine.reduction.plan.Plan;
import org.mwt.engine.reduction.plan.Role;

/** Numbers all points of a layout: part by part, and then the free ones. */
final class Casting {
  final long[] x;
  final long[] y;
  final IntStream.Builder boundary = IntStream.builder();
  final IntStream.Builder slits = IntStream.builder();

  private final Reduction reduction;
  private final Map<Point, Integer> triangles = new HashMap<>();
  private final Map<String, Integer> owners = new LinkedHashMap<>();
  private final List<int[]> parts = new ArrayList<>();
  private int count;

  Casting(Reduction reduction) {
    this.reduction = reduction;
    x = new long[Math.toIntExact(reduction.pointCount())];
    y = new long[x.length];
    List<Role> roles = reduction.roles();
    for (Plan.Unit unit : reduction.plan().units()) {
      Mould mould = reduction.mould(unit.role());
      int form = roles.indexOf(unit.role());
      int owner = owners.computeIfAbsent(unit.owner().name(), name -> owners.size());
      reduction
          .plan()
          .copies(unit)
          .forEach(pose -> parts.add(Circuit.part(form, owner, cast(mould, pose))));
    }
    reduction.filler().forEach(this::add);
    if (count != x.length) {
      throw new IllegalStateException("expected " + x.length + " points, and made " + count);
    }
  }

  private int[] cast(Mould mould, Pose pose) {
    int[] numbers = new int[mould.points.size()];
    for (int i = 0; i < numbers.length; i++) {
      Point point = pose.apply(mould.points.get(i));
      numbers[i] = mould.shared.get(i) ? triangles.computeIfAbsent(point, this::add) : add(point);
    }
    mould.boundary.forEach(end -> boundary.add(numbers[end]));
    mould.slits.forEach(end -> slits.add(numbers[end]));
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

  Circuit circuit() {
    return new Circuit(
        Circuit.Logic.of(reduction.formula()),
        reduction.plan().probes().stream()
            .map(p -> new Circuit.Probe(p.literal(), requireNonNull(triangles.get(p.tip()))))
            .toList(),
        reduction.roles().stream().map(role -> reduction.mould(role).form()).toList(),
        List.copyOf(owners.keySet()),
        parts);
  }
}
