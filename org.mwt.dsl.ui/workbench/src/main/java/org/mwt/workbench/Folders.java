package org.mwt.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Operations on whole folders. */
final class Folders {
  private Folders() {}

  /** Makes the folder exist and be empty. */
  static Path fresh(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  /** Packs the files of a folder. The archive appears only when it is whole. */
  static void zip(Path folder, Path archive) throws IOException {
    Path draft = archive.resolveSibling(archive.getFileName() + ".part");
    try (Stream<Path> paths = Files.walk(folder);
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        String name = folder.relativize(file).toString();
        out.putNextEntry(new ZipEntry(name.replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    Files.move(draft, archive, StandardCopyOption.REPLACE_EXISTING);
  }
}
