package org.mwt.engine.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.TextFile;

/**
 * All that one run writes. Say what the run {@link #reads} and what it gives, then {@link #write}
 * it, whole or not at all. Only a file that the user named, or one that mwt wrote and nobody has
 * changed, is replaced or removed. A refusal is a {@link FileSystemException} that names the file.
 */
public final class Output {
  private final Set<Object> inputs = new HashSet<>();
  private final List<Planned> planned = new ArrayList<>();
  private final List<Stale> stale = new ArrayList<>();
  private final List<Path> draftedBefore = new ArrayList<>();
  private @Nullable Writer standardOutput;
  private boolean force;
  private String remedy = "move it away";

  /** Why a file that is there already may be replaced. */
  private sealed interface Claim {}

  private record Named() implements Claim {}

  /** It is an input, and still has this text. */
  private record Unchanged(String text) implements Claim {}

  /**
   * It has the checksum that its folder lists.
   *
   * @param completes whether the file marks its folder as complete, so that the old one must go
   *     before any other is replaced
   */
  private record Listed(Optional<String> checksum, boolean completes) implements Claim {}

  private record Planned(
      Destination place, Content content, Optional<TextFile> encoding, Claim claim) {}

  private record Stale(Path folder, Path file, String checksum) {}

  /** Whether a path stands for standard output. */
  public static boolean isDash(@Nullable Path path) {
    return path != null && path.toString().equals("-");
  }

  /** Sets where {@code -} and {@code /dev/stdout} lead, if not to the process's own stream. */
  public Output printingTo(Writer out) {
    standardOutput = out;
    return this;
  }

  /**
   * Sets whether others' files in a folder are replaced too. Inputs never are.
   *
   * @param option how the user asks for that
   */
  public Output force(boolean wanted, String option) {
    force = wanted;
    remedy = "move it away, or replace it with " + option;
    return this;
  }

  /** Names inputs, which are not overwritten by any path. A null is passed over. */
  public Output reads(@Nullable Path... files) throws IOException {
    for (Path file : files) {
      if (file != null && Files.isRegularFile(file)) {
        inputs.add(Destination.of(file.toAbsolutePath()).identity());
      }
    }
    return this;
  }

  public Output reads(Collection<Path> files) throws IOException {
    return reads(files.toArray(Path[]::new));
  }

  /**
   * Refuses now, before long work, the named files that could not be written after it. A null is
   * passed over.
   */
  public Output check(@Nullable Path... targets) throws IOException {
    Set<Object> seen = new HashSet<>();
    try (Drafts trial = new Drafts()) {
      for (Path target : targets) {
        if (target != null) {
          Planned file =
              new Planned(Destination.of(target), out -> {}, Optional.empty(), new Named());
          requireOnce(file.place, seen);
          requireReplaceable(file);
          if (file.place.kind() == Destination.Kind.FILE) {
            draft(file, trial);
          }
        }
      }
    }
    return this;
  }

  /** Adds a file that the user named. It may be {@code -}, a pipe or a device. */
  public Output file(Path target, Content content) throws IOException {
    planned.add(new Planned(Destination.of(target), content, Optional.empty(), new Named()));
    return this;
  }

  /** Adds a file that the user named, in another encoding than UTF-8. */
  public Output file(Path target, TextFile text) throws IOException {
    planned.add(
        new Planned(
            Destination.of(target), Content.of(text.text()), Optional.of(text), new Named()));
    return this;
  }

  /** Adds a new text for an input, in its encoding. It is refused unless the old is still there. */
  public Output rewrite(Path input, String before, String after) throws IOException {
    Destination place = Destination.of(input);
    if (place.kind() != Destination.Kind.FILE) {
      throw place.refusal("it is no file that can be written again");
    }
    planned.add(
        new Planned(place, Content.of(after), Optional.of(read(place)), new Unchanged(before)));
    return this;
  }

  /** Adds a folder, from which mwt's other files go. The files are named by relative paths. */
  public Output folder(Path folder, FolderKind kind, Map<String, Content> files)
      throws IOException {
    return folder(folder, kind, files, name -> false);
  }

  /**
   * Adds a folder. Its files include the kind's index, unless there are none at all.
   *
   * @param kept the files of earlier runs that stay although this run does not give them
   */
  public Output folder(
      Path folder, FolderKind kind, Map<String, Content> files, Predicate<String> kept)
      throws IOException {
    checkFolder(folder);
    Map<String, String> listed = kind.checksums(folder);
    Map<String, String> staying = new LinkedHashMap<>();
    listed.forEach(
        (name, checksum) -> {
          Path file = folder.resolve(name);
          draftedBefore.add(file);
          if (!files.containsKey(name) && Files.isRegularFile(file)) {
            if (kept.test(name)) {
              staying.put(name, checksum);
            } else {
              stale.add(new Stale(folder, file, checksum));
            }
          }
        });
    if (kind == FolderKind.INSTANCE) {
      UnlistedFolder.INSTANCE_FILES.keySet().forEach(n -> draftedBefore.add(folder.resolve(n)));
    }
    if (files.isEmpty()) {
      // Without its index, what stays would no longer be known as mwt's.
      stale.removeIf(old -> !staying.isEmpty() && old.file.equals(folder.resolve(kind.index())));
      return this;
    }
    for (Map.Entry<String, Content> file : kind.listed(files, staying).entrySet()) {
      String name = file.getKey();
      Claim claim =
          new Listed(
              Optional.ofNullable(listed.get(name)),
              kind == FolderKind.INSTANCE && name.equals(kind.index()));
      planned.add(
          new Planned(
              Destination.of(folder.resolve(name)), file.getValue(), Optional.empty(), claim));
    }
    return this;
  }

  /** Refuses now, before long work, a path that cannot be a folder. */
  public static void checkFolder(Path folder) throws IOException {
    if (isDash(folder)) {
      throw new FileSystemException("-", null, "a folder cannot go to standard output");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileSystemException(folder.toString(), null, "it is not a folder");
    }
  }

  public Written write() throws IOException {
    return write(Cancellation.NEVER);
  }

  /** Writes it all. A generated or rewritten file that would stay the same is not touched. */
  public Written write(Cancellation cancellation) throws IOException {
    Set<Object> seen = new HashSet<>();
    List<Planned> files = new ArrayList<>();
    List<Planned> streams = new ArrayList<>();
    for (Planned file : planned) {
      requireOnce(file.place, seen);
      if (file.place.kind() == Destination.Kind.FILE) {
        files.add(file);
        draftedBefore.add(file.place.real());
      } else {
        streams.add(file);
      }
    }
    Drafts.clearStale(draftedBefore);
    try (Drafts drafts = new Drafts()) {
      List<Planned> changed = new ArrayList<>();
      for (Planned file : files) {
        cancellation.check();
        draft(file, drafts);
        if (file.claim instanceof Named || !drafts.dropIfSame(file.place.real())) {
          changed.add(file);
        }
      }
      changed.addAll(streams);
      for (Planned file : changed) {
        requireReplaceable(file);
      }
      for (Planned file : streams) {
        stream(file);
      }
      return commit(changed, seen, drafts);
    }
  }

  private Written commit(List<Planned> changed, Set<Object> written, Drafts drafts)
      throws IOException {
    List<Stale> removed = new ArrayList<>();
    List<Path> spared = new ArrayList<>();
    for (Stale old : stale) {
      Object identity = Destination.of(old.file).identity();
      if (!inputs.contains(identity) && Checksum.of(old.file).equals(old.checksum)) {
        // Where case does not count, an old name may be that of a new file.
        if (!written.contains(identity)) {
          removed.add(old);
        }
      } else {
        spared.add(old.file);
      }
    }
    List<Path> first = new ArrayList<>();
    changed.stream()
        .filter(file -> file.place.kind() == Destination.Kind.FILE)
        .filter(file -> file.claim instanceof Listed listed && listed.completes)
        .forEach(file -> first.add(file.place.real()));
    removed.forEach(old -> first.add(old.file));
    drafts.commit(first);
    for (Stale old : removed) {
      Path folder = old.file.getParent();
      while (folder != null
          && !folder.equals(old.folder)
          && !Files.isSymbolicLink(folder)
          && folder.toFile().delete()) {
        folder = folder.getParent();
      }
    }
    return new Written(
        changed.stream().map(file -> file.place.named()).toList(),
        removed.stream().map(Stale::file).toList(),
        spared);
  }

  private static void requireOnce(Destination place, Set<Object> seen) throws IOException {
    if (place.kind() == Destination.Kind.FILE && !seen.add(place.identity())) {
      throw place.refusal("it is named twice, and would be overwritten");
    }
  }

  private void requireReplaceable(Planned file) throws IOException {
    Destination place = file.place;
    if (file.claim instanceof Unchanged old) {
      if (!read(place).text().equals(old.text)) {
        throw place.refusal("it has changed since it was read, and stays as it is");
      }
    } else if (inputs.contains(place.identity())) {
      throw place.refusal("it is an input, and would be overwritten");
    }
    if (place.kind() != Destination.Kind.FILE || !Files.isRegularFile(place.real())) {
      return;
    }
    if (file.claim instanceof Listed listed && !force) {
      if (listed.checksum.isEmpty()) {
        throw place.refusal("mwt did not write this file; " + remedy);
      }
      if (!listed.checksum.get().equals(Checksum.of(place.real()))) {
        throw place.refusal("it was changed since mwt wrote it; " + remedy);
      }
    }
    if (!force && !Files.isWritable(place.real())) {
      throw place.refusal("permission denied");
    }
  }

  private static TextFile read(Destination place) throws IOException {
    return TextFile.decode(Files.readAllBytes(place.named()));
  }

  private static void draft(Planned file, Drafts drafts) throws IOException {
    if (Files.isDirectory(file.place.real())) {
      throw file.place.refusal("it is a folder");
    }
    try (OutputStream out = drafts.open(file.place.real())) {
      copy(file, out);
    } catch (IOException failure) {
      throw naming(file.place, failure);
    }
  }

  private void stream(Planned file) throws IOException {
    try {
      switch (file.place.kind()) {
        case STANDARD_OUTPUT -> {
          if (standardOutput == null) {
            copy(file, new FileOutputStream(FileDescriptor.out));
          } else {
            file.content.writeTo(standardOutput);
            standardOutput.flush();
          }
        }
        case STANDARD_ERROR -> copy(file, new FileOutputStream(FileDescriptor.err));
        case STREAM, FILE -> {
          try (OutputStream out =
              Files.newOutputStream(file.place.real(), StandardOpenOption.APPEND)) {
            copy(file, out);
          }
        }
      }
    } catch (IOException failure) {
      throw naming(file.place, failure);
    }
  }

  private static void copy(Planned file, OutputStream out) throws IOException {
    if (file.encoding.isPresent()) {
      out.write(file.encoding.get().encode(file.content.asString()));
    } else {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
      file.content.writeTo(text);
      text.flush();
    }
  }

  private static IOException naming(Destination place, IOException cause) {
    IOException named = place.refusal(FileErrors.reason(cause));
    named.initCause(cause);
    return named;
  }
}
