package org.mwt.dsl.ide.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.io.file.FileErrors;

/**
 * The client's files. Those in one workspace folder see each other; a file outside them all sees
 * the open files of its own folder, and finds its imports there. Another version of a file, such as
 * one under {@code git:}, sees what that file sees, and is seen by none.
 */
final class Projects {
  /** A text that the client has open; whole, even if it is too long to be a source. */
  record Open(String uri, String text, SourceText source, int version) {}

  private static final Pattern WITH_PATH =
      Pattern.compile("(?!untitled:)[^:/]+:(?://)?(/[^/?#][^?#]*)");

  private final Workspace analyses = new Workspace();
  private final BuiltInFiles builtIns = new BuiltInFiles();
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Map<String, Open> open = new LinkedHashMap<>();
  private final Map<Path, Workspace> workspaces = new HashMap<>();
  private final Set<Path> current = new HashSet<>();
  private final Consumer<String> log;

  Projects(Consumer<String> log) {
    this.log = log;
  }

  /** Returns the file of a URI. Clients differ in what they escape, and some escape nothing. */
  static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, 5)) {
      return Optional.empty();
    }
    StringBuilder escaped = new StringBuilder();
    for (byte b :
        uri.replaceFirst("(?i)^file://localhost/", "file:///")
            .replaceAll("%(?!\\p{XDigit}{2})", "%25")
            .getBytes(UTF_8)) {
      escaped.append(
          b <= ' ' || "\"<>\\^`{|}[]#?".indexOf(b) >= 0
              ? String.format(Locale.ROOT, "%%%02X", b & 0xFF)
              : String.valueOf((char) b));
    }
    try {
      return Optional.of(Path.of(new URI(escaped.toString())).normalize());
    } catch (URISyntaxException | IllegalArgumentException noFile) {
      return Optional.empty();
    }
  }

  /** Returns the file of which a URI of another scheme, with a local path, names a version. */
  static Optional<Path> versionOf(String uri) {
    Matcher parts = WITH_PATH.matcher(uri);
    return path(uri).isPresent() || !parts.lookingAt()
        ? Optional.empty()
        : path("file://" + parts.group(1))
            .filter(file -> Files.isDirectory(file.resolveSibling("")));
  }

  private String name(String uri) {
    return path(uri).map(path -> builtIns.name(path).orElse(path.toString())).orElse(uri);
  }

  /** Returns a source's URI, as the client spells it if it has the source open. */
  synchronized String uri(SourceText source) {
    Open text = open.get(source.name());
    return text != null
        ? text.uri()
        : source.path().orElseGet(() -> builtIns.file(source)).toUri().toString();
  }

  synchronized void setFolder(String uri, boolean present) {
    path(uri).ifPresent(present ? folders::add : folders::remove);
    workspaces.clear();
    current.clear();
  }

  /** Notes that files may have changed on the disk. */
  synchronized void diskChanged() {
    current.clear();
  }

  synchronized void open(String uri, String text, int version) {
    String name = name(uri);
    SourceText source =
        BuiltIns.source(name)
            .map(ParsedFile::source)
            .orElseGet(
                () ->
                    path(uri)
                        .or(() -> versionOf(uri))
                        .map(path -> SourceText.of(name, text, path))
                        .orElseGet(() -> SourceText.of(name, text)));
    open.put(name, new Open(uri, text, source, version));
  }

  synchronized Optional<Open> opened(String uri) {
    return Optional.ofNullable(open.get(name(uri)));
  }

  synchronized void close(String uri) {
    open.remove(name(uri));
    workspaces
        .keySet()
        .retainAll(
            open.values().stream().map(text -> root(text.source())).collect(Collectors.toSet()));
    current.clear();
  }

  synchronized List<Open> openTexts() {
    return List.copyOf(open.values());
  }

  /** Returns a way to get the document as it is now; the parsing is left to whoever calls it. */
  synchronized Supplier<Optional<Document>> document(String uri) {
    String name = name(uri);
    SourceText source =
        open.containsKey(name)
            ? open.get(name).source()
            : path(uri)
                .map(path -> SourceText.of(name, "", path))
                .orElseGet(() -> SourceText.of(name, ""));
    Workspace workspace = workspace(root(source)).copy();
    if (open.containsKey(name)) {
      versionOf(uri)
          .ifPresent(
              file -> {
                workspace.remove(file.toString());
                workspace.put(source);
              });
    }
    return () -> {
      try {
        Neighbours.addImported(workspace, Path::toString);
      } catch (IOException failure) {
        log.accept(FileErrors.describe(failure));
      }
      return Document.of(workspace, name);
    };
  }

  /** Returns the workspace of each folder, and of each open file outside them. */
  synchronized List<Workspace> all() {
    return Stream.concat(folders.stream(), open.values().stream().map(text -> root(text.source())))
        .distinct()
        .map(root -> workspace(root).copy())
        .toList();
  }

  private Path root(SourceText source) {
    return source
        .path()
        .map(
            path ->
                folders.stream()
                    .filter(folder -> SourceFiles.reaches(folder, path))
                    .findFirst()
                    .orElse(path.resolveSibling("")))
        .orElse(Path.of(""));
  }

  private Workspace workspace(Path root) {
    Workspace workspace = workspaces.computeIfAbsent(root, key -> analyses.copy());
    if (current.add(root)) {
      Set<String> names = new HashSet<>(open.keySet());
      for (SourceText source : folders.contains(root) ? read(root) : List.<SourceText>of()) {
        if (names.add(source.name())) {
          workspace.put(source);
        }
      }
      workspace.sources().stream()
          .map(SourceText::name)
          .filter(name -> !names.contains(name))
          .forEach(workspace::remove);
    }
    open.values().stream()
        .filter(text -> versionOf(text.uri()).isEmpty())
        .map(Open::source)
        .filter(source -> !BuiltIns.isBuiltIn(source) && root(source).equals(root))
        .forEach(workspace::put);
    return workspace;
  }

  private List<SourceText> read(Path folder) {
    List<SourceText> sources = new ArrayList<>();
    try {
      for (Path file : SourceFiles.find(List.of(folder))) {
        readable(file).ifPresent(sources::add);
      }
    } catch (IOException failure) {
      log.accept(FileErrors.describe(failure));
    }
    return sources;
  }

  /** Returns what a source's file holds now. */
  Optional<SourceText> saved(SourceText source) {
    return source.path().flatMap(this::readable);
  }

  private Optional<SourceText> readable(Path file) {
    try {
      return Optional.of(SourceText.read(file));
    } catch (IOException failure) {
      log.accept(FileErrors.describe(failure));
      return Optional.empty();
    }
  }
}
