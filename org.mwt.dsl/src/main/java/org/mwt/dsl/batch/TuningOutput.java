package org.mwt.dsl.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.TextFile;
import org.mwt.engine.io.output.Output;

/** Where the result of a search goes, in the encoding of the file that was tuned. */
public final class TuningOutput {
  private final Supplier<Output> outputs;
  private final Path target;
  private final @Nullable Path attempt;
  private final boolean inPlace;
  private final TextFile original;

  /**
   * Refuses files that cannot be written, which is better known before the search than after it.
   *
   * @param target for an accepted piece; it may be the source's own file
   * @param attempt for the best attempt, if none is accepted
   */
  public TuningOutput(
      LoadedFiles loaded,
      SourceText source,
      Path target,
      @Nullable Path attempt,
      Supplier<Output> outputs)
      throws IOException {
    this.outputs = outputs;
    this.target = target;
    this.attempt = attempt;
    Optional<Path> path = source.path().filter(Files::isRegularFile);
    inPlace =
        path.isPresent()
            && !Output.isDash(target)
            && Files.isRegularFile(target)
            && Files.isSameFile(path.get(), target);
    original =
        path.isPresent() && !source.tooLong()
            ? TextFile.read(path.get(), SourceText.LIMIT)
            : new TextFile("", UTF_8, false);
    outputs.get().check(target, attempt);
    outputs.get().reads(loaded.paths()).check(inPlace ? null : target, attempt);
  }

  /** Whether the target can be written again and again, as a pipe or a device cannot. */
  public boolean keepsSteps() {
    return !Output.isDash(target) && (Files.isRegularFile(target) || !Files.exists(target));
  }

  /** Returns the text of a target that exists, and is not the source's own file. */
  public Optional<String> earlier() throws IOException {
    return !inPlace && keepsSteps() && Files.exists(target)
        ? Optional.of(SourceText.read(target).text())
        : Optional.empty();
  }

  /** Returns the file that it wrote, if any. */
  public Optional<Path> write(Tuned tuned) throws IOException {
    Path file = tuned.accepted() ? target : tuned.attempt().isPresent() ? attempt : null;
    if (tuned.accepted() && inPlace) {
      rewrite(tuned);
    } else if (file != null) {
      write(file, tuned);
    }
    return Optional.ofNullable(file);
  }

  private void write(Path file, Tuned tuned) throws IOException {
    outputs
        .get()
        .file(file, new TextFile(tuned.text(), original.charset(), original.marked()))
        .write();
  }

  /** If the file has changed during the search, neither the change nor the result is lost. */
  private void rewrite(Tuned tuned) throws IOException {
    try {
      outputs.get().rewrite(target, tuned.source().text(), tuned.text()).write();
    } catch (FileSystemException refused) {
      Path spare = Path.of(target + ".tuned");
      for (int number = 2; Files.exists(spare, LinkOption.NOFOLLOW_LINKS); number++) {
        spare = Path.of(target + ".tuned" + number);
      }
      write(spare, tuned);
      throw new IOException(FileErrors.describe(refused) + "; the result is in " + spare, refused);
    }
  }
}
