package org.mwt.engine.io.points;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.ValueTree;

/** Reads GeoJSON and Esri's JSON. Lines become forced edges, and polygons the area. */
final class GeoJsonReader {
  private final ValueTree tree;
  private final Geometry geometry;
  private int empty = -1;

  private GeoJsonReader(ValueTree tree) {
    this.tree = tree;
    geometry = new Geometry(tree.source);
  }

  /** Whether a value is a geometry, a feature, a collection, or a list of those. */
  static boolean holds(ValueTree tree, int value) {
    int first =
        tree.depth(value) == 1 && tree.items(value).length > 0 ? tree.items(value)[0] : value;
    int type = tree.member(first, "type");
    if (tree.member(first, "features") >= 0 || tree.member(first, "rings") >= 0) {
      return tree.member(first, "points") < 0 && tree.member(first, "points_x") < 0;
    }
    return type >= 0
        && tree.text(type).matches("Feature|GeometryCollection|(Multi)?(Point|LineString|Polygon)")
        && Stream.of("coordinates", "geometry", "geometries")
            .anyMatch(key -> tree.member(first, key) >= 0);
  }

  static PointFile read(ValueTree tree, int value) {
    GeoJsonReader reader = new GeoJsonReader(tree);
    reader.object(value);
    if (reader.empty >= 0) {
      tree.source.warn(tree.line(reader.empty), "empty", "features without a geometry are skipped");
    }
    return reader.geometry.build();
  }

  /** Reads lists of points: as points, lines or rings, by whether they have 1, 2 or more. */
  static PointFile readPaths(ValueTree tree, int value) {
    GeoJsonReader reader = new GeoJsonReader(tree);
    reader.paths(value);
    PointFile file = reader.geometry.build();
    if (file.hasEdges()) {
      tree.source.note(
          tree.line(value),
          file.outline().length > 0
              ? "the inner lists are taken for the rings of a polygon"
              : "the inner lists are taken for segments");
    }
    return PointFile.of(tree.source, file.points(), file.forced(), file.outline(), null);
  }

  private void paths(int value) {
    for (int item : tree.items(value)) {
      if (tree.depth(item) > 2) {
        paths(item);
      } else {
        geometry.path(path(item), tree.items(item).length > 2);
      }
    }
  }

  private void object(int value) {
    if (!tree.isList(value)) {
      empty = empty < 0 ? value : empty;
      return;
    } else if (!tree.isObject(value)) {
      Arrays.stream(tree.items(value)).forEach(this::object);
      return;
    }
    for (String key : List.of("features", "geometry", "geometries")) {
      if (tree.member(value, key) >= 0) {
        object(tree.member(value, key));
        return;
      }
    }
    int type = tree.member(value, "type");
    int x = tree.member(value, "x");
    int y = tree.member(value, "y");
    if (type >= 0 && tree.member(value, "coordinates") >= 0) {
      shape(tree.text(type), tree.member(value, "coordinates"));
    } else if (tree.member(value, "rings") >= 0) {
      shape("Polygon", tree.member(value, "rings"));
    } else if (tree.member(value, "paths") >= 0) {
      shape("MultiLineString", tree.member(value, "paths"));
    } else if (x >= 0 && y >= 0) {
      geometry.point(new int[] {tree.from(x), tree.to(x), tree.from(y), tree.to(y)});
    } else {
      throw tree.fault(value, "expected a geometry with 'type' and 'coordinates'");
    }
  }

  private void shape(String type, int coordinates) {
    if (!tree.isList(coordinates)) {
      throw tree.fault(coordinates, "the coordinates must be a list");
    }
    int[] parts = tree.items(coordinates);
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> geometry.point(point(coordinates));
      case "multipoint" -> path(coordinates).forEach(geometry::point);
      case "linestring" -> geometry.path(path(coordinates), false);
      case "multilinestring" -> Arrays.stream(parts).forEach(part -> shape("LineString", part));
      case "polygon" -> Arrays.stream(parts).forEach(part -> geometry.path(path(part), true));
      case "multipolygon" -> Arrays.stream(parts).forEach(part -> shape("Polygon", part));
      default ->
          throw tree.fault(coordinates, InputText.quote(type) + " is no geometry of GeoJSON");
    }
  }

  private List<int[]> path(int list) {
    if (!tree.isList(list)) {
      throw tree.fault(list, "expected a list of points");
    }
    return Arrays.stream(tree.items(list)).mapToObj(this::point).toList();
  }

  private int[] point(int list) {
    int[] parts = tree.items(list);
    if (parts.length < 2 || parts.length > 4) {
      throw tree.fault(list, "a point must have one x and one y");
    } else if (parts.length > 2) {
      geometry.dropHeight(tree.from(list));
    }
    return new int[] {
      tree.from(parts[0]), tree.to(parts[0]), tree.from(parts[1]), tree.to(parts[1])
    };
  }
}
