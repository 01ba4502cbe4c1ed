package org.mwt.dsl.ide.studio;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Numbers;
import org.mwt.dsl.xtext.model.Coordinates;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PointLiteral;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/**
 * A point that the text spells out, so that a picture can select it and move it.
 *
 * @param ranges each place that has the point; they move together
 * @param step the grid that it must stay on, in units
 */
public record Handle(Point point, List<Range> ranges, long step) {
  /**
   * Returns the points of boundaries and chains, and the positions of ports, parts and waypoints.
   */
  public static List<Handle> of(Declaration declaration) {
    Map<Point, Handle> handles = new LinkedHashMap<>();
    for (PointLiteral literal : EcoreUtil2.getAllContentsOfType(declaration, PointLiteral.class)) {
      add(literal, 1, handles);
    }
    for (Coordinates position : EcoreUtil2.getAllContentsOfType(declaration, Coordinates.class)) {
      add(position, Grid.PORT_STEP, handles);
    }
    return List.copyOf(handles.values());
  }

  private static void add(EObject written, long step, Map<Point, Handle> handles) {
    Location place = Nodes.location(written);
    read(place.text())
        .ifPresent(
            point ->
                handles.merge(
                    point,
                    new Handle(point, List.of(place.range()), step),
                    (one, other) ->
                        new Handle(
                            point,
                            Stream.concat(one.ranges.stream(), other.ranges.stream()).toList(),
                            Math.max(one.step, other.step))));
  }

  private static Optional<Point> read(String text) {
    String[] numbers = text.replaceAll("[()\\s\\p{Z}]", "").split(",", -1);
    try {
      OptionalLong x = Grid.units(Numbers.parse(numbers[0]));
      OptionalLong y = Grid.units(Numbers.parse(numbers[numbers.length - 1]));
      return numbers.length == 2 && x.isPresent() && y.isPresent()
          ? Optional.of(new Point(x.getAsLong(), y.getAsLong()))
          : Optional.empty();
    } catch (LimitException noPlainNumber) {
      return Optional.empty();
    }
  }

  /** Returns the edits that move the point to the nearest place on its grid. */
  public List<TextEdit> moveTo(Point target) {
    Point snapped =
        new Point(
            Math.floorDiv(target.x() + step / 2, step) * step,
            Math.floorDiv(target.y() + step / 2, step) * step);
    return ranges.stream().map(range -> new TextEdit(range, snapped.toString())).toList();
  }
}
