package org.mwt.tests.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.certificate.Certificate;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.tests.language.Texts;

/**
 * A certificate to tamper with. A path is as the checker prints it: {@code /pieces/wire/ports/0}.
 */
record Forgery(JsonObject json) {
  static final String HEAD =
      "module test\nimport mwt.terminals\nimport mwt.wires\nimport mwt.classic\nimport mwt.compact\n";

  static Forgery of(Certificate certificate) {
    return new Forgery(
        JsonParser.parseString(certificate.files().get(Certificate.FILE).asString())
            .getAsJsonObject());
  }

  /** Returns the true certificate of the last of some declarations. */
  static Forgery of(String declarations) {
    return of(Certificate.ofTable(last(declarations), Cancellation.NEVER));
  }

  static Gadget last(String declarations) {
    CheckedFile checked = Texts.check(HEAD + declarations);
    assertEquals(List.of(), checked.problems().stream().filter(found -> found.isError()).toList());
    return checked
        .entries()
        .get(checked.entries().size() - 1)
        .subject()
        .flatMap(DeclaredValue::gadget)
        .orElseThrow();
  }

  /** Turns points as the language writes them into a JSON array. */
  static String points(String text) {
    return "["
        + text.strip()
            .replaceAll("\\)\\s+\\(", "),(")
            .replaceAll("\\(([^,]+), ([^)]+)\\)", "[\"$1\",\"$2\"]")
        + "]";
  }

  JsonElement at(String path) {
    JsonElement found = json;
    for (String key : Stream.of(path.split("/", -1)).skip(1).toList()) {
      found =
          found instanceof JsonArray array
              ? array.get(Integer.parseInt(key))
              : found.getAsJsonObject().get(key);
    }
    return found;
  }

  /** Returns the paths of all values below one. */
  List<String> paths(String path) {
    JsonElement value = at(path);
    List<String> keys =
        value instanceof JsonArray array
            ? IntStream.range(0, array.size()).mapToObj(String::valueOf).toList()
            : value instanceof JsonObject object ? List.copyOf(object.keySet()) : List.of();
    List<String> paths = new ArrayList<>();
    for (String key : keys) {
      paths.add(path + "/" + key);
      paths.addAll(paths(path + "/" + key));
    }
    return paths;
  }

  /** Returns a copy with a value, in lenient JSON, at a path; past an array's end it is added. */
  Forgery with(String path, String value) {
    Forgery copy = new Forgery(json.deepCopy());
    JsonElement parent = copy.at(path.substring(0, path.lastIndexOf('/')));
    String key = path.substring(path.lastIndexOf('/') + 1);
    if (parent instanceof JsonObject object) {
      object.add(key, JsonParser.parseString(value));
    } else if (Integer.parseInt(key) < parent.getAsJsonArray().size()) {
      parent.getAsJsonArray().set(Integer.parseInt(key), JsonParser.parseString(value));
    } else {
      parent.getAsJsonArray().add(JsonParser.parseString(value));
    }
    return copy;
  }

  Forgery plus(String path, String amount) {
    BigDecimal sum = at(path).getAsBigDecimal().add(new BigDecimal(amount));
    return with(path, new JsonPrimitive(sum.toPlainString()).toString());
  }

  Forgery without(String path) {
    Forgery copy = new Forgery(json.deepCopy());
    JsonElement parent = copy.at(path.substring(0, path.lastIndexOf('/')));
    String key = path.substring(path.lastIndexOf('/') + 1);
    if (parent instanceof JsonObject object) {
      object.remove(key);
    } else {
      parent.getAsJsonArray().remove(Integer.parseInt(key));
    }
    return copy;
  }

  Forgery withBoundary(String piece, String points) {
    return with("/pieces/" + piece + "/boundaries/99", points(points));
  }

  CompiledCheck check() {
    return CompiledCheck.of(json);
  }
}
