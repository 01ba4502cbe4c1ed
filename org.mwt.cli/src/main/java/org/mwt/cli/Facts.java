package org.mwt.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of a command: names with values, printed as lines or as a JSON object. */
final class Facts {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  Facts with(String name, long count) {
    values.put(name, count);
    return this;
  }

  Facts with(String name, boolean truth) {
    values.put(name, truth);
    return this;
  }

  Facts with(String name, String text) {
    values.put(name, text);
    return this;
  }

  /** Adds names with their values: an object in JSON. */
  Facts with(String name, Map<String, String> pairs) {
    values.put(name, pairs);
    return this;
  }

  /** Adds a fact that is not known: {@code null} in JSON. */
  Facts withUnknown(String name) {
    values.put(name, null);
    return this;
  }

  void print(PrintWriter out, boolean json) throws IOException {
    if (json) {
      printJson(out);
    } else {
      for (Map.Entry<String, @Nullable Object> fact : values.entrySet()) {
        // The first + on strings would cost a short run a tenth of its time.
        out.append(fact.getKey()).append(": ").println(text(fact.getValue()));
      }
    }
  }

  private static String text(@Nullable Object value) {
    return value instanceof Map<?, ?> pairs
        ? pairs.entrySet().stream()
            .map(pair -> pair.getKey() + " = " + pair.getValue())
            .collect(Collectors.joining(", "))
        : Objects.toString(value, "unknown");
  }

  private void printJson(PrintWriter out) throws IOException {
    JsonWriter writer = new JsonWriter(out);
    writer.setIndent("  ");
    writer.beginObject();
    for (Map.Entry<String, @Nullable Object> fact : values.entrySet()) {
      writer.name(fact.getKey());
      if (fact.getValue() instanceof Long count) {
        writer.value(count.longValue());
      } else if (fact.getValue() instanceof Boolean truth) {
        writer.value(truth.booleanValue());
      } else if (fact.getValue() instanceof Map<?, ?> pairs) {
        writer.beginObject();
        for (Map.Entry<?, ?> pair : pairs.entrySet()) {
          writer.name(String.valueOf(pair.getKey())).value(String.valueOf(pair.getValue()));
        }
        writer.endObject();
      } else {
        writer.value(Objects.toString(fact.getValue(), null));
      }
    }
    writer.endObject();
    out.println();
  }
}
