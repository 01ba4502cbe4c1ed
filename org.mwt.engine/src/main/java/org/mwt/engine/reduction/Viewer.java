package org.mwt.engine.reduction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;

/** Writes a page that holds each gadget once, and draws only what is in view. */
final class Viewer {
  private static final String PLACE_OF_DATA = "LAYOUT";

  private final Reduction reduction;
  private final RoleLayout plan;

  Viewer(Reduction reduction) {
    this.reduction = reduction;
    this.plan = reduction.plan();
  }

  void write(String title, Writer out) throws IOException {
    String page;
    try (InputStream in = requireNonNull(Viewer.class.getResourceAsStream("viewer.html"))) {
      page = new String(in.readAllBytes(), UTF_8);
    }
    int place = page.indexOf(PLACE_OF_DATA);
    out.write(page, 0, place);
    JsonWriter json = new JsonWriter(out);
    json.setHtmlSafe(true);
    json.beginObject().name("title").value(title).name("points").value(reduction.pointCount());
    writeRoles(json.name("roles"));
    Map<RoleLayout.Owner, Integer> owners = new LinkedHashMap<>();
    plan.units().forEach(unit -> owners.putIfAbsent(unit.owner(), owners.size()));
    json.name("owners").beginArray();
    for (RoleLayout.Owner owner : owners.keySet()) {
      json.beginArray().value(owner.name()).value(owner.variable()).endArray();
    }
    json.endArray().name("units").beginArray();
    List<Role> roles = reduction.roles();
    for (RoleLayout.Unit unit : plan.units()) {
      json.beginArray().value(roles.indexOf(unit.role())).value(owners.get(unit.owner()));
      json.value(unit.pose().heading().turns()).value(unit.count());
      writePoint(unit.pose().position(), json);
      writePoint(plan.last(unit).position(), json);
      json.endArray();
    }
    json.endArray().name("labels").beginArray();
    for (RoleLayout.Label label : plan.labels()) {
      json.beginArray().value(label.text()).value(owners.get(label.owner()));
      writePoint(label.place(), json);
      json.endArray();
    }
    writePoints(reduction.filler(), json.endArray().name("free"));
    json.endObject();
    out.write(page.substring(place + PLACE_OF_DATA.length()));
  }

  private void writeRoles(JsonWriter json) throws IOException {
    json.beginArray();
    for (Role role : reduction.roles()) {
      NumberedGadget numbered = reduction.numbered(role);
      writePoints(
          numbered.points, json.beginObject().name("name").value(role.name()).name("points"));
      writePoints(
          numbered.boundary.stream().map(numbered.points::get).toList(), json.name("boundary"));
      writePoints(InstanceDrawing.spine(numbered), json.name("spine"));
      json.endObject();
    }
    json.endArray();
  }

  private static void writePoints(List<Point> points, JsonWriter json) throws IOException {
    json.beginArray();
    for (Point point : points) {
      writePoint(point, json);
    }
    json.endArray();
  }

  private static void writePoint(Point point, JsonWriter json) throws IOException {
    json.jsonValue(Grid.text(point.x())).jsonValue(Grid.text(point.y()));
  }
}
