package org.mwt.engine.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hidden files beside their targets, which take the targets' places together. Closing without a
 * commit, or an interrupt, removes them and the folders made for them.
 */
final class Drafts implements AutoCloseable {
  static final long PID = ProcessHandle.current().pid();

  private static final Pattern NAME = Pattern.compile("(\\..+)\\.(\\d{1,10})\\.tmp");

  /** A draft's name must be within the 255 bytes that its target may have nearly filled. */
  private static final int MOST_CHARACTERS = 50;

  private final Map<Path, Path> drafts = new LinkedHashMap<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean discarded;

  Drafts() {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Begins the draft of a file, with the mode and owner that the file has. */
  synchronized OutputStream open(Path file) throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
    makeFolder(file.getParent());
    Path draft = file.resolveSibling(stem(file) + "." + PID + ".tmp");
    Files.deleteIfExists(draft);
    drafts.put(file, draft);
    OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      try {
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (IOException notAllowed) {
        // Not every user may give a file away, and not every file system has modes.
      }
    }
    return out;
  }

  private static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.length() <= MOST_CHARACTERS
        ? "." + name
        : "."
            + name.substring(0, name.offsetByCodePoints(0, MOST_CHARACTERS / 2))
            + Integer.toHexString(name.hashCode());
  }

  /** Drops the draft of a file that is just like it already, and says whether it did. */
  synchronized boolean dropIfSame(Path file) throws IOException {
    Path draft = drafts.get(file);
    if (draft == null || !Files.isRegularFile(file) || Files.mismatch(file, draft) >= 0) {
      return false;
    }
    Files.delete(draft);
    drafts.remove(file);
    return true;
  }

  /** Removes some files, then renames the drafts in the order in which they were begun. */
  synchronized void commit(List<Path> removed) throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
    for (Path file : removed) {
      Files.deleteIfExists(file);
    }
    for (Map.Entry<Path, Path> file : drafts.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    drafts.clear();
    newFolders.clear();
  }

  /** Removes the drafts of these files that killed processes have left. */
  static void clearStale(Collection<Path> files) {
    Map<Path, Set<String>> stems =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    file -> file.resolveSibling(""),
                    Collectors.mapping(Drafts::stem, Collectors.toSet())));
    stems.forEach(
        (folder, known) -> {
          try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
              Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
              if (name.matches()
                  && known.contains(name.group(1))
                  && ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty()) {
                Files.deleteIfExists(entry);
              }
            }
          } catch (IOException | DirectoryIteratorException stays) {
            // The folder is new, or the draft is another user's.
          }
        });
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and has nothing left to do.
    }
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder)) {
      throw new FileSystemException(null, null, folder + " is not a folder");
    }
    makeFolder(folder.getParent());
    // Another process may be making the same folder.
    newFolders.push(Files.createDirectories(folder));
  }

  private synchronized void discard() {
    discarded = true;
    for (Path path : Stream.concat(drafts.values().stream(), newFolders.stream()).toList()) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException stays) {
        // The next run clears the draft, and this must not hide the first failure.
      }
    }
    drafts.clear();
    newFolders.clear();
  }
}
