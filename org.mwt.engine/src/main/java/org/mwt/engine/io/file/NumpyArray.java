package org.mwt.engine.io.file;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mwt.engine.finding.Code;

/** Writes what {@code numpy.save} stored as a line of text for each row. */
final class NumpyArray {
  private static final Pattern HEADER =
      Pattern.compile(
          "'descr': '([<>|])([iu][1248]|f[48])', 'fortran_order': (True|False), "
              + "'shape': \\((\\d{1,9}),(?: (\\d{1,9}))?\\)");

  private NumpyArray() {}

  static byte[] text(String name, byte[] raw, int limit) throws IOException {
    ByteBuffer data = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN);
    int start = data.get(6) == 1 ? 10 + data.getChar(8) : 12 + data.getInt(8);
    Matcher header = HEADER.matcher(new String(raw, 0, start, StandardCharsets.ISO_8859_1));
    if (!header.find()) {
      throw new InputException(
          name, Code.SYNTAX, "this NumPy array is no table of numbers; save one of shape (n, 2)");
    }
    data.order(header.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    String type = header.group(2);
    boolean byColumn = header.group(3).equals("True");
    int size = type.charAt(1) - '0';
    int rows = header.group(5) == null ? 1 : Integer.parseInt(header.group(4));
    int columns = Integer.parseInt(header.group(header.group(5) == null ? 4 : 5));
    if ((long) rows * columns * size != raw.length - start) {
      throw new EOFException();
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rows * columns; i++) {
      int index = byColumn ? i % columns * rows + i / columns : i;
      text.append(number(data, start + size * index, type));
      text.append((i + 1) % columns == 0 ? '\n' : ' ');
      if (text.length() > limit) {
        throw InputText.tooLong(name, limit);
      }
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private static String number(ByteBuffer data, int at, String type) {
    return switch (type) {
      case "f8" -> shortest(data.getDouble(at), false);
      case "f4" -> shortest(data.getFloat(at), true);
      case "i8" -> Long.toString(data.getLong(at));
      case "u8" -> Long.toUnsignedString(data.getLong(at));
      case "i4" -> Integer.toString(data.getInt(at));
      case "u4" -> Integer.toUnsignedString(data.getInt(at));
      case "i2" -> Integer.toString(data.getShort(at));
      case "u2" -> Integer.toString(data.getChar(at));
      case "i1" -> Integer.toString(data.get(at));
      default -> Integer.toString(Byte.toUnsignedInt(data.get(at)));
    };
  }

  /**
   * Returns the shortest rounding that reads back as the same binary number. Java's own {@code
   * toString} differs between releases.
   */
  static String shortest(double value, boolean single) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = single ? 6 : 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      String text = Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
      if ((single ? (double) Float.parseFloat(text) : Double.parseDouble(text)) == value) {
        return text;
      }
    }
  }
}
