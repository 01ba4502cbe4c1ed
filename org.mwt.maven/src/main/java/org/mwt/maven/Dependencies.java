package org.mwt.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.TextFile;

/** Reads the modules that a project's dependencies hold. */
final class Dependencies {
  private Dependencies() {}

  /** Returns every .mwt file in a jar, or in the folder that stands for one within a reactor. */
  static List<SourceText> sources(Path artifact) throws IOException {
    List<SourceText> sources = new ArrayList<>();
    if (Files.isDirectory(artifact)) {
      for (Path file : SourceFiles.find(List.of(artifact))) {
        sources.add(SourceText.read(file));
      }
    } else if (artifact.toString().endsWith(".jar") || artifact.toString().endsWith(".zip")) {
      try (ZipFile jar = new ZipFile(artifact.toFile())) {
        for (ZipEntry entry :
            jar.stream()
                .filter(e -> e.getName().endsWith(".mwt"))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList()) {
          try (InputStream in = jar.getInputStream(entry)) {
            sources.add(
                SourceText.of(
                    artifact.getFileName() + "!/" + entry.getName(),
                    TextFile.decode(in.readNBytes(SourceText.LIMIT + 1)).text()));
          }
        }
      } catch (IOException failure) {
        throw new IOException(artifact + ": " + FileErrors.describe(failure), failure);
      }
    }
    return sources;
  }
}
