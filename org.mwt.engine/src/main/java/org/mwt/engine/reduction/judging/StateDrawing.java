package org.mwt.engine.reduction.judging;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.reduction.InstanceDrawing;
import org.mwt.engine.reduction.folder.CircuitFile;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;

/**
 * Draws the states and the breaches of a triangulation, from the instance's folder alone: a line
 * along each wire in the colour of its state, over the triangulation itself if that is small.
 */
public final class StateDrawing {
  private static final int MOST_DRAWN_POINTS = 15_000;
  private static final int MOST_NAMED = 20;

  /** Sizes in long sides of the terminal. */
  private static final double THIN_PEN = 0.04;

  private static final double WIDE_PEN = 0.4;
  private static final double LETTERS = 2;

  private final InstanceFolder instance;
  private final CircuitFile circuit;
  private final Decoding decoding;
  private final BigDecimal scale;
  private final double side;
  private final Figure figure;

  public StateDrawing(InstanceFolder instance, Decoding decoding, String title) throws IOException {
    this.instance = instance;
    this.circuit = instance.circuit();
    this.decoding = decoding;
    scale = new BigDecimal(instance.manifest().scale());
    int[] first = CircuitFile.points(circuit.parts().get(0));
    CircuitFile.Triangle terminal = circuit.form(circuit.parts().get(0)).terminals().get(0);
    side = point(first[terminal.tip()]).estimateDistance(point(first[terminal.left()])) / Grid.ONE;
    List<Shape> shapes = new ArrayList<>();
    List<Shape> labels = new ArrayList<>();
    boolean small = instance.points().size() <= MOST_DRAWN_POINTS;
    addBreaches(shapes, labels);
    if (small) {
      addEdges(shapes);
    }
    addStates(shapes);
    addValues(labels);
    shapes.addAll(labels);
    String caption =
        "green: state L, purple: R, grey: neither, red: "
            + decoding.breaches().size()
            + (decoding.breaches().size() == 1 ? " breach" : " breaches");
    Scene scene = new Scene(shapes, side * (small ? THIN_PEN : WIDE_PEN));
    figure = new Figure(title, List.of(new Figure.Panel(caption, scene)));
  }

  public Figure figure() {
    return figure;
  }

  /** Returns the picture, large enough for its letters up to a size that browsers show. */
  public Content svg() {
    return InstanceDrawing.legible(figure, LETTERS * side);
  }

  /** Returns a point in the library's coordinates. */
  private Point point(int number) {
    return new Point(units(instance.points().x(number)), units(instance.points().y(number)));
  }

  private long units(BigDecimal coordinate) {
    return coordinate.movePointRight(Grid.DECIMALS).divideToIntegralValue(scale).longValue();
  }

  private void addBreaches(List<Shape> areas, List<Shape> labels) {
    Set<Integer> seen = new HashSet<>();
    for (Decoding.Breach breach : decoding.breaches()) {
      if (seen.add(breach.part())) {
        int[] points = CircuitFile.points(circuit.parts().get(breach.part()));
        Box box =
            Box.around(Arrays.stream(points).mapToObj(this::point).toList())
                .grown((long) (side * Grid.ONE / 2));
        List<Point> corners =
            List.of(
                new Point(box.minX(), box.minY()),
                new Point(box.maxX(), box.minY()),
                new Point(box.maxX(), box.maxY()),
                new Point(box.minX(), box.maxY()));
        areas.add(new Shape.Polyline(Ink.FAULT_AREA, corners, true));
        areas.add(new Shape.Polyline(Ink.FAULT, corners, true));
        if (decoding.breaches().size() <= MOST_NAMED) {
          Point top = new Point((box.minX() + box.maxX()) / 2, box.maxY());
          labels.add(label(Ink.FAULT, breach.owner() + ": " + breach.row(), top, 1));
        }
      }
    }
  }

  /** Draws the edges within parts. Those of holes would only hide them. */
  private void addEdges(List<Shape> shapes) throws IOException {
    List<Point> inner = new ArrayList<>();
    List<Point> boundary = new ArrayList<>();
    EdgeSet frame = new EdgeSet(instance.frame());
    Map<Integer, Set<Integer>> partsAt = new HashMap<>();
    for (int part = 0; part < circuit.parts().size(); part++) {
      int[] points = CircuitFile.points(circuit.parts().get(part));
      for (int point : points) {
        partsAt.computeIfAbsent(point, key -> new HashSet<>()).add(part);
      }
      List<Integer> own = circuit.form(circuit.parts().get(part)).boundary();
      if (own != null) {
        own.forEach(end -> boundary.add(point(points[end])));
      }
    }
    int[] ends = decoding.edges().edges();
    for (int i = 0; i < ends.length; i += 2) {
      Set<Integer> parts = partsAt.getOrDefault(ends[i], Set.of());
      if (partsAt.getOrDefault(ends[i + 1], Set.of()).stream().anyMatch(parts::contains)
          && (boundary.isEmpty() || !frame.contains(ends[i], ends[i + 1]))) {
        inner.addAll(List.of(point(ends[i]), point(ends[i + 1])));
      }
    }
    shapes.add(new Shape.Segments(Ink.GUIDE, inner));
    shapes.add(new Shape.Segments(Ink.BOUNDARY, boundary));
  }

  /** Joins each terminal of each piece to the piece's hub. */
  private void addStates(List<Shape> shapes) {
    Map<Ink, List<Point>> lines = new EnumMap<>(Ink.class);
    for (int part = 0; part < circuit.parts().size(); part++) {
      CircuitFile.Form form = circuit.form(circuit.parts().get(part));
      int[] points = CircuitFile.points(circuit.parts().get(part));
      List<List<Integer>> pieces =
          form.members().isEmpty()
              ? List.of(IntStream.range(0, form.ports()).boxed().toList())
              : form.members().stream().map(CircuitFile.Member::terminals).toList();
      for (List<Integer> piece : pieces) {
        Point hub = hub(piece.stream().map(form.terminals()::get).toList(), points);
        for (int terminal : piece) {
          char state = decoding.states(part).charAt(terminal);
          Ink ink = state == Decoding.NEITHER ? Ink.GUIDE : state == 'L' ? Ink.LEFT : Ink.RIGHT;
          lines
              .computeIfAbsent(ink, key -> new ArrayList<>())
              .addAll(List.of(point(points[form.terminals().get(terminal).tip()]), hub));
        }
      }
    }
    lines.forEach(
        (ink, ends) ->
            shapes.add(
                new Shape.Stamp(
                    new Scene(List.of(new Shape.Segments(ink, ends)), side * WIDE_PEN / 2),
                    Pose.IDENTITY)));
  }

  /** Returns where the axes of some terminals meet. A terminal's base lies along its axis. */
  private Point hub(List<CircuitFile.Triangle> terminals, int[] points) {
    List<Point> tips = new ArrayList<>();
    List<Point> level = new ArrayList<>();
    List<Point> upright = new ArrayList<>();
    for (CircuitFile.Triangle terminal : terminals) {
      Point tip = point(points[terminal.tip()]);
      tips.add(tip);
      (point(points[terminal.left()]).y() == point(points[terminal.right()]).y() ? level : upright)
          .add(tip);
    }
    return new Point(
        mean(upright.isEmpty() ? tips : upright).x(), mean(level.isEmpty() ? tips : level).y());
  }

  private static Point mean(List<Point> points) {
    Point sum = points.stream().reduce(Point.ORIGIN, Point::plus);
    return new Point(sum.x() / points.size(), sum.y() / points.size());
  }

  private void addValues(List<Shape> labels) {
    for (CircuitFile.Probe probe : circuit.probes()) {
      String value =
          decoding.assignment().map(all -> " = " + all.holds(probe.literal())).orElse("");
      labels.add(
          label(
              Ink.LABEL,
              instance.formula().text(probe.literal()) + value,
              point(probe.tip()),
              -1.5));
    }
  }

  private Shape label(Ink ink, String text, Point place, double linesAbove) {
    double letters = LETTERS * side;
    return new Shape.Label(ink, text, place.drawX(), place.drawY() + linesAbove * letters, letters);
  }
}
