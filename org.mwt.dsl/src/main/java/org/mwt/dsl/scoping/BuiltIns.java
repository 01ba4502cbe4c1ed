package org.mwt.dsl.scoping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;

/** The modules that come with the program. Each is parsed when it is first needed. */
public final class BuiltIns {
  /** Each module comes after those that it imports. */
  public static final List<String> MODULES =
      List.of("mwt.terminals", "mwt.wires", "mwt.classic", "mwt.compact");

  private static final String FOLDER = "built-in/";
  private static final Map<String, Supplier<ParsedFile>> FILES =
      MODULES.stream()
          .collect(
              Collectors.toMap(module -> module, module -> Suppliers.memoize(() -> load(module))));

  private BuiltIns() {}

  public static Optional<ParsedFile> module(String name) {
    return Optional.ofNullable(FILES.get(name)).map(Supplier::get);
  }

  /** Returns the built-in module whose source has this name. */
  public static Optional<ParsedFile> source(String name) {
    return MODULES.stream()
        .filter(module -> name.equals(sourceName(module)))
        .findFirst()
        .flatMap(BuiltIns::module);
  }

  public static boolean isBuiltIn(SourceText source) {
    return source.path().isEmpty() && source.name().startsWith(FOLDER);
  }

  private static String sourceName(String module) {
    return FOLDER + module + ".mwt";
  }

  private static ParsedFile load(String module) {
    String resource = "/org/mwt/dsl/library/" + module.substring("mwt.".length()) + ".mwt";
    try {
      return ParsedFile.parse(
          SourceText.of(
              sourceName(module),
              Resources.toString(Resources.getResource(BuiltIns.class, resource), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
