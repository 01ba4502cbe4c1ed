package org.mwt.engine.io.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.mwt.engine.finding.Code;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.XZInputStream;

/** Turns compressed files, archives of one file, workbooks and NumPy's arrays into text. */
final class Unpacker {
  private static final int MOST_LAYERS = 4;

  /** In KiB: twice what {@code xz -9} needs. */
  private static final int MOST_DICTIONARY = 128 << 10;

  /** Data that grows more than this is measured before any of it is kept. */
  private static final int USUAL_GROWTH = 50;

  private final String name;
  private final int limit;
  private final List<String> remarks;

  private Unpacker(String name, int limit, List<String> remarks) {
    this.name = name;
    this.limit = limit;
    this.remarks = remarks;
  }

  /** Takes off every layer. Each must be within the limit. */
  static byte[] unpack(String name, byte[] packed, int limit, List<String> remarks) {
    Unpacker unpacker = new Unpacker(name, limit, remarks);
    byte[] raw = packed;
    for (int layer = 0; layer <= MOST_LAYERS; layer++) {
      BinaryFormat format = BinaryFormat.of(raw);
      if (format == null) {
        return raw;
      }
      try {
        raw = unpacker.peel(format, raw);
      } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
        throw unpacker.fault("the " + format.title + " data is damaged or cut off");
      }
    }
    throw new InputException(
        name, Code.LIMIT, "the file is packed more than " + MOST_LAYERS + " times");
  }

  private byte[] peel(BinaryFormat format, byte[] raw) throws IOException {
    return switch (format) {
      case GZIP, BZIP2, XZ, LZMA -> inflate(format, raw);
      case ZIP -> member(new ZipArchiveInputStream(stream(raw), "UTF-8", true, true));
      case TAR, GNU_TAR -> member(new TarArchiveInputStream(stream(raw)));
      case NUMPY -> NumpyArray.text(name, raw, limit);
      case ZSTANDARD, SEVEN_ZIP -> throw fault(format.title + " is not read; unpack it first");
      default -> throw fault("this is " + format.title + " data, not text; export it as CSV");
    };
  }

  private static InputStream stream(byte[] raw) {
    return new ByteArrayInputStream(raw);
  }

  private byte[] inflate(BinaryFormat format, byte[] raw) throws IOException {
    long size;
    try (InputStream in = inflater(format, raw)) {
      byte[] plain = in.readNBytes((int) Math.min(limit, (long) USUAL_GROWTH * raw.length));
      size = plain.length + count(in, limit + 1L - plain.length);
      if (size == plain.length) {
        return plain;
      } else if (size > limit) {
        throw InputText.tooLong(name, limit);
      }
    }
    try (InputStream in = inflater(format, raw)) {
      return in.readNBytes((int) size);
    }
  }

  private static long count(InputStream in, long most) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long count = 0;
    for (int more = 0; more >= 0 && count < most; more = in.read(buffer)) {
      count += more;
    }
    return count;
  }

  private static InputStream inflater(BinaryFormat format, byte[] raw) throws IOException {
    return switch (format) {
      case BZIP2 -> new BZip2CompressorInputStream(stream(raw), true);
      case XZ -> new XZInputStream(stream(raw), MOST_DICTIONARY);
      case LZMA -> new LZMAInputStream(stream(raw), MOST_DICTIONARY);
      default -> new GZIPInputStream(stream(raw), 1 << 16);
    };
  }

  /** Returns the only file of an archive, apart from those that macOS adds, or a workbook's. */
  private byte[] member(ArchiveInputStream<?> archive) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    long room = limit;
    try (archive) {
      for (ArchiveEntry entry = archive.getNextEntry();
          entry != null;
          entry = archive.getNextEntry()) {
        if (!entry.isDirectory() && !entry.getName().matches("(.*/)?(\\._.*|\\.DS_Store)")) {
          byte[] content = entry.getSize() > room ? null : archive.readNBytes((int) room);
          if (content == null || archive.read() >= 0) {
            throw InputText.tooLong(name, limit);
          }
          room -= content.length;
          files.put(entry.getName(), content);
        }
      }
    }
    List<String> names = new ArrayList<>(files.keySet());
    if (ExcelSheet.isAmong(files)) {
      return ExcelSheet.text(name, files, limit, remarks);
    } else if (names.contains("content.xml")) {
      throw fault("this is an OpenDocument file; save it as CSV or .xlsx");
    } else if (names.size() != 1) {
      throw fault("the archive holds " + names.size() + " files; unpack the one that is meant");
    }
    remarks.add(name + ": note: " + InputText.quote(names.get(0)) + " is read from the archive");
    return files.values().iterator().next();
  }

  private InputException fault(String reason) {
    return new InputException(name, Code.SYNTAX, reason);
  }
}
