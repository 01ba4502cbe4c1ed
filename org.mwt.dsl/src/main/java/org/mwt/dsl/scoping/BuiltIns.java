package org.mwt.dsl.scoping;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;

/** The modules that come with the program. Each is parsed when it is first needed. */
public final class BuiltIns {
  /** Each module comes after those that it imports. */
  public static final List<String> MODULES =
      List.of("mwt.terminals", "mwt.wires", "mwt.classic", "mwt.compact", "mwt.strong", "mwt.lean");

  private static final String FOLDER = "built-in/";
  private static final Modules SHARED = new Modules(List.of(), 0, new HashMap<>());

  private BuiltIns() {}

  /** Returns a module, linked to the other built-in ones. All workspaces share it. */
  public static Optional<ParsedFile> module(String name) {
    return SHARED.module(name);
  }

  /** Returns the built-in module whose source has this name. */
  public static Optional<ParsedFile> source(String name) {
    return SHARED.source(name);
  }

  public static boolean isBuiltIn(SourceText source) {
    return source.path().isEmpty() && source.name().startsWith(FOLDER);
  }

  static String sourceName(String module) {
    return FOLDER + module + ".mwt";
  }

  static SourceText read(String module) {
    String resource = "/org/mwt/dsl/library/" + module.substring("mwt.".length()) + ".mwt";
    try {
      return SourceText.of(
          sourceName(module),
          Resources.toString(Resources.getResource(BuiltIns.class, resource), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
