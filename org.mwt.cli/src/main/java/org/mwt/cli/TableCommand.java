package org.mwt.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mwt.dsl.batch.NamedDeclaration;
import org.mwt.dsl.batch.TableChoice;
import org.mwt.dsl.generator.TableFormat;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.TableText;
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
      "  mwt table mwt.classic c --rows allowed,cost --columns relative --decimals 4 --format tex --mark-allowed",
      "  mwt table gadgets.mwt myPiece --format csv"
    })
final class TableCommand implements Callable<Integer> {
  static final String ROWS =
      "a state such as LR, with ? for either letter, or allowed, cost or breach.";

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

  @Option(names = "--rows", paramLabel = "ROW", split = ",", description = "Only these: " + ROWS)
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "HEADING",
      split = ",",
      description = "Only these, after the first.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Rounds the exact values to so many; 9 if absent.")
  private int decimals = TableText.DECIMALS;

  @Option(
      names = "--mark-allowed",
      description = "In TeX, give the allowed rows a star and bold numbers.")
  private boolean markAllowed;

  @Override
  public Integer call() throws IOException {
    if (decimals < 0 || decimals > TableChoice.MOST_DECIMALS) {
      throw new ParameterException(
          spec.commandLine(), "--decimals is from 0 to " + TableChoice.MOST_DECIMALS);
    }
    NamedDeclaration named = NamedDeclaration.check(inputs.read(List.of(file)), file, name);
    FindingPrinter problems = new FindingPrinter(named.findings());
    problems.print(spec.commandLine().getErr());
    Optional<TableText> sheet =
        named
            .entry()
            .flatMap(CheckedDeclaration::subject)
            .flatMap(value -> value.sheet(decimals))
            .map(new TableChoice(rows, columns)::of);
    if (sheet.isPresent()) {
      spec.commandLine()
          .getOut()
          .print((json ? TableFormat.JSON : format).write(name, sheet.get(), markAllowed));
    } else if (problems.errors() == 0) {
      throw new InputException(file, Code.UNRESOLVED, name + " has no table");
    }
    return problems.errors() > 0 ? Exit.FAULT : Exit.OK;
  }
}
