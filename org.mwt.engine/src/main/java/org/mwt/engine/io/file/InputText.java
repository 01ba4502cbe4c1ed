package org.mwt.engine.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.ExactPoints;

/** A data file's text as UTF-8 bytes, however it was saved or packed, and the remarks on it. */
public final class InputText {
  /** The longest point or edge file, unpacked. */
  public static final int MOST_BYTES = 2_000_000_000;

  private static final int QUOTED_LENGTH = 40;
  private static final int MOST_NUMBER_LENGTH = 2 * ExactPoints.MOST_EXPONENT + 20;

  /** What word processors put for a space and for a minus sign, and what has no width. */
  private static final String SPACES = "\u00A0\u2002\u2003\u2007\u2009\u202F\u3000";

  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";
  private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060";

  public final String name;
  public final byte[] bytes;
  private final List<String> remarks = new ArrayList<>();

  /** Takes the bytes of a text in any encoding. */
  public InputText(String name, byte[] raw) {
    this.name = name;
    bytes = isAscii(raw) ? raw : normalize(raw);
  }

  private InputText(String name, byte[] raw, int limit) {
    this.name = name;
    byte[] plain = BinaryFormat.of(raw) == null ? raw : Unpacker.unpack(name, raw, limit, remarks);
    bytes = isAscii(plain) ? plain : normalize(plain);
  }

  /** Reads a point or edge file. The name "-" stands for standard input. */
  public static InputText read(Path file) throws IOException {
    return read(file, file.toString(), MOST_BYTES);
  }

  /** Reads a file of at most so many bytes, packed or unpacked, with a name for it in messages. */
  public static InputText read(Path file, String name, int limit) throws IOException {
    if (file.toString().equals("-")) {
      return new InputText(name, readAll(name, System.in, limit), limit);
    } else if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    } else if (!Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        return new InputText(name, readAll(name, in, limit), limit);
      }
    } else if (Files.size(file) > limit) {
      throw tooLong(name, limit);
    }
    return new InputText(name, Files.readAllBytes(file), limit);
  }

  static byte[] readAll(String name, InputStream in, int limit) throws IOException {
    byte[] raw = in.readNBytes(limit);
    if (in.read() >= 0) {
      throw tooLong(name, limit);
    }
    return raw;
  }

  static InputException tooLong(String name, int limit) {
    return new InputException(
        name, Code.LIMIT, "the file has more than " + Decimals.grouped(limit) + " bytes");
  }

  private static boolean isAscii(byte[] raw) {
    int signs = 0;
    for (byte b : raw) {
      signs |= b - 1;
    }
    return signs >= 0;
  }

  private byte[] normalize(byte[] raw) {
    char[] text = TextFile.decode(raw).text().toCharArray();
    int length = 0;
    for (char c : text) {
      if (c == 0) {
        throw new InputException(name, Code.SYNTAX, "this is not a text file; save it as text");
      } else if (c < 0x80) {
        text[length++] = c;
      } else if (c >= '\uFF01' && c <= '\uFF5E') {
        // East Asian keyboards type ASCII in full width.
        text[length++] = (char) (c - '\uFF01' + '!');
      } else if (INVISIBLE.indexOf(c) < 0) {
        text[length++] = SPACES.indexOf(c) >= 0 ? ' ' : DASHES.indexOf(c) >= 0 ? '-' : c;
      }
    }
    return new String(text, 0, length).getBytes(StandardCharsets.UTF_8);
  }

  public String text() {
    return text(0, bytes.length);
  }

  public String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  /** Quotes users' text for a message: short, and free of control characters. */
  public static String quote(String text) {
    String start = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Returns the line, from 1, that holds a byte. */
  public int lineAt(int offset) {
    int line = 1;
    for (int i = 0; i < Math.min(offset, bytes.length - 1); i++) {
      line += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n') ? 1 : 0;
    }
    return line;
  }

  /** Reads a decimal exactly, or throws an error that names the line. */
  public BigDecimal decimal(String text, IntSupplier line) {
    if (text.length() > MOST_NUMBER_LENGTH) {
      throw limit(line.getAsInt(), "a number has more than " + MOST_NUMBER_LENGTH + " characters");
    }
    BigDecimal value;
    try {
      value = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw fault(
          line.getAsInt(),
          text.isEmpty()
              ? "a coordinate is missing"
              : quote(text) + " is not a finite decimal number");
    }
    if (value.signum() != 0 && Math.abs((long) value.scale()) > MOST_NUMBER_LENGTH) {
      throw limit(line.getAsInt(), ExactPoints.tooFar().reason());
    }
    return value.signum() == 0 ? BigDecimal.ZERO : value;
  }

  public InputException fault(int line, String reason) {
    return new InputException(name, line, Code.SYNTAX, reason);
  }

  public InputException limit(int line, String reason) {
    return new InputException(name, line, Code.LIMIT, reason);
  }

  /** Says how the file was read, where no other reading is likely. */
  public void note(int line, String text) {
    remarks.add(name + ":" + line + ": note: " + text);
  }

  /** Says what was passed over, or which of two plausible readings was taken. */
  public void warn(int line, String code, String text) {
    remarks.add(name + ":" + line + ": warning[" + code + "]: " + text);
  }

  /** Returns the notes and warnings so far, as whole lines for standard error. */
  public List<String> remarks() {
    return List.copyOf(remarks);
  }
}
