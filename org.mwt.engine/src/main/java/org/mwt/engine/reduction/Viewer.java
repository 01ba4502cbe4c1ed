package org.mwt.engine.reduction;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.page.InstancePage;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;

/** Writes a page that holds each gadget once, and draws only what is in view. */
final class Viewer {

  private final Reduction reduction;
  private final RoleLayout plan;

  Viewer(Reduction reduction) {
    this.reduction = reduction;
    this.plan = reduction.plan();
  }

  void write(String title, Writer out) throws IOException {
    InstancePage.of(json -> writeLayout(title, json), Content.of("null")).writeTo(out);
  }

  private void writeLayout(String title, Writer out) throws IOException {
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
    json.endArray().name("legs").beginArray();
    for (RoleLayout.Leg leg : plan.legs()) {
      json.beginArray().value(owners.get(leg.clause()));
      for (Point point : leg.line()) {
        writePoint(point, json);
      }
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
      writePoints(role.gadget().ports().stream().map(Port::tip).toList(), json.name("tips"));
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
