package org.mwt.engine.certificate;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;

/** How a certificate writes its values. Numbers are decimal strings, which no reader rounds. */
final class JsonForms {
  private static final int DECIMALS = 12;
  private static final int LINE = 100;

  private JsonForms() {}

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> form) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(form.apply(item)));
    return array;
  }

  static JsonArray point(Point point) {
    return array(List.of(point.x(), point.y()), units -> new JsonPrimitive(Grid.text(units)));
  }

  static JsonArray points(List<Point> points) {
    return array(points, JsonForms::point);
  }

  /** Adds a pose to an object, and returns that. */
  static JsonObject posed(JsonObject json, Pose pose) {
    json.add("at", point(pose.position()));
    json.addProperty("heading", pose.heading().toString());
    return json;
  }

  static JsonObject object(String key, String value) {
    JsonObject json = new JsonObject();
    json.addProperty(key, value);
    return json;
  }

  static JsonObject bounds(RootSum value) {
    JsonObject json = object("low", value.round(DECIMALS, RoundingMode.FLOOR).toPlainString());
    json.addProperty("high", value.round(DECIMALS, RoundingMode.CEILING).toPlainString());
    return json;
  }

  /** Returns a lower bound of a positive number that is positive too. */
  static String below(RootSum positive) {
    BigDecimal bound = positive.round(DECIMALS, RoundingMode.FLOOR);
    while (bound.signum() == 0 && positive.signum() > 0) {
      bound = positive.round(bound.scale() + DECIMALS, RoundingMode.FLOOR);
    }
    return bound.toPlainString();
  }

  /** Returns the text of a file, in which each value that is short enough has one line. */
  static String text(JsonElement json) {
    return text(json, "\n") + "\n";
  }

  private static String text(JsonElement json, String lineBreak) {
    if (json.isJsonPrimitive()) {
      return json.toString();
    }
    String inner = lineBreak + "  ";
    List<String> members = new ArrayList<>();
    if (json instanceof JsonObject object) {
      object
          .asMap()
          .forEach((key, value) -> members.add(new JsonPrimitive(key) + ": " + text(value, inner)));
    } else {
      json.getAsJsonArray().forEach(value -> members.add(text(value, inner)));
    }
    String line = String.join(", ", members);
    String body =
        inner.length() + line.length() <= LINE
            ? line
            : inner + String.join("," + inner, members) + lineBreak;
    return json.isJsonObject() ? "{" + body + "}" : "[" + body + "]";
  }
}
