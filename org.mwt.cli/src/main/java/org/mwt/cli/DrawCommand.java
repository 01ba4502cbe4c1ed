package org.mwt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.mwt.dsl.batch.FigureChoice;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.NamedDeclaration;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt draw}. */
@Command(
    name = "draw",
    description = {
      "Writes one figure for a paper, as SVG, Ipe or TikZ.",
      "A gadget with errors is drawn too, with the findings and exit code 1."
    },
    footer = {
      "",
      "Examples:",
      "  mwt draw mwt.wires wire --beta-circles -o wire.svg",
      "  mwt draw gadgets.mwt gate --rows allowed --width 8 -o gate.tex",
      "  mwt draw mwt.classic clause --schematic --rows LLR -o clause.ipe"
    })
final class DrawCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;

  @Parameters(index = "0", paramLabel = "PATH", description = "A file, or a module's name.")
  private String file;

  @Parameters(index = "1", paramLabel = "NAME", description = "A declaration in it.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Ends with .svg, .ipe, .tex or .tikz; - is standard output.")
  private Path target;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}, if the file's name does not say.")
  private Optional<FigureChoice.Format> format = Optional.empty();

  @Option(
      names = "--rows",
      paramLabel = "ROW",
      split = ",",
      description = "A panel for the optimum of each: " + TableCommand.ROWS)
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--labels",
      paramLabel = "WHAT",
      split = ",",
      description = "Any of ${COMPLETION-CANDIDATES}; ports,costs if absent.")
  private Set<FigureChoice.Label> labels =
      EnumSet.of(FigureChoice.Label.PORTS, FigureChoice.Label.COSTS);

  @Option(
      names = "--beta-circles",
      description = "Draw the circles that each boundary edge needs empty.")
  private boolean circles;

  @Option(
      names = "--schematic",
      description = "Draw an assembly as parts and states, without its points.")
  private boolean schematic;

  @Option(names = "--width", paramLabel = "CM", description = "In centimetres; 12 if absent.")
  private double width = 12;

  @Override
  public Integer call() throws IOException {
    FigureChoice.Format kind =
        format
            .or(() -> FigureChoice.Format.of(target))
            .orElseThrow(
                () ->
                    new ParameterException(
                        spec.commandLine(),
                        "end " + target + " with .svg, .ipe or .tex, or give --format"));
    LoadedFiles loaded = inputs.read(List.of(file));
    Output output = Streams.output(spec).reads(loaded.paths()).check(target);
    NamedDeclaration named = NamedDeclaration.check(loaded, file, name);
    FindingPrinter findings = new FindingPrinter(named.findings());
    findings.print(spec.commandLine().getErr());
    Optional<DeclaredValue> value =
        named.entry().flatMap(CheckedDeclaration::subject).filter(any -> any.scene().isPresent());
    if (value.isPresent()) {
      output
          .file(
              target,
              new FigureChoice(rows, labels, circles, schematic, width)
                  .draw(name, value.get(), kind))
          .write();
    } else if (findings.errors() == 0) {
      throw new InputException(file, Code.UNRESOLVED, name + " has no picture");
    }
    return findings.errors() > 0 ? Exit.FAULT : Exit.OK;
  }
}
