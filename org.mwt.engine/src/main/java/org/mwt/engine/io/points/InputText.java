package org.mwt.engine.io.points;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.TextFile;
import org.mwt.engine.number.Decimals;

/** A file's text as UTF-8 bytes, however it was saved, and the warnings about it. */
final class InputText {
  static final int MOST_BYTES = 2_000_000_000;

  private static final int QUOTED_LENGTH = 40;

  final String name;
  final byte[] bytes;
  final List<String> warnings = new ArrayList<>();

  InputText(String name, byte[] raw) {
    this.name = name;
    bytes = isAscii(raw) ? raw : normalize(raw);
  }

  /** Reads a file, which may be compressed with gzip. The name "-" stands for standard input. */
  static InputText read(Path file) throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new FileSystemException(name, null, "it is a folder");
    }
    byte[] raw;
    if (name.equals("-")) {
      raw = readAll(name, System.in);
    } else if (!Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        raw = readAll(name, in);
      }
    } else if (Files.size(file) > MOST_BYTES) {
      throw tooLong(name);
    } else {
      raw = Files.readAllBytes(file);
    }
    boolean compressed = raw.length > 1 && raw[0] == 0x1F && raw[1] == (byte) 0x8B;
    return new InputText(name, compressed ? inflate(name, raw) : raw);
  }

  private static byte[] inflate(String name, byte[] raw) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(raw))) {
      return readAll(name, in);
    } catch (ZipException | EOFException e) {
      throw new InputException(name, Code.SYNTAX, "the gzip data is damaged or cut off");
    }
  }

  private static byte[] readAll(String name, InputStream in) throws IOException {
    byte[] raw = in.readNBytes(MOST_BYTES);
    if (in.read() >= 0) {
      throw tooLong(name);
    }
    return raw;
  }

  private static InputException tooLong(String name) {
    return new InputException(
        name, Code.LIMIT, "the file has more than " + Decimals.grouped(MOST_BYTES) + " bytes");
  }

  private static boolean isAscii(byte[] raw) {
    int signs = 0;
    for (byte b : raw) {
      signs |= b - 1;
    }
    return signs >= 0;
  }

  /** Turns what word processors put for a space or a minus sign into ASCII. */
  private byte[] normalize(byte[] raw) {
    String text = TextFile.decode(raw).text();
    if (text.indexOf(0) >= 0) {
      throw new InputException(
          name, Code.SYNTAX, "this is not a text file; save it as text or CSV");
    }
    return text.replace('\u00A0', ' ')
        .replace('\u2212', '-')
        .replace("\uFEFF", "")
        .replace("\u200B", "")
        .getBytes(StandardCharsets.UTF_8);
  }

  String text(int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  /** Quotes users' text for a message: short, and free of control characters. */
  static String quote(String text) {
    String start = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Returns the line, from 1, that holds a byte. */
  int lineAt(int offset) {
    int line = 1;
    for (int i = 0; i < Math.min(offset, bytes.length - 1); i++) {
      line += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n') ? 1 : 0;
    }
    return line;
  }

  InputException fault(int line, String reason) {
    return new InputException(name, line, Code.SYNTAX, reason);
  }

  void warn(int line, String code, String text) {
    warnings.add(name + ":" + line + ": warning[" + code + "]: " + text);
  }
}
