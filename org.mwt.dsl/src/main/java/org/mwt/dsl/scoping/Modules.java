package org.mwt.dsl.scoping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.MwtResource;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.ModelPackage;

/**
 * A fixed set of files, and the built-in modules. The first file that declares a module has it, in
 * place of a built-in one.
 */
public final class Modules {
  /** Files are linked under this lock, and never change afterwards. */
  private static final Object LINKING = new Object();

  private final List<ParsedFile> files;
  private final Map<String, ParsedFile> byModule = new TreeMap<>();
  private final int shared;
  private final Map<String, ParsedFile> copies;

  /**
   * So many of the first built-in modules are those that all workspaces share. The others are
   * copies that are linked to these files.
   */
  Modules(List<ParsedFile> files, int shared, Map<String, ParsedFile> copies) {
    this.files = List.copyOf(files);
    this.copies = copies;
    files.stream()
        .filter(file -> !file.module().isEmpty())
        .forEach(file -> byModule.putIfAbsent(file.module(), file));
    this.shared =
        (int)
            BuiltIns.MODULES.stream()
                .limit(shared)
                .takeWhile(name -> !byModule.containsKey(name))
                .count();
  }

  private static Modules of(List<ParsedFile> files) {
    return new Modules(files, BuiltIns.MODULES.size(), new HashMap<>());
  }

  /**
   * Links files to each other. One that was linked to other versions of its imports is parsed anew,
   * since other threads may be reading it; the result has the new one in its place.
   */
  public static Modules link(List<ParsedFile> files) {
    synchronized (LINKING) {
      Modules modules = of(files);
      while (true) {
        Modules before = modules;
        List<ParsedFile> fresh =
            before.files.stream()
                .map(file -> before.outdates(file) ? ParsedFile.parse(file.source()) : file)
                .toList();
        if (fresh.equals(before.files)) {
          break;
        }
        modules = of(fresh);
      }
      modules.files.forEach(modules::resolve);
      return modules;
    }
  }

  private boolean outdates(ParsedFile file) {
    return file.resource().isLinked()
        && Stream.concat(
                file.imports().stream(),
                file.declarations().stream().flatMap(each -> Link.in(each).stream()))
            .filter(link -> link.feature().getEType().equals(ModelPackage.Literals.MODULE_FILE))
            .anyMatch(link -> !link.target().equals(module(link.name()).map(ParsedFile::model)));
  }

  private void resolve(ParsedFile file) {
    MwtResource resource = file.resource();
    if (!resource.isLinked()) {
      Linking linking = new Linking(this);
      resource.eAdapters().add(linking);
      resource.link();
      resource.eAdapters().remove(linking);
    }
  }

  /** Tells the global scope to which files a resource is being linked. */
  static final class Linking extends AdapterImpl {
    final Modules modules;

    Linking(Modules modules) {
      this.modules = modules;
    }
  }

  /** Returns the files, which do not include the built-in ones. */
  public List<ParsedFile> files() {
    return files;
  }

  public Optional<ParsedFile> module(String name) {
    return Optional.ofNullable(byModule.get(name)).or(() -> builtIn(name));
  }

  private Optional<ParsedFile> builtIn(String name) {
    int position = BuiltIns.MODULES.indexOf(name);
    if (position < shared) {
      return position < 0 ? Optional.empty() : BuiltIns.module(name);
    }
    synchronized (LINKING) {
      ParsedFile copy = copies.get(name);
      if (copy == null) {
        copy = ParsedFile.parse(BuiltIns.read(name));
        copies.put(name, copy);
        resolve(copy);
      }
      return Optional.of(copy);
    }
  }

  /** Returns a file, or a built-in one, by the name of its source. */
  public Optional<ParsedFile> source(String name) {
    return files.stream()
        .filter(file -> file.source().name().equals(name))
        .findFirst()
        .or(
            () ->
                BuiltIns.MODULES.stream()
                    .filter(module -> name.equals(BuiltIns.sourceName(module)))
                    .findFirst()
                    .flatMap(this::builtIn));
  }

  /** Returns the names of all modules. */
  public List<String> names() {
    return Stream.concat(byModule.keySet().stream(), BuiltIns.MODULES.stream()).distinct().toList();
  }

  /** Whether there is a module of a name. This loads none. */
  public boolean has(String name) {
    return byModule.containsKey(name) || BuiltIns.MODULES.contains(name);
  }

  /** Parses the files in a file's folder, each under the name that the function gives its path. */
  public static List<ParsedFile> beside(ParsedFile file, Function<Path, String> name)
      throws IOException {
    List<ParsedFile> files = new ArrayList<>();
    Optional<Path> path = file.source().path();
    for (Path neighbour : path.isPresent() ? SourceFiles.beside(path.get()) : List.<Path>of()) {
      if (Files.isReadable(neighbour)) {
        files.add(ParsedFile.parse(SourceText.read(name.apply(neighbour), neighbour)));
      }
    }
    return files;
  }

  /** Returns the modules that a file imports and that exist. */
  public static List<ParsedFile> imported(ParsedFile file) {
    return file.imports().stream()
        .flatMap(link -> link.target().stream())
        .distinct()
        .map(ParsedFile::of)
        .toList();
  }

  /** Returns some files, then all that they import, directly or not. */
  public List<ParsedFile> withImports(List<ParsedFile> roots) {
    List<ParsedFile> reached = new ArrayList<>(new LinkedHashSet<>(roots));
    Set<ParsedFile> seen = new HashSet<>(roots);
    for (int i = 0; i < reached.size(); i++) {
      imported(reached.get(i)).stream().filter(seen::add).forEach(reached::add);
    }
    return reached;
  }
}
