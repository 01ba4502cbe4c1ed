package org.mwt.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.mwt.dsl.batch.BuildFolder;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.generator.TableFormat;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt build}. */
@Command(
    name = "build",
    description = {
      "Checks, then writes point sets, tables, drawings and a report.",
      "Writes NAME.txt, .csv, .tex, .svg and .ipe under DIR/MODULE/, and DIR/index.html. With an error, nothing is written."
    },
    footer = {
      "",
      "Examples:",
      "  mwt build examples -o out",
      "  mwt build mwt.compact -o library --quiet"
    })
final class BuildCommand implements Callable<Integer> {
  /** Longer tables are only written to their files. */
  private static final int MOST_PRINTED_ROWS = 16;

  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;
  @Mixin private ForceOption force;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder of .mwt files, or a module's name.")
  private List<String> paths;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write to.")
  private Path folder;

  @Option(names = "--no-imports", description = "Leave out the imported modules.")
  private boolean withoutImports;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no tables.")
  private boolean quiet;

  @Option(names = "--json", description = "Print the findings and the written files as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    LoadedFiles loaded = inputs.read(paths);
    List<CheckedFile> files = withoutImports ? loaded.check() : loaded.checkWithImports();
    FindingPrinter problems = FindingPrinter.of(files);
    problems.print(spec.commandLine().getErr());
    boolean valid = problems.errors() == 0;
    List<String> written = List.of();
    if (valid) {
      BuildFolder built =
          BuildFolder.write(files, folder, other -> true, force.output(), Cancellation.NEVER);
      Streams.warn(spec, built.written().warnings());
      written = built.names();
    }
    if (json) {
      JsonObject report = problems.json();
      JsonArray names = new JsonArray();
      written.forEach(names::add);
      report.add("files", names);
      FindingPrinter.print(report, out);
    } else {
      if (valid && !quiet) {
        printResults(files, loaded.files().size(), out);
      }
      out.println("Checked " + problems.summary(files));
      out.println(
          valid
              ? "Wrote "
                  + FindingPrinter.count(written.size(), "file")
                  + "; open "
                  + folder.resolve("index.html")
              : "Wrote nothing");
    }
    return valid ? Exit.OK : Exit.FAULT;
  }

  /** Prints a line for each imported declaration, then the given ones with their tables. */
  private static void printResults(List<CheckedFile> files, int given, PrintWriter out) {
    for (CheckedFile file : files.subList(given, files.size())) {
      file.entries().forEach(entry -> out.println(headline(entry)));
    }
    for (CheckedFile file : files.subList(0, given)) {
      for (CheckedDeclaration entry : file.entries()) {
        out.println();
        out.println(headline(entry));
        entry
            .subject()
            .flatMap(DeclaredValue::sheet)
            .filter(sheet -> sheet.rows().size() <= MOST_PRINTED_ROWS)
            .ifPresent(sheet -> out.print(TableFormat.TEXT.write(entry.name(), sheet).indent(2)));
      }
    }
    out.println();
  }

  private static String headline(CheckedDeclaration entry) {
    return entry.kind()
        + " "
        + entry.module()
        + "."
        + entry.name()
        + ": "
        + entry.subject().stream()
            .flatMap(subject -> subject.facts().stream())
            .map(fact -> fact.label() + " " + fact.value())
            .collect(Collectors.joining("; "));
  }
}
