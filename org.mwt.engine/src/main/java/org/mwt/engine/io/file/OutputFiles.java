package org.mwt.engine.io.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a set of files whole or not at all. Each goes to a hidden file beside its target, and
 * {@link #commit} renames them in the order in which they were added. Closing without a commit, or
 * an interrupt, removes them and the folders made for them.
 */
public final class OutputFiles implements AutoCloseable {
  private final Map<Path, Path> drafts = new LinkedHashMap<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private final Thread onExit = new Thread(this::discard);
  private boolean discarded;

  public OutputFiles() {
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Writes one file, in UTF-8. */
  public static void write(Path target, Content content) throws IOException {
    try (OutputFiles files = new OutputFiles()) {
      files.add(target, content);
      files.commit();
    }
  }

  /** Drafts a file in UTF-8. A device or pipe, which cannot be replaced, is written at once. */
  public void add(Path target, Content content) throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(open(target), StandardCharsets.UTF_8), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw naming(target, e);
    }
  }

  /** Drafts a file of these bytes. */
  public void add(Path target, byte[] bytes) throws IOException {
    try (OutputStream out = open(target)) {
      out.write(bytes);
    } catch (IOException e) {
      throw naming(target, e);
    }
  }

  /** Puts every drafted file in its place. */
  public synchronized void commit() throws IOException {
    for (Map.Entry<Path, Path> file : drafts.entrySet()) {
      Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
    }
    drafts.clear();
    newFolders.clear();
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

  private synchronized OutputStream open(Path target) throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      return Files.newOutputStream(target);
    }
    Path file = Files.exists(target) ? target.toRealPath() : target.toAbsolutePath().normalize();
    makeFolder(file.getParent());
    Path draft =
        file.resolveSibling(
            "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    drafts.put(file, draft);
    return Files.newOutputStream(draft);
  }

  private void makeFolder(@Nullable Path folder) throws IOException {
    if (folder == null || Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder)) {
      throw new IOException(folder + " is not a folder");
    }
    makeFolder(folder.getParent());
    newFolders.push(Files.createDirectory(folder));
  }

  private synchronized void discard() {
    discarded = true;
    for (Path path : Stream.concat(drafts.values().stream(), newFolders.stream()).toList()) {
      try {
        Files.deleteIfExists(path);
      } catch (IOException stays) {
        // A hidden draft that stays behind does no harm, and must not hide the first failure.
      }
    }
    drafts.clear();
    newFolders.clear();
  }

  private static IOException naming(Path target, IOException cause) {
    IOException named = new FileSystemException(target.toString(), null, FileErrors.reason(cause));
    named.initCause(cause);
    return named;
  }
}
