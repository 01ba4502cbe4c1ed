package org.mwt.dsl.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.certificate.ProofFolder;
import org.mwt.dsl.proof.Libraries;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.instance.ModuleLibrary;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.output.Written;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.ClassicRole;
import org.mwt.engine.proof.Proof;

/**
 * The paper's proof, replayed on the library among some files.
 *
 * @param checked the library and what it imports, but for the built-in modules
 * @param replay absent if one of those has a syntax error
 */
public record ProofRun(List<CheckedFile> checked, Optional<Replay> replay) {
  /** A proof, which may fail, and what it was made from. */
  public record Replay(Proof proof, ClassicLibrary roles, LoadedFiles loaded, ParsedFile library) {
    /** Writes the proof's pages and, if it holds, its certificate. */
    public StoredProof write(Path folder, Output output) throws IOException {
      List<ParsedFile> modules =
          loaded.modules().withImports(new Roles(loaded.modules(), library).modules());
      List<CheckedFile> checked =
          loaded.workspace().check(loaded.modules(), modules, Cancellation.NEVER);
      ProofFolder made = ProofFolder.of(roles, proof, checked, Cancellation.NEVER);
      Written written =
          output.reads(loaded.paths()).folder(folder, FolderKind.PROOF, made.files()).write();
      return new StoredProof(
          List.copyOf(made.files().keySet()),
          Stream.concat(made.warnings().stream(), written.warnings().stream()).toList());
    }
  }

  /** The names of the files in a proof's folder, and what the user should know of them. */
  public record StoredProof(List<String> names, List<String> warnings) {}

  /**
   * Finds the library, checks it and replays the proof.
   *
   * @param module the library's name, if the user gave one
   * @param option how the user gives it
   */
  public static ProofRun of(LoadedFiles loaded, Optional<String> module, String option) {
    Modules modules = loaded.modules();
    ParsedFile library =
        loaded.files().stream()
            .filter(file -> !file.syntaxErrors().isEmpty())
            .findFirst()
            .or(() -> module.map(name -> named(modules, name, option)))
            .orElseGet(() -> library(loaded, option));
    List<ParsedFile> own =
        modules.withImports(List.of(library)).stream()
            .filter(file -> !BuiltIns.isBuiltIn(file.source()))
            .toList();
    List<CheckedFile> checked = loaded.workspace().check(modules, own, Cancellation.NEVER);
    if (own.stream().anyMatch(file -> !file.syntaxErrors().isEmpty())) {
      return new ProofRun(checked, Optional.empty());
    }
    ClassicLibrary roles = Libraries.read(loaded.workspace(), modules, library, Cancellation.NEVER);
    return new ProofRun(
        checked,
        Optional.of(new Replay(Proof.of(roles, Cancellation.NEVER), roles, loaded, library)));
  }

  private static ParsedFile named(Modules modules, String name, String option) {
    return modules
        .module(name)
        .orElseThrow(
            () ->
                new UsageException(
                    option + " takes the name of a module, and there is no module " + name));
  }

  /**
   * The library is the one given module that no other imports, or mwt.classic if that stands on it.
   */
  private static ParsedFile library(LoadedFiles loaded, String option) {
    Modules modules = loaded.modules();
    ParsedFile classic = modules.module(ModuleLibrary.CLASSIC).orElseThrow();
    List<ParsedFile> underClassic = modules.withImports(List.of(classic));
    List<ParsedFile> candidates =
        loaded.files().stream()
            .filter(file -> !underClassic.contains(file))
            .filter(
                file ->
                    loaded.files().size() == 1
                        || Arrays.stream(ClassicRole.values())
                            .anyMatch(role -> file.declaration(role.pieceName()).isPresent()))
            .toList();
    List<ParsedFile> roots =
        candidates.stream()
            .filter(
                file ->
                    candidates.stream()
                        .noneMatch(
                            other ->
                                !other.equals(file)
                                    && modules.withImports(List.of(other)).contains(file)))
            .toList();
    if (roots.size() == 1) {
      return roots.get(0);
    }
    if (!roots.isEmpty()
        || (!loaded.files().isEmpty()
            && loaded.files().stream().noneMatch(underClassic::contains))) {
      throw new UsageException(
          (roots.isEmpty()
                  ? "none of these modules declares a piece of the proof"
                  : "the library could be "
                      + roots.stream().map(ParsedFile::module).collect(Collectors.joining(" or ")))
              + "; name one with "
              + option);
    }
    return classic;
  }
}
