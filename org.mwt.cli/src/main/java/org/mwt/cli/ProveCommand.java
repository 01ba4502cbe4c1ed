package org.mwt.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.certificate.ProofFolder;
import org.mwt.dsl.proof.Libraries;
import org.mwt.dsl.proof.ProofReport;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.output.Written;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.ClassicRole;
import org.mwt.engine.proof.Proof;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt prove}. */
@Command(
    name = "prove",
    description = {
      "Replays the proof that minimum-weight triangulation is NP-hard, lemma by lemma.",
      "It stops at the first lemma that fails, with exit code 1."
    },
    footer = {
      "",
      "Examples:",
      "  mwt prove",
      "  mwt prove -o proof",
      "  mwt prove my-pieces.mwt --json"
    })
final class ProveCommand implements Callable<Integer> {
  private static final String CLASSIC = "mwt.classic";

  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;
  @Mixin private ForceOption force;

  @Parameters(
      paramLabel = "PATH",
      description =
          "Files, folders or a module's name: the library, or modules that take the place of built-in ones. mwt.classic if absent.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--library",
      paramLabel = "MODULE",
      description = "The module that fills the classic roles, if several could.")
  private Optional<String> module = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Also writes proof.html, proof.tex, certificate.json and Check.java there.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (output.isPresent()) {
      Output.checkFolder(output.get());
    }
    LoadedFiles loaded = inputs.read(Stream.concat(paths.stream(), module.stream()).toList());
    List<ParsedFile> unreadable =
        loaded.files().stream().filter(file -> !file.syntaxErrors().isEmpty()).toList();
    ParsedFile library = unreadable.isEmpty() ? library(loaded) : unreadable.get(0);
    List<ParsedFile> own =
        loaded.modules().withImports(List.of(library)).stream()
            .filter(file -> !BuiltIns.isBuiltIn(file.source()))
            .toList();
    FindingPrinter problems =
        FindingPrinter.of(loaded.workspace().check(loaded.modules(), own, Cancellation.NEVER));
    problems.print(spec.commandLine().getErr());
    if (own.stream().anyMatch(file -> !file.syntaxErrors().isEmpty())) {
      if (json) {
        FindingPrinter.print(problems.json(), spec.commandLine().getOut());
      }
      return Exit.FAULT;
    }
    ClassicLibrary roles =
        Libraries.read(loaded.workspace(), loaded.modules(), library, Cancellation.NEVER);
    Proof proof = Proof.of(roles, Cancellation.NEVER);
    if (output.isPresent()) {
      ProofFolder folder = ProofFolder.of(roles, proof, Cancellation.NEVER);
      Written written =
          force
              .output()
              .reads(loaded.paths())
              .folder(output.get(), FolderKind.PROOF, folder.files())
              .write();
      Streams.warn(spec, folder.warnings());
      Streams.warn(spec, written.warnings());
    }
    print(new ProofReport(proof), problems);
    return proof.holds() && problems.errors() == 0 ? Exit.OK : Exit.FAULT;
  }

  private void print(ProofReport report, FindingPrinter problems) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      JsonObject result = report.json();
      problems.json().entrySet().forEach(member -> result.add(member.getKey(), member.getValue()));
      FindingPrinter.print(result, out);
    } else {
      out.print(report.text());
      if (report.proof().holds() && problems.errors() > 0) {
        out.println(
            "The library has "
                + FindingPrinter.count(problems.errors(), "error")
                + " all the same, on which no lemma depends.");
      }
    }
  }

  /**
   * The library is the one given module that no other imports, or mwt.classic if that stands on it.
   */
  private ParsedFile library(LoadedFiles loaded) {
    Modules modules = loaded.modules();
    if (module.isPresent()) {
      return modules
          .module(module.get())
          .orElseThrow(
              () ->
                  new ParameterException(
                      spec.commandLine(),
                      "--library takes the name of a module, and there is no module "
                          + module.get()));
    }
    ParsedFile classic = modules.module(CLASSIC).orElseThrow();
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
      throw new ParameterException(
          spec.commandLine(),
          (roots.isEmpty()
                  ? "none of these modules declares a piece of the proof"
                  : "the library could be "
                      + roots.stream().map(ParsedFile::module).collect(Collectors.joining(" or ")))
              + "; name one with --library");
    }
    return classic;
  }
}
