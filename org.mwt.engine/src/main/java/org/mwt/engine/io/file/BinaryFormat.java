package org.mwt.engine.io.file;

import org.jspecify.annotations.Nullable;

/** What a file that is not plain text may be, known by its first bytes. Names no library. */
enum BinaryFormat {
  GZIP("gzip", 0, "\u001F\u008B"),
  BZIP2("bzip2", 4, "1AY&SY"),
  XZ("xz", 0, "\u00FD7zXZ\0"),
  LZMA("LZMA", 0, "]\0\0"),
  ZIP("zip", 0, "PK\3\4"),
  TAR("tar", 257, "ustar\0"),
  GNU_TAR("tar", 257, "ustar  \0"),
  NUMPY("NumPy", 0, "\u0093NUMPY"),
  ZSTANDARD("Zstandard", 0, "(\u00B5/\u00FD"),
  SEVEN_ZIP("7-Zip", 0, "7z\u00BC\u00AF"),
  OLD_EXCEL("Excel 97", 0, "\u00D0\u00CF\u0011\u00E0"),
  SHAPEFILE("shapefile", 0, "\0\0'\n\0\0"),
  SQLITE("GeoPackage or SQLite", 0, "SQLite format 3\0"),
  PARQUET("Parquet", 0, "PAR1\u0015"),
  HDF("HDF5", 0, "\u0089HDF"),
  MATLAB("MATLAB", 0, "MATLAB 5.0 MAT-file");

  final String title;
  private final int offset;
  private final String mark;

  BinaryFormat(String title, int offset, String mark) {
    this.title = title;
    this.offset = offset;
    this.mark = mark;
  }

  static @Nullable BinaryFormat of(byte[] raw) {
    for (BinaryFormat format : values()) {
      boolean found = raw.length >= format.offset + format.mark.length();
      for (int i = 0; found && i < format.mark.length(); i++) {
        found = raw[format.offset + i] == (byte) format.mark.charAt(i);
      }
      if (found) {
        return format;
      }
    }
    return null;
  }
}
