package org.mwt.engine.picture.drawing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * Draws a layout as parts and states in place of points. A piece is a box, with a line from each
 * port to its middle in the colour of that port's state. A straight run of equal pieces is one box.
 */
public final class Schematic {
  /** More labels than this would hide the picture. */
  private static final int MOST_LABELS = 60;

  private final Layout layout;
  private final Optional<BitSet> states;
  private final double extent;
  private final List<Shape> areas = new ArrayList<>();
  private final List<Shape> breaches = new ArrayList<>();
  private final Map<Ink, List<Edge>> lines = new EnumMap<>(Ink.class);
  private final Map<Integer, Box> parts = new TreeMap<>();
  private final Map<Integer, Box> largest = new HashMap<>();
  private final Map<PieceAnalysis, Box> boxes = new HashMap<>();

  private final List<Hub> hubs = new ArrayList<>();

  /**
   * The middle of a piece that does more than pass a state on. It has no name if its part is
   * labelled.
   */
  private record Hub(Point place, String name) {}

  /** Takes the terminals that are R, if states are to be shown. */
  public Schematic(Layout layout, Optional<BitSet> states) {
    this.layout = layout;
    this.states = states;
    this.extent = extent(layout);
    List<Placed> pieces = layout.pieces();
    for (int first = 0; first < pieces.size(); ) {
      int last = first;
      while (last + 1 < pieces.size() && continues(last)) {
        last++;
      }
      draw(first, last);
      first = last + 1;
    }
  }

  /** Returns the longer side of a layout's box. */
  static double extent(Layout layout) {
    Box box = Layout.box(layout.pieces().stream());
    return (double) Math.max(box.width(), box.height()) / Grid.ONE;
  }

  public Scene scene() {
    List<Shape> shapes = new ArrayList<>(areas);
    shapes.addAll(breaches);
    lines.forEach((ink, edges) -> shapes.add(Shape.Segments.of(ink, edges)));
    double size = Math.max(3, extent / 45);
    shapes.add(new Shape.Dots(Ink.POINT, hubs.stream().map(Hub::place).toList()));
    List<Shape> labels = columnLabels(layout, states, size);
    if (parts.size() <= MOST_LABELS) {
      parts.forEach(
          (number, box) -> {
            Part part = layout.assembly().parts().get(number);
            if (part.block() instanceof Assembly) {
              shapes.add(new Shape.Polyline(Ink.GUIDE, corners(box), true));
            }
            // A route has no name of its own.
            if (!(part.block() instanceof Chain chain && chain.runs().size() > 1)) {
              addIfFree(labels, name(part, box, requireNonNull(largest.get(number)), size));
            }
          });
    }
    for (Hub hub : hubs.size() <= MOST_LABELS ? hubs : List.<Hub>of()) {
      if (!hub.name().isEmpty() && !addIfFree(labels, name(hub, 1, size))) {
        addIfFree(labels, name(hub, -1, size));
      }
    }
    shapes.addAll(labels);
    Box all = parts.values().stream().reduce(Box::union).orElseThrow();
    if (states.isPresent()) {
      double x = (double) all.minX() / Grid.ONE;
      double y = (double) all.maxY() / Grid.ONE + 2.6 * size;
      shapes.add(new Shape.Label(Ink.LEFT, "state L", x + 2 * size, y, size));
      shapes.add(new Shape.Label(Ink.RIGHT, "state R", x + 6.5 * size, y, size));
      if (!breaches.isEmpty()) {
        shapes.add(new Shape.Label(Ink.FAULT, "breach", x + 11 * size, y, size));
      }
    }
    return new Scene(shapes, extent / 900);
  }

  /**
   * An assembly gets a frame and is named inside it, if there is room; any other part beside its
   * longest box.
   */
  private static Shape name(Part part, Box box, Box longest, double size) {
    boolean framed = part.block() instanceof Assembly;
    Box at = framed ? box : longest;
    double x = (at.minX() + at.maxX()) / 2.0 / Grid.ONE;
    double y = (at.minY() + at.maxY()) / 2.0 / Grid.ONE;
    if (framed) {
      double width = (double) box.width() / Grid.ONE;
      double height = (double) box.height() / Grid.ONE;
      if (Math.min(width, height) > 5 * size) {
        y += height / 2 - Math.min(height / 4, 4 * size);
      } else if (width >= height) {
        x -= width / 4;
        y += height / 2 + 0.7 * size;
      } else {
        x += width / 2 + size * (0.4 + 0.25 * part.name().length());
        y += height / 4;
      }
    } else if (at.width() >= at.height()) {
      y = (double) at.minY() / Grid.ONE - 0.7 * size;
    } else {
      x = (double) at.maxX() / Grid.ONE + size * (0.4 + 0.25 * part.name().length());
    }
    return new Shape.Label(Ink.GUIDE, part.name(), x, y, 0.85 * size);
  }

  /** Names a hub above it: to the right if the side is 1, and to the left if it is −1. */
  private static Shape name(Hub hub, int side, double size) {
    return new Shape.Label(
        Ink.LABEL,
        hub.name(),
        hub.place().drawX() + side * size * (0.5 + 0.22 * hub.name().length()),
        hub.place().drawY() + 0.8 * size,
        0.8 * size);
  }

  /** Adds a label unless it would cover an earlier one. */
  private static boolean addIfFree(List<Shape> labels, Shape label) {
    Extent own = Extent.of(label);
    boolean free =
        labels.stream()
            .map(Extent::of)
            .noneMatch(
                other ->
                    own.minX() < other.maxX()
                        && other.minX() < own.maxX()
                        && own.minY() < other.maxY()
                        && other.minY() < own.maxY());
    if (free) {
      labels.add(label);
    }
    return free;
  }

  private boolean continues(int piece) {
    Placed one = layout.pieces().get(piece);
    Placed next = layout.pieces().get(piece + 1);
    List<Port> ports = one.piece().ports();
    return one.piece().equals(next.piece())
        && one.path().top() == next.path().top()
        && ports.size() == 2
        && ports.get(0).pose().heading() == ports.get(1).pose().heading()
        && ports.get(0).pose().inverse().apply(ports.get(1).tip()).y() == 0
        && layout.terminals(piece)[1] == layout.terminals(piece + 1)[0]
        && row(piece) == row(piece + 1)
        && row(piece) % 3 == 0;
  }

  private int row(int piece) {
    return states.isPresent() ? Minimum.row(states.get(), layout.terminals(piece)) : 0;
  }

  private Box box(Placed placed) {
    return placed
        .pose()
        .apply(boxes.computeIfAbsent(placed.piece(), piece -> Box.around(piece.piece().points())));
  }

  private void draw(int first, int last) {
    Placed placed = layout.pieces().get(first);
    Box box = box(placed).union(box(layout.pieces().get(last)));
    parts.merge(placed.path().top(), box, Box::union);
    largest.merge(
        placed.path().top(),
        box,
        (one, other) -> other.width() + other.height() > one.width() + one.height() ? other : one);
    List<Port> ports =
        last == first
            ? placed.ports()
            : List.of(placed.ports().get(0), layout.pieces().get(last).ports().get(1));
    boolean breached =
        states.isPresent()
            && placed.piece().claims().isBreach(States.word(row(first), ports.size()));
    Point hub = hub(ports, box);
    if (!Set.copyOf(placed.piece().claims().allowed()).equals(Set.of("LL", "RR"))) {
      hubs.add(
          new Hub(
              hub,
              layout.assembly().parts().get(placed.path().top()).block() instanceof Block.Single
                  ? ""
                  : placed.piece().name()));
    }
    for (int port = 0; port < ports.size(); port++) {
      Edge arm = new Edge(ports.get(port).tip(), hub);
      Box band = arm.box().grown(ports.get(port).terminal().corner().y());
      Box cut =
          new Box(
              Math.max(band.minX(), box.minX()),
              Math.max(band.minY(), box.minY()),
              Math.min(band.maxX(), box.maxX()),
              Math.min(band.maxY(), box.maxY()));
      (breached ? breaches : areas)
          .add(new Shape.Polyline(breached ? Ink.FAULT_AREA : Ink.PART, corners(cut), true));
      Ink ink =
          states.isEmpty()
              ? Ink.BOUNDARY
              : States.right(row(first), port, ports.size()) ? Ink.RIGHT : Ink.LEFT;
      lines.computeIfAbsent(ink, key -> new ArrayList<>()).add(arm);
    }
  }

  /** Returns where the centre lines of the ports meet, or else the middle of the box. */
  private static Point hub(List<Port> ports, Box box) {
    long x =
        ports.stream()
            .filter(port -> !port.pose().heading().horizontal())
            .mapToLong(port -> port.tip().x())
            .findFirst()
            .orElse((box.minX() + box.maxX()) / 2);
    long y =
        ports.stream()
            .filter(port -> port.pose().heading().horizontal())
            .mapToLong(port -> port.tip().y())
            .findFirst()
            .orElse((box.minY() + box.maxY()) / 2);
    return new Point(x, y);
  }

  private static List<Point> corners(Box box) {
    return List.of(
        new Point(box.minX(), box.minY()),
        new Point(box.maxX(), box.minY()),
        new Point(box.maxX(), box.maxY()),
        new Point(box.minX(), box.maxY()));
  }

  /**
   * Names the columns of the table: a port just outside its triangle, a shown joint to its left.
   */
  static List<Shape> columnLabels(Layout layout, Optional<BitSet> states, double size) {
    List<Port> columns = layout.assembly().columns();
    List<Shape> labels = new ArrayList<>();
    for (int i = 0; i < Math.min(columns.size(), MOST_LABELS); i++) {
      Port port = columns.get(i);
      String text =
          port.name()
              + states
                  .map(right -> right.get(layout.terminalAt(port.pose())) ? ": R" : ": L")
                  .orElse("");
      boolean open = i < layout.assembly().ports().size();
      Heading away = port.pose().heading().turned(!open ? 1 : port.sense() == Sense.IN ? 2 : 0);
      Point corner = port.terminal().corner();
      double distance =
          (open ? corner.drawX() : corner.drawY())
              + size * (away.horizontal() ? 0.4 + 0.3 * text.length() : 0.9);
      Point unit = away.rotate(new Point(1, 0));
      labels.add(
          new Shape.Label(
              Ink.LABEL,
              text,
              port.tip().drawX() + distance * unit.x(),
              port.tip().drawY() + distance * unit.y(),
              size));
    }
    return labels;
  }
}
