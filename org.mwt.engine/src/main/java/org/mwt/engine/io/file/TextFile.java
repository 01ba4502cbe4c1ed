package org.mwt.engine.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.Decimals;

/**
 * A file's text and how it was encoded.
 *
 * @param marked whether the file began with a byte-order mark, which {@code text} leaves out
 */
public record TextFile(String text, Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  /** UTF-32 comes first: its little-endian mark begins with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  /** Reads a file of at most {@code limit} bytes; a longer one is an {@link InputException}. */
  public static TextFile read(Path file, int limit) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit);
      if (in.read() >= 0) {
        throw new InputException(
            file.toString(),
            Code.LIMIT,
            "the file has more than " + Decimals.grouped(limit) + " bytes");
      }
      return decode(bytes);
    }
  }

  /**
   * Decodes by the byte-order mark; else as UTF-16 if the first two characters look like it; else
   * as UTF-8 if that is valid; else as Windows-1252, which leaves all ASCII as it is.
   */
  public static TextFile decode(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      int size = mark.length;
      if (bytes.length >= size && Arrays.equals(bytes, 0, size, mark, 0, size)) {
        return new TextFile(new String(bytes, size, bytes.length - size, charset), charset, true);
      }
    }
    if (bytes.length >= 4
        && (bytes[0] == 0) != (bytes[1] == 0)
        && (bytes[0] == 0) == (bytes[2] == 0)
        && (bytes[1] == 0) == (bytes[3] == 0)) {
      Charset charset = bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      return new TextFile(new String(bytes, charset), charset, false);
    }
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return new TextFile(text, StandardCharsets.UTF_8, false);
    } catch (CharacterCodingException notUtf8) {
      return new TextFile(new String(bytes, WINDOWS), WINDOWS, false);
    }
  }

  /** Encodes another text the way this file was encoded. */
  public byte[] encode(String changed) {
    return (marked ? MARK + changed : changed).getBytes(charset);
  }
}
