package org.mwt.engine.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.mwt.engine.io.file.Content;

/** The CRC-32 of a text. Version control may add carriage returns, so they do not count. */
public final class Checksum {
  private Checksum() {}

  public static String of(Content content) throws IOException {
    return whileWriting(content, Writer.nullWriter());
  }

  public static String of(Path file) throws IOException {
    try (Reader in = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
      return of(in::transferTo);
    }
  }

  static String whileWriting(Content content, Writer out) throws IOException {
    Summing sum = new Summing(out);
    try (Writer buffer = new BufferedWriter(sum)) {
      content.writeTo(buffer);
    }
    return HexFormat.of().toHexDigits((int) sum.crc.getValue());
  }

  private static final class Summing extends Writer {
    private final CRC32 crc = new CRC32();
    private final Writer out;

    /** The first half of a surrogate pair whose second half is still to come. */
    private String pending = "";

    Summing(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
      out.write(text, from, length);
      String part = pending + new String(text, from, length).replace("\r", "");
      int end = part.length();
      int whole = end > 0 && Character.isHighSurrogate(part.charAt(end - 1)) ? end - 1 : end;
      crc.update(part.substring(0, whole).getBytes(UTF_8));
      pending = part.substring(whole);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
      crc.update(pending.getBytes(UTF_8));
    }
  }
}
