package org.mwt.maven;

import static java.util.Objects.requireNonNull;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.gson.Gson;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.TextFile;
import org.mwt.engine.io.output.Output;

/**
 * What a goal's last successful run read and wrote, so that it need not be repeated. This never
 * makes a file the goal's own: only the output folder's own list does.
 *
 * @param digest of the settings, the sources, the inputs and the outputs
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

  /** Returns a digest of some texts, and of some files as they are now. */
  static String digest(List<String> texts, List<String> files) throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();
    texts.forEach(text -> hasher.putInt(text.length()).putUnencodedChars(text));
    for (String name : files) {
      Path file = Path.of(name);
      hasher.putUnencodedChars(
          name
              + (Files.isRegularFile(file)
                  ? MoreFiles.asByteSource(file).hash(Hashing.sha256())
                  : "missing"));
    }
    return hasher.hash().toString();
  }

  /** Takes the digest of what was read, from before the run. */
  static LastRun of(String read, List<String> inputs, List<String> outputs) throws IOException {
    return new LastRun(digest(List.of(read), outputs), inputs, outputs);
  }

  boolean stillHolds(List<String> texts) throws IOException {
    return equals(of(digest(texts, inputs), inputs, outputs));
  }

  /** Whether this run generated a module, here or in the project that this one is a copy of. */
  boolean generated(String module) {
    String folder = File.separator + module + File.separator;
    return outputs.stream().anyMatch(file -> file.contains(folder));
  }

  void write(Path file) throws IOException {
    new Output().file(file, Content.of(new Gson().toJson(this))).write();
  }
}
