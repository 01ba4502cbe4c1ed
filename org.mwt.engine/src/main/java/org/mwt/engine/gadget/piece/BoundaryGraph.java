package org.mwt.engine.gadget.piece;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mwt.engine.finding.Site;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** The points and edges of a piece's boundaries, each with the place of its first mention. */
final class BoundaryGraph {
  private final Map<Point, Site> points = new LinkedHashMap<>();
  private final Map<Edge, Site> edges = new LinkedHashMap<>();
  private final Map<Point, List<Point>> neighbours = new HashMap<>();

  BoundaryGraph(Piece piece) {
    for (int path = 0; path < piece.boundaries().size(); path++) {
      List<Point> boundary = piece.boundaries().get(path);
      for (int i = 0; i < boundary.size(); i++) {
        points.putIfAbsent(boundary.get(i), Site.point(path, i));
        if (i > 0) {
          add(
              new Edge(boundary.get(i - 1), boundary.get(i)),
              new Site(Site.Kind.EDGE, path, i - 1));
        }
      }
    }
  }

  private void add(Edge edge, Site site) {
    if (edges.putIfAbsent(edge, site) == null) {
      neighbours.computeIfAbsent(edge.a(), key -> new ArrayList<>(2)).add(edge.b());
      neighbours.computeIfAbsent(edge.b(), key -> new ArrayList<>(2)).add(edge.a());
    }
  }

  Set<Point> points() {
    return points.keySet();
  }

  Set<Edge> edges() {
    return edges.keySet();
  }

  List<Point> neighbours(Point point) {
    return neighbours.getOrDefault(point, List.of());
  }

  Site site(Point point) {
    return points.getOrDefault(point, Site.WHOLE);
  }

  Site site(Edge edge) {
    return edges.getOrDefault(edge, Site.WHOLE);
  }
}
