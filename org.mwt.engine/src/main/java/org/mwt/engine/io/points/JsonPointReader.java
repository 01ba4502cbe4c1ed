package org.mwt.engine.io.points;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;

/** Reads the instances of the CG:SHOP challenges, and plain JSON lists of points. */
final class JsonPointReader {
  private final InputText source;
  private final Json json;
  private final Coordinates points;
  private final List<BigDecimal> xs = new ArrayList<>();
  private final List<BigDecimal> ys = new ArrayList<>();
  private final IntStream.Builder forced = IntStream.builder();
  private final IntStream.Builder outline = IntStream.builder();
  private boolean found;

  private JsonPointReader(InputText source) {
    this.source = source;
    json = new Json(source);
    points = new Coordinates(source);
  }

  static PointFile read(InputText source) {
    JsonPointReader reader = new JsonPointReader(source);
    reader.json.document(reader::instance);
    return reader.result();
  }

  private void instance() throws IOException {
    if (json.at(JsonToken.BEGIN_ARRAY)) {
      list();
      return;
    }
    json.object(
        Map.of(
            "points_x", () -> column(xs),
            "points_y", () -> column(ys),
            "x", () -> column(xs),
            "y", () -> column(ys),
            "points", this::list,
            "outer_boundary", this::ringOfPoints,
            "holes", () -> json.array(this::ringOfPoints),
            "region_boundary", this::ringOfPositions,
            "additional_constraints", () -> json.edges(forced)));
    if (xs.size() != ys.size()) {
      throw json.fault("there are " + xs.size() + " values of x, but " + ys.size() + " of y");
    } else if (!found) {
      throw json.fault("expected 'points_x' and 'points_y', or 'points'");
    } else if (!xs.isEmpty() && points.size() > 0) {
      throw json.fault("the points are given in two ways");
    }
    for (int i = 0; i < xs.size(); i++) {
      points.add(xs.get(i), json::line);
      points.add(ys.get(i), json::line);
    }
  }

  private void column(List<BigDecimal> values) throws IOException {
    if (!values.isEmpty()) {
      throw json.fault("the points are given in two ways");
    }
    found = true;
    json.array(() -> values.add(json.number()));
  }

  private void list() throws IOException {
    found = true;
    json.array(this::point);
  }

  private void point() throws IOException {
    List<BigDecimal> x = new ArrayList<>();
    List<BigDecimal> y = new ArrayList<>();
    if (json.at(JsonToken.BEGIN_ARRAY)) {
      json.array(() -> (x.isEmpty() ? x : y).add(json.number()));
    } else {
      json.object(Map.of("x", () -> x.add(json.number()), "y", () -> y.add(json.number())));
    }
    if (x.size() != 1 || y.size() != 1) {
      throw json.fault("a point must have one x and one y");
    }
    points.add(x.get(0), json::line);
    points.add(y.get(0), json::line);
  }

  private void ringOfPoints() throws IOException {
    int first = points.size();
    list();
    addRing(IntStream.range(first, points.size()).toArray());
  }

  private void ringOfPositions() throws IOException {
    IntStream.Builder ring = IntStream.builder();
    json.array(() -> ring.add(json.position()));
    addRing(ring.build().toArray());
  }

  private void addRing(int[] ring) {
    for (int i = 0; i < ring.length; i++) {
      outline.add(ring[i]).add(ring[(i + 1) % ring.length]);
    }
  }

  private PointFile result() {
    return new PointFile(points.build(), known(forced), known(outline), null, source.warnings);
  }

  private int[] known(IntStream.Builder edges) {
    int[] ends = edges.build().toArray();
    for (int end : ends) {
      if (end >= points.size()) {
        throw new InputException(
            source.name, Code.SYNTAX, "a constraint " + EdgeFile.unknown(end, points.size()));
      }
    }
    return ends;
  }
}
