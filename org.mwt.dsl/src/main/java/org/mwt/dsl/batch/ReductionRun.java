package org.mwt.dsl.batch;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.ModuleValidator;
import org.mwt.dsl.validation.instance.FormulaText;
import org.mwt.dsl.validation.instance.ModuleLibrary;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.reduction.Bounds;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.Reduction;

/** A formula laid out with a library's gadgets, on its way to an instance's folder. */
public record ReductionRun(
    GivenFormula given, Reduction reduction, ModuleLibrary library, List<Path> inputs) {
  /** The instance that was written, and what the user should know of it. */
  public record Stored(Bounds bounds, List<String> warnings) {}

  /**
   * Lays a formula out. Only the gadgets that it needs are checked. The first error in them is
   * reported, and then is an {@link InputException}.
   *
   * @param loaded from {@link #load}
   */
  public static ReductionRun of(
      GivenFormula given, String libraryName, LoadedFiles loaded, Consumer<LocatedFinding> report) {
    Consumer<LocatedFinding> refuse =
        report.andThen(
            fault -> {
              throw new InputException(libraryName, fault.code(), "the library has an error");
            });
    Checker checker = loaded.checker();
    ModuleLibrary library =
        new ModuleLibrary(
            loaded.modules(),
            loaded.only(libraryName),
            role -> {
              CheckedDeclaration entry = checker.check(role);
              entry.fault().ifPresent(refuse);
              return entry.subject().orElseThrow();
            });
    for (ParsedFile module : library.modules()) {
      Stream.concat(
              module.syntaxErrors().stream(),
              ModuleValidator.check(module, loaded.modules()).stream())
          .filter(LocatedFinding::isError)
          .forEach(refuse);
    }
    return new ReductionRun(
        given, Reduction.of(given.formula(), library, Cancellation.NEVER), library, loaded.paths());
  }

  /** Returns the short names of the built-in modules that fill roles, the default first. */
  private static List<String> builtInLibraries() {
    return Stream.concat(Stream.of(ModuleLibrary.COMPACT), BuiltIns.MODULES.stream())
        .distinct()
        .filter(module -> !List.of("mwt.terminals", "mwt.wires").contains(module))
        .map(module -> module.substring("mwt.".length()))
        .toList();
  }

  /**
   * Reads a library, and other files and folders along with it.
   *
   * @param name the short name of a built-in library, a file or a module
   */
  public static LoadedFiles load(String name, List<Path> searched) throws IOException {
    boolean builtIn = builtInLibraries().contains(name);
    try {
      return LoadedFiles.read(List.of(builtIn ? "mwt." + name : name), searched);
    } catch (FileSystemException unusable) {
      if (!name.equals(unusable.getFile())) {
        throw unusable;
      }
      throw new UsageException(
          FileErrors.describe(unusable)
              + "; a library is "
              + String.join(", ", builtInLibraries())
              + ", a .mwt file or a module");
    }
  }

  /** Checks the layout, builds the instance and writes it. */
  public Stored write(
      Set<Instance.Extra> extras, Path folder, Output output, ObjDoubleConsumer<String> progress)
      throws IOException {
    String title = given.title();
    Map<String, Content> sources =
        new LinkedHashMap<>(library.sources(title, given.formula(), extras));
    sources.putAll(FormulaText.stages(reduction.stages()));
    progress.accept("checking the layout", 0);
    Instance instance = reduction.check(Cancellation.NEVER).build(Cancellation.NEVER, progress);
    progress.accept("writing", 0);
    List<String> warnings = new ArrayList<>(instance.warnings(extras));
    output
        .reads(given.file())
        .reads(inputs)
        .folder(
            folder, FolderKind.INSTANCE, instance.files(title, library.name(), extras, sources));
    warnings.addAll(output.write().warnings());
    return new Stored(instance.bounds(extras), warnings);
  }
}
