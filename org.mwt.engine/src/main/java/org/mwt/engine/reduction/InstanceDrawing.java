package org.mwt.engine.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.picture.scene.SvgWriter;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;

/** Draws a layout: a small one with every point, a large one as lines along its tubes. */
public final class InstanceDrawing {
  private static final long MOST_DRAWN_POINTS = 15_000;
  private static final double PEN = 0.45;

  /** A usual letter's width, over its height. */
  private static final double LETTER_WIDTH = 0.7;

  /** A file is made large enough for letters of so many pixels, up to a size that browsers show. */
  private static final double LETTER_PIXELS = 10;

  private static final double MOST_PIXELS = 30_000;

  private final Reduction reduction;
  private final RoleLayout plan;

  InstanceDrawing(Reduction reduction) {
    this.reduction = reduction;
    this.plan = reduction.plan();
  }

  Content svg(String title) {
    return legible(Figure.of(title, scene()), letters());
  }

  /** Returns the SVG of a figure of one panel, whose smallest letters have this height. */
  public static Content legible(Figure figure, double letters) {
    Extent extent = figure.panels().get(0).scene().extent();
    double length = Math.max(extent.width(), extent.height());
    return SvgWriter.sheet(figure, Math.min(LETTER_PIXELS / letters, MOST_PIXELS / length));
  }

  /** Returns the height of the smallest label. */
  private double letters() {
    return plan.labels().stream()
        .mapToDouble(label -> (double) label.size() / Grid.ONE)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  Scene scene() {
    Scene parts = reduction.pointCount() <= MOST_DRAWN_POINTS ? detailed() : schematic();
    return parts.with(plan.labels().stream().flatMap(InstanceDrawing::shapes).toList());
  }

  /** The sign of a negated rail stands before the name, in the ink of the inverters. */
  private static Stream<Shape> shapes(RoleLayout.Label label) {
    boolean negated = label.text().startsWith("!");
    String name = label.text().substring(negated ? 1 : 0);
    double size = (double) label.size() / Grid.ONE;
    double x = label.place().drawX();
    double y = label.place().drawY();
    Shape text = new Shape.Label(Ink.LABEL, name, x, y, size);
    double before = x - LETTER_WIDTH * size * (name.length() + 1) / 2;
    return negated
        ? Stream.of(new Shape.Label(Ink.FAULT, "¬", before, y, size), text)
        : Stream.of(text);
  }

  private Scene detailed() {
    Map<List<Object>, Scene> stamps = new HashMap<>();
    List<Shape> shapes = new ArrayList<>();
    for (RoleLayout.Unit unit : plan.units()) {
      boolean variable = unit.owner().variable();
      Scene stamp =
          stamps.computeIfAbsent(
              List.of(unit.role(), variable),
              key -> stamp(reduction.numbered(unit.role()), variable ? Ink.TERMINAL : Ink.PART));
      plan.copies(unit).forEach(pose -> shapes.add(new Shape.Stamp(stamp, pose)));
      if (unit.role().name().equals("inverter")) {
        Box box = unit.pose().apply(Box.around(reduction.numbered(unit.role()).points));
        Point middle = new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
        shapes.add(new Shape.Label(Ink.FAULT, "¬", middle.drawX(), middle.drawY(), letters()));
      }
    }
    Extent extent = new Scene(shapes, PEN).extent();
    shapes.add(
        new Shape.Dots(
            Ink.GUIDE,
            reduction.filler().stream()
                .filter(p -> p.drawX() > extent.minX() && p.drawX() < extent.maxX())
                .filter(p -> p.drawY() > extent.minY() && p.drawY() < extent.maxY())
                .toList()));
    return new Scene(shapes, PEN);
  }

  private static Scene stamp(NumberedGadget numbered, Ink area) {
    List<Shape> shapes = new ArrayList<>();
    for (Placed placed : numbered.pieces) {
      shapes.add(new Shape.Polyline(area, placed.pose().apply(placed.piece().ring()), true));
    }
    for (Placed placed : numbered.pieces) {
      for (List<Point> path : placed.piece().piece().boundaries()) {
        shapes.add(new Shape.Polyline(Ink.BOUNDARY, placed.pose().apply(path), false));
      }
    }
    shapes.add(new Shape.Dots(Ink.POINT, numbered.points));
    return new Scene(shapes, PEN);
  }

  private Scene schematic() {
    Map<Role, List<Point>> spines = new HashMap<>();
    List<Point> variables = new ArrayList<>();
    List<Point> clauses = new ArrayList<>();
    List<Point> junctions = new ArrayList<>();
    List<Point> inverters = new ArrayList<>();
    for (RoleLayout.Unit unit : plan.units()) {
      Role role = unit.role();
      List<Point> spine = spines.computeIfAbsent(role, key -> spine(reduction.numbered(role)));
      List<Point> ends = unit.owner().variable() ? variables : clauses;
      if (role.equals(plan.wires().wire())) {
        ends.add(unit.pose().apply(role.port("a").tip()));
        ends.add(plan.last(unit).apply(role.port("b").tip()));
      } else if (!role.name().equals("insulator")) {
        ends.addAll(unit.pose().apply(spine));
      }
      if (role.name().endsWith("Tap") || role.name().equals("inverter")) {
        (role.name().endsWith("Tap") ? junctions : inverters).add(unit.pose().apply(spine.get(1)));
      }
    }
    // Legs run through parts of the variables, so they are drawn over those.
    for (RoleLayout.Leg leg : plan.legs()) {
      Edge.along(leg.line()).forEach(stretch -> clauses.addAll(List.of(stretch.a(), stretch.b())));
    }
    double pen = Math.min(letters() / 4, (double) plan.wires().period() / Grid.ONE);
    return new Scene(
        List.of(
            new Shape.Segments(Ink.RIVAL, variables),
            new Shape.Segments(Ink.DIAGONAL, clauses),
            new Shape.Dots(Ink.LABEL, junctions),
            new Shape.Dots(Ink.FAULT, inverters)),
        pen);
  }

  /** Returns segments from the ports of each piece to its hub. Straight runs make one segment. */
  static List<Point> spine(NumberedGadget numbered) {
    List<Point> ends = new ArrayList<>();
    for (Placed placed : numbered.pieces) {
      List<Port> ports = placed.ports();
      boolean straight =
          numbered.pieces.size() > 1
              && ports.size() == 2
              && ports.get(0).pose().heading() == ports.get(1).pose().heading();
      int last = ends.size() - 1;
      if (straight
          && last > 0
          && ends.get(last).equals(ports.get(0).tip())
          && Point.orientation(ends.get(last - 1), ends.get(last), ports.get(1).tip()) == 0) {
        ends.set(last, ports.get(1).tip());
      } else if (straight) {
        ends.addAll(List.of(ports.get(0).tip(), ports.get(1).tip()));
      } else if (abreast(ports)) {
        ends.addAll(comb(ports));
      } else {
        Point hub = hub(placed);
        ports.forEach(port -> ends.addAll(List.of(port.tip(), hub)));
      }
    }
    return ends;
  }

  private static boolean abreast(List<Port> ports) {
    Pose back = ports.get(0).pose().inverse();
    return ports.size() > 1
        && ports.stream()
            .map(port -> back.apply(port.pose()))
            .allMatch(pose -> pose.heading() == Heading.EAST && pose.position().x() == 0);
  }

  /** Returns a tooth for each of some ports that lie abreast, and the back that joins them. */
  private static List<Point> comb(List<Port> ports) {
    Pose first = ports.get(0).pose();
    Point tooth = new Point(Math.abs(first.inverse().apply(ports.get(1).tip()).y()) / 2, 0);
    List<Point> ends = new ArrayList<>();
    for (Port port : ports) {
      ends.addAll(List.of(port.tip(), port.pose().apply(tooth)));
      ends.addAll(List.of(port.pose().apply(tooth), first.apply(tooth)));
    }
    return ends;
  }

  /** Returns where the axes of a piece's ports meet, or else the middle of the piece. */
  private static Point hub(Placed placed) {
    Box box = placed.box();
    long x = (box.minX() + box.maxX()) / 2;
    long y = (box.minY() + box.maxY()) / 2;
    List<Port> ports = placed.ports();
    long[] xs =
        ports.stream()
            .filter(p -> !p.pose().heading().horizontal())
            .mapToLong(p -> p.tip().x())
            .toArray();
    long[] ys =
        ports.stream()
            .filter(p -> p.pose().heading().horizontal())
            .mapToLong(p -> p.tip().y())
            .toArray();
    return new Point(
        xs.length == 0 ? x : Arrays.stream(xs).sum() / xs.length,
        ys.length == 0 ? y : Arrays.stream(ys).sum() / ys.length);
  }
}
