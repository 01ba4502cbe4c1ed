package org.mwt.maven;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.dsl.source.SourceText;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.OutputFiles;
import org.mwt.engine.io.file.TextFile;

/**
 * What a goal's last successful run read and wrote.
 *
 * @param digest of the settings, the sources and the other inputs
 * @param inputs the files that the sources name, such as formulas
 */
record LastRun(String digest, List<String> inputs, List<String> outputs) {
  static final LastRun NONE = new LastRun("", List.of(), List.of());

  LastRun {
    requireNonNull(digest);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
  }

  /** A record that is missing or damaged counts as none. */
  static LastRun read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return NONE;
    }
    try {
      return Objects.requireNonNullElse(
          new Gson().fromJson(TextFile.read(file, Integer.MAX_VALUE - 8).text(), LastRun.class),
          NONE);
    } catch (RuntimeException damaged) {
      return NONE;
    }
  }

  static String digest(String settings, List<SourceText> sources, List<String> inputs)
      throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    Stream.concat(
            Stream.of(settings),
            sources.stream().flatMap(source -> Stream.of(source.name(), source.text())))
        .forEach(text -> hasher.putInt(text.length()).putUnencodedChars(text));
    for (String input : inputs) {
      Path file = Path.of(input);
      hasher.putUnencodedChars(
          input
              + (Files.isRegularFile(file)
                  ? MoreFiles.asByteSource(file).hash(Hashing.sha256())
                  : "missing"));
    }
    return hasher.hash().toString();
  }

  boolean stillHolds(String settings, List<SourceText> sources) throws IOException {
    return digest.equals(digest(settings, sources, inputs))
        && outputs.stream().allMatch(output -> Files.isRegularFile(Path.of(output)));
  }

  /** Deletes what this run wrote and a later one did not, and the folders that this empties. */
  int removeOutputsExcept(List<String> current) throws IOException {
    Set<String> kept = Set.copyOf(current);
    int removed = 0;
    for (String output : outputs) {
      Path file = Path.of(output);
      if (!kept.contains(output) && Files.deleteIfExists(file)) {
        removed++;
        Path folder = file.getParent();
        while (folder != null && folder.toFile().delete()) {
          folder = folder.getParent();
        }
      }
    }
    return removed;
  }

  void write(Path file) throws IOException {
    OutputFiles.write(file, Content.of(new Gson().toJson(this)));
  }
}
