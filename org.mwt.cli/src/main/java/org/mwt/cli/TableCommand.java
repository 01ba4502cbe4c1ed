package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.mwt.dsl.generator.TableFormat;
import org.mwt.dsl.scoping.Scope;
import org.mwt.dsl.scoping.Spelling;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.ModuleValidator;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt table}. */
@Command(
    name = "table",
    description = {
      "Prints a cost table, or the cases of a terminal's lemma.",
      "A table whose claims are false is printed too, with the findings and exit code 1."
    },
    footer = {
      "",
      "Examples:",
      "  mwt table mwt.wires extendedWire",
      "  mwt table mwt.terminals small",
      "  mwt table gadgets.mwt myPiece --format csv"
    })
final class TableCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;

  @Parameters(index = "0", paramLabel = "FILE", description = "A file, or a module's name.")
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "A piece, assembly or terminal in it.")
  private String name;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}; text if absent.")
  private TableFormat format = TableFormat.TEXT;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Inputs.Loaded loaded = inputs.load(List.of(file));
    if (loaded.files().size() > 1) {
      throw new ParameterException(spec.commandLine(), file + " is a folder; name one file in it");
    }
    ParsedFile parsed = loaded.files().get(0);
    Set<LocatedFinding> found = new LinkedHashSet<>(parsed.syntaxErrors());
    found.addAll(ModuleValidator.check(parsed, loaded.modules()));
    Scope scope = new Scope(loaded.modules(), parsed);
    List<Declaration> named = scope.find(name, declaration -> true);
    Optional<CheckedDeclaration> entry =
        named.stream()
            .findFirst()
            .map(loaded.workspace().checker(loaded.modules(), Cancellation.NEVER)::check);
    entry.ifPresent(
        checked -> {
          found.addAll(checked.problems());
          if (found.stream().noneMatch(LocatedFinding::isError)) {
            checked.fault().ifPresent(found::add);
          }
        });
    FindingPrinter problems = new FindingPrinter(List.copyOf(found));
    problems.print(err);
    Optional<TableText> sheet =
        entry.flatMap(CheckedDeclaration::subject).flatMap(DeclaredValue::sheet);
    if (named.size() > 1) {
      throw new InputException(
          file,
          Code.DUPLICATE,
          name + " is declared in several imported modules; write MODULE." + name);
    } else if (sheet.isPresent()) {
      spec.commandLine()
          .getOut()
          .print((json ? TableFormat.JSON : format).write(name, sheet.get()));
    } else if (problems.errors() == 0) {
      throw new InputException(
          file, Code.UNRESOLVED, entry.isPresent() ? name + " has no table" : unknown(parsed));
    }
    return problems.errors() > 0 ? Exit.FAULT : Exit.OK;
  }

  private String unknown(ParsedFile parsed) {
    List<String> names = parsed.declarations().stream().map(Declaration::getName).toList();
    return "there is no "
        + name
        + " in module "
        + parsed.module()
        + Spelling.closest(name, names)
            .map(meant -> "; did you mean " + meant + "?")
            .orElse(
                names.isEmpty()
                    ? ""
                    : "; it has "
                        + String.join(", ", names.subList(0, Math.min(20, names.size()))));
  }
}
