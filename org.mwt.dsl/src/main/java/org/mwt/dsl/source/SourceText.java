package org.mwt.dsl.source;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.TextFile;

/** One version of one file's text. */
public final class SourceText {
  /** The most bytes in a file, and the most characters in a text. */
  public static final int LIMIT = 8 << 20;

  private final String name;
  private final String text;
  private final @Nullable Path path;
  private final boolean tooLong;
  private final Supplier<Lines> lines;

  private SourceText(String name, String text, @Nullable Path path, boolean tooLong) {
    this.name = name;
    this.tooLong = tooLong || text.length() > LIMIT;
    this.text = this.tooLong ? "" : text;
    this.path = path;
    this.lines = Suppliers.memoize(() -> new Lines(this.text));
  }

  /**
   * Returns a text that is in no file. The name stands in messages, and is its key in a workspace.
   */
  public static SourceText of(String name, String text) {
    return new SourceText(name, text, null, false);
  }

  /** Returns the text of a file, which need not be saved yet. */
  public static SourceText of(String name, String text, Path path) {
    return new SourceText(name, text, path, false);
  }

  /** Reads a file in any encoding that {@link TextFile} knows. */
  public static SourceText read(Path file) throws IOException {
    return read(file.toString(), file);
  }

  public static SourceText read(String name, Path file) throws IOException {
    try {
      return of(name, TextFile.read(file, LIMIT).text(), file);
    } catch (InputException pastLimit) {
      return new SourceText(name, "", file, true);
    }
  }

  public SourceText withText(String changed) {
    return new SourceText(name, changed, path, false);
  }

  public String name() {
    return name;
  }

  /** Returns the text; it is empty if the source is {@link #tooLong}. */
  public String text() {
    return text;
  }

  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  public boolean tooLong() {
    return tooLong;
  }

  public Lines lines() {
    return lines.get();
  }

  @Override
  public String toString() {
    return name;
  }
}
