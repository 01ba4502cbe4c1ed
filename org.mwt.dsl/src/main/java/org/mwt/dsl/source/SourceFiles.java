package org.mwt.dsl.source;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mwt.engine.io.output.FolderKind;

/** Finds the .mwt files at some paths. */
public final class SourceFiles {
  private SourceFiles() {}

  public static boolean isSource(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.toLowerCase(Locale.ROOT).endsWith(".mwt") && !name.startsWith(".");
  }

  /**
   * Returns the files among the paths, whatever their names, and the .mwt files in the folders:
   * each once, in the order of the paths and then of their names. Within a folder, hidden folders,
   * the target folders of Maven projects and the files that mwt generated are passed over.
   */
  public static List<Path> find(List<Path> paths) throws IOException {
    Map<Path, Path> found = new LinkedHashMap<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new NoSuchFileException(path.toString());
      }
      for (Path file :
          Files.isDirectory(path)
              ? under(path, Integer.MAX_VALUE, new HashSet<>())
              : List.of(path)) {
        found.putIfAbsent(identity(file), file);
      }
    }
    return List.copyOf(found.values());
  }

  /** Whether a folder has no .mwt file at all, not even one that mwt generated. */
  public static boolean hasNone(Path folder) throws IOException {
    Set<Path> generated = new HashSet<>();
    return Files.isDirectory(folder)
        && under(folder, Integer.MAX_VALUE, generated).isEmpty()
        && generated.isEmpty();
  }

  /** Returns the .mwt files in the same folder as a file, that file too. */
  public static List<Path> beside(Path file) throws IOException {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return Files.isDirectory(folder) ? under(folder, 1, new HashSet<>()) : List.of();
  }

  /** Returns a path that is the same for all the ways to name one file. */
  public static Path identity(Path file) throws IOException {
    return Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
  }

  /** Whether a search of a folder would come to a file, which need not exist. */
  public static boolean reaches(Path folder, Path file) {
    if (!file.startsWith(folder)) {
      return false;
    }
    for (Path inner = file.getParent();
        inner != null && !inner.equals(folder);
        inner = inner.getParent()) {
      if (passedOver(inner) || generated(inner).contains(file)) {
        return false;
      }
    }
    return true;
  }

  private static boolean passedOver(Path inner) {
    String name = String.valueOf(inner.getFileName());
    return name.startsWith(".")
        || (name.equals("target") && Files.exists(inner.resolveSibling("pom.xml")));
  }

  /** Only the folders of instances hold generated sources. */
  private static List<Path> generated(Path inner) {
    try {
      return FolderKind.INSTANCE.files(inner);
    } catch (IOException unknown) {
      return List.of();
    }
  }

  /** Collects the generated files that it passes over. */
  private static List<Path> under(Path folder, int depth, Set<Path> generated) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        depth,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            if (!inner.equals(folder)) {
              if (passedOver(inner)) {
                return FileVisitResult.SKIP_SUBTREE;
              }
              generated.addAll(generated(inner));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && isSource(file) && !generated.contains(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            if (failure instanceof FileSystemLoopException
                || (depth == 1 && !file.equals(folder))) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        });
    files.sort(Comparator.comparing(file -> file.toString().replace('\\', '/')));
    return files;
  }
}
