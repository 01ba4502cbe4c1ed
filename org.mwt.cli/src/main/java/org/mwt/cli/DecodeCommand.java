package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.engine.reduction.judging.JudgementJson;
import org.mwt.engine.reduction.judging.SolutionPage;
import org.mwt.engine.reduction.judging.StateDrawing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt decode}. */
@Command(
    name = "decode",
    description = {
      "Reads a satisfying assignment from a triangulation within the threshold.",
      "For one above it, names the breached parts and the violated clauses."
    },
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  mwt solve paper/points.txt -o edges.txt",
      "  mwt decode paper edges.txt --svg states.svg"
    })
final class DecodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "A folder that reduce or build wrote.")
  private Path folder;

  @Parameters(index = "1", paramLabel = "EDGES", description = "A triangulation of its points.txt.")
  private Path edges;

  @Option(
      names = "--json",
      description = "Print JSON, with the variables' names and the verdict of verify.")
  private boolean json;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "Draw the states and the breaches as SVG.")
  private @Nullable Path svg;

  @Option(names = "--ipe", paramLabel = "FILE", description = "Draw them for Ipe.")
  private @Nullable Path ipe;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Show them in the instance's viewer.")
  private @Nullable Path html;

  @Mixin private ReadingEdges reading = new ReadingEdges();

  @Override
  public Integer call() throws IOException {
    InstanceFolder instance = InstanceFolder.open(folder);
    Output output = Streams.output(spec).reads(edges).reads(FolderKind.INSTANCE.files(folder));
    output.check(svg, ipe, html);
    PrintWriter out = Streams.summary(spec, svg, ipe, html);
    PrintWriter err = spec.commandLine().getErr();
    EdgeFile file;
    Decoding decoding;
    try {
      file = instance.edges(edges, reading.options());
      file.warnings().forEach(err::println);
      decoding = instance.decode(file);
    } catch (InputException fault) {
      if (json) {
        FindingPrinter.print(JudgementJson.invalid(fault), out);
      }
      throw fault;
    }
    if (svg != null || ipe != null) {
      StateDrawing drawing =
          new StateDrawing(instance, decoding, String.valueOf(edges.getFileName()));
      if (svg != null) {
        output.file(svg, drawing.svg());
      }
      if (ipe != null) {
        output.file(ipe, IpeWriter.document(drawing.figure()));
      }
    }
    if (html != null) {
      output.file(html, SolutionPage.of(folder, instance, decoding));
    }
    output.write();
    if (json) {
      FindingPrinter.print(JudgementJson.decoding(instance, decoding), out);
    }
    instance.requireWithin(decoding, file);
    if (!json) {
      out.println(decoding.assignment().orElseThrow());
      instance
          .plainSurplus(decoding.weight())
          .ifPresent(
              surplus ->
                  err.println(
                      edges
                          + ": note: not optimal, by at least "
                          + surplus.toPlainString()
                          + "; mwt verify gives the bounds"));
    }
    return Exit.OK;
  }
}
