package org.mwt.engine.io.points;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mwt.engine.io.file.InputException;

/** A stream of JSON whose faults name their line. */
final class Json {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");

  final JsonReader in;
  private final InputText source;

  /** Reads one value. */
  interface Part {
    void read() throws IOException;
  }

  Json(InputText source) {
    this.source = source;
    in =
        new JsonReader(
            new InputStreamReader(new ByteArrayInputStream(source.bytes), StandardCharsets.UTF_8));
    in.setStrictness(Strictness.LENIENT);
  }

  /** Reads the file's one value. */
  void document(Part value) {
    try {
      value.read();
      if (!at(JsonToken.END_DOCUMENT)) {
        throw fault("more text follows the JSON value");
      }
    } catch (EOFException e) {
      throw fault("the file is cut off");
    } catch (IOException e) {
      throw fault("the JSON is malformed or cut off at " + InputText.quote(in.getPath()));
    } catch (IllegalStateException e) {
      throw fault(InputText.quote(in.getPath()) + " holds the wrong kind of value");
    }
  }

  boolean at(JsonToken token) throws IOException {
    return in.peek() == token;
  }

  void array(Part element) throws IOException {
    in.beginArray();
    while (in.hasNext()) {
      element.read();
    }
    in.endArray();
  }

  /** Reads an object, and skips the members that have no reader. */
  void object(Map<String, Part> members) throws IOException {
    Set<String> seen = new HashSet<>();
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      if (members.containsKey(name) && !seen.add(name)) {
        throw fault(InputText.quote(name) + " is given twice");
      }
      members.getOrDefault(name, in::skipValue).read();
    }
    in.endObject();
  }

  /** Gson hands over the number's own digits. */
  BigDecimal number() throws IOException {
    return Coordinates.parse(source, in.nextString(), this::line);
  }

  int position() throws IOException {
    String text = in.nextString();
    if (!text.matches("\\d{1,9}")) {
      throw fault(InputText.quote(text) + " is not the position of a point");
    }
    return Integer.parseInt(text);
  }

  /** Reads a list of pairs of positions. */
  void edges(IntConsumer ends) throws IOException {
    array(
        () -> {
          in.beginArray();
          ends.accept(position());
          ends.accept(position());
          in.endArray();
        });
  }

  /** Gson tells its place only in words. */
  int line() {
    Matcher place = LINE.matcher(in.toString());
    return place.find() ? Integer.parseInt(place.group(1)) : 1;
  }

  InputException fault(String reason) {
    return source.fault(line(), reason);
  }
}
