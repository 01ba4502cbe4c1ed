package org.mwt.engine.io.file;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** Text that can be streamed to a file. */
@FunctionalInterface
public interface Content {
  void writeTo(Writer out) throws IOException;

  static Content of(String text) {
    return out -> out.write(text);
  }

  default String asString() {
    StringWriter out = new StringWriter();
    try {
      writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
