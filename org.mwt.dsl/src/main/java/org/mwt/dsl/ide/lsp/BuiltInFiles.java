package org.mwt.dsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.SourceText;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Output;

/** Read-only copies of the built-in modules, since clients can only open files. They go at exit. */
final class BuiltInFiles {
  private final Map<Path, String> names = new HashMap<>();
  private @Nullable Path folder;

  /** Returns the name of the built-in source that a file is the copy of. */
  Optional<String> name(Path file) {
    return Optional.ofNullable(names.get(file));
  }

  Path file(SourceText builtIn) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("mwt-built-in").toRealPath();
        folder.toFile().deleteOnExit();
      }
      Path file = folder.resolve(builtIn.name().substring(builtIn.name().lastIndexOf('/') + 1));
      if (names.putIfAbsent(file, builtIn.name()) == null) {
        new Output().file(file, Content.of(builtIn.text())).write();
        file.toFile().setReadOnly();
        file.toFile().deleteOnExit();
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
