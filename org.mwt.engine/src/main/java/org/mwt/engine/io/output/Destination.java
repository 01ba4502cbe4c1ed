package org.mwt.engine.io.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/**
 * What a path leads to, as the operating system would follow it.
 *
 * @param named the path as the user gave it
 * @param real without links and dots, whether the file exists or not
 */
record Destination(Path named, Path real, Destination.Kind kind) {
  private static final int MOST_LINKS = 40;

  enum Kind {
    /** A file that is replaced as a whole, or a new one. */
    FILE,
    STANDARD_OUTPUT,
    STANDARD_ERROR,
    /** A pipe, a device, or a file that the process was given open. It is appended to. */
    STREAM
  }

  static Destination of(Path named) throws IOException {
    if (Output.isDash(named)) {
      return new Destination(named, named, Kind.STANDARD_OUTPUT);
    }
    Path path = named.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS; links++) {
      Path parent = path.getParent();
      if (parent == null || Files.isDirectory(path)) {
        return new Destination(named, path.toRealPath(), Kind.FILE);
      }
      Path folder = of(parent).real;
      String name = String.valueOf(path.getFileName());
      path = folder.resolve(name).normalize();
      if (folder.toString().matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd")) {
        boolean own = !folder.startsWith("/proc") || folder.startsWith("/proc/" + Drafts.PID);
        return new Destination(named, path, own ? descriptor(name) : Kind.STREAM);
      }
      if (!Files.isSymbolicLink(path)) {
        boolean special =
            Files.exists(path) && Files.readAttributes(path, BasicFileAttributes.class).isOther();
        return new Destination(named, path, special ? Kind.STREAM : Kind.FILE);
      }
      path = folder.resolve(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(named.toString(), null, "its links lead in a circle");
  }

  private static Kind descriptor(String number) {
    return switch (number) {
      case "1" -> Kind.STANDARD_OUTPUT;
      case "2" -> Kind.STANDARD_ERROR;
      default -> Kind.STREAM;
    };
  }

  /** Returns what is equal for all names of one file, its hard links among them. */
  Object identity() throws IOException {
    return !Output.isDash(named) && Files.isRegularFile(real)
        ? Objects.requireNonNullElse(
            Files.readAttributes(real, BasicFileAttributes.class).fileKey(), real.toRealPath())
        : real;
  }

  FileSystemException refusal(String reason) {
    return new FileSystemException(named.toString(), null, reason);
  }
}
