package org.mwt.dsl.ide.studio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** The points that a declaration spells out. They can be selected and moved. */
final class VertexBoard implements Board {
  private final Map<Point, Handle> handles = new LinkedHashMap<>();

  VertexBoard(List<Handle> all) {
    all.forEach(handle -> handles.put(handle.point(), handle));
  }

  Optional<Handle> handle(Point point) {
    return Optional.ofNullable(handles.get(point));
  }

  /** Returns the selected points that the text has. */
  List<Point> points(Set<Picked> selection) {
    return handles.keySet().stream()
        .filter(point -> selection.contains(new Picked.Vertex(point)))
        .toList();
  }

  static Set<Picked> vertices(Stream<Point> points) {
    return points.map(Picked.Vertex::new).collect(Collectors.toUnmodifiableSet());
  }

  /** Returns the edits that take points to their images. */
  List<TextEdit> move(Map<Point, Point> images) {
    return handles.values().stream()
        .flatMap(
            handle ->
                Stream.ofNullable(images.get(handle.point()))
                    .filter(image -> !image.equals(handle.point()))
                    .flatMap(image -> handle.moveTo(image).stream()))
        .toList();
  }

  /** Returns where the selected points come to lie, each on its own grid. */
  Map<Point, Point> images(Set<Picked> selection, Point by) {
    return points(selection).stream()
        .collect(
            Collectors.toMap(
                point -> point,
                point -> Pointer.snap(point.plus(by), handle(point).orElseThrow().step())));
  }

  @Override
  public Optional<Picked> at(Pointer pointer) {
    return pointer.nearest(handles.keySet().stream()).map(Picked.Vertex::new);
  }

  @Override
  public Set<Picked> within(Box box) {
    return vertices(handles.keySet().stream().filter(point -> box.meets(Box.of(point))));
  }

  @Override
  public Optional<Point> pointAt(int cursor) {
    return handles.values().stream()
        .filter(handle -> handle.ranges().stream().anyMatch(range -> range.touches(cursor)))
        .map(Handle::point)
        .findFirst();
  }

  @Override
  public Optional<Range> source(Picked picked) {
    return picked instanceof Picked.Vertex vertex
        ? handle(vertex.point()).map(handle -> handle.ranges().get(0))
        : Optional.empty();
  }

  @Override
  public String describe(Set<Picked> selection) {
    return describe(points(selection));
  }

  static String describe(List<Point> points) {
    return switch (points.size()) {
      case 0 -> "";
      case 1 -> points.get(0).toString();
      case 2 ->
          points.get(0)
              + " and "
              + points.get(1)
              + ", "
              + length(new Edge(points.get(0), points.get(1)))
              + " apart";
      default -> points.size() + " points";
    };
  }

  static String length(Edge edge) {
    return edge.length().round(Grid.DECIMALS).toPlainString();
  }

  @Override
  public List<Shape> marks(Set<Picked> selection) {
    return List.of(new Shape.Dots(Ink.RIGHT, points(selection)));
  }

  @Override
  public Revision drag(Picked grabbed, Set<Picked> selection, Pointer from, Pointer to) {
    return nudge(selection, to.snapped().minus(((Picked.Vertex) grabbed).point()));
  }

  @Override
  public Revision nudge(Set<Picked> selection, Point by) {
    Map<Point, Point> images = images(selection, by);
    List<Point> moved = images.values().stream().sorted().toList();
    return Revision.of(move(images), vertices(moved.stream()), describe(moved));
  }
}
