package org.mwt.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.reduction.folder.InstanceFolder;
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
    footer = {
      "",
      "Example:",
      "  mwt solve paper/points.txt -o edges.txt",
      "  mwt decode paper edges.txt"
    })
final class DecodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "A folder that reduce or build wrote.")
  private Path folder;

  @Parameters(index = "1", paramLabel = "EDGES", description = "A triangulation of its points.txt.")
  private Path edges;

  @Option(names = "--json", description = "Print the result as JSON, with the variables' names.")
  private boolean json;

  @Mixin private ReadingEdges reading = new ReadingEdges();

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    InstanceFolder instance = InstanceFolder.open(folder);
    EdgeFile file = instance.edges(edges, reading.options());
    file.warnings().forEach(spec.commandLine().getErr()::println);
    InstanceFolder.Decoded decoded = instance.decode(file);
    if (!json) {
      out.println(decoded.assignment());
      return Exit.OK;
    }
    JsonObject values = new JsonObject();
    for (int literal : decoded.assignment().literals()) {
      values.addProperty(instance.formula().name(Math.abs(literal)), literal > 0);
    }
    JsonObject report = new JsonObject();
    report.addProperty("assignment", decoded.assignment().toString());
    report.add("values", values);
    report.addProperty("weight", decoded.weight());
    report.addProperty("threshold", instance.manifest().threshold());
    FindingPrinter.print(report, out);
    return Exit.OK;
  }
}
