package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.ipe.ImportedModule;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.picture.ipe.IpeImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt import}. */
@Command(
    name = "import",
    description = {
      "Turns an Ipe drawing of a piece's boundaries into .mwt text.",
      "Ports are found by their halves of W. The text has no claims, and is not checked."
    },
    footer = {
      "",
      "Examples:",
      "  mwt import bend.ipe -o bend.mwt",
      "  mwt import figures.ipe --page 3 --layer edges --scale 0.25"
    })
final class ImportCommand implements Callable<Integer> {
  private static final String NAME = "[A-Za-z_][A-Za-z0-9_]*";

  @Spec private CommandSpec spec;
  @Mixin private Inputs inputs;

  @Parameters(paramLabel = "FILE", description = "A drawing in Ipe's XML format.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, which must be new; standard output if absent.")
  private Optional<Path> output = Optional.empty();

  @Option(names = "--force", description = "Replaces OUT if it exists.")
  private boolean force;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The piece's name; the file's if absent.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--module",
      paramLabel = "MODULE",
      description = "The module's name; the piece's if absent.")
  private Optional<String> module = Optional.empty();

  @Option(
      names = "--page",
      paramLabel = "N",
      description = "The page, from 1; the first if absent.")
  private int page = 1;

  @Option(
      names = "--layer",
      paramLabel = "LAYER",
      description = "The layer with the boundaries. If absent, the layer boundary, or else all.")
  private Optional<String> layer = Optional.empty();

  @Option(
      names = "--scale",
      paramLabel = "FACTOR",
      description = "Multiplies every coordinate; 1 if absent.")
  private String scale = "1";

  @Override
  public Integer call() throws IOException {
    String piece = name.orElseGet(() -> ImportedModule.nameFor(file));
    require(
        piece.matches(NAME) && module.orElse(piece).matches(NAME + "(\\." + NAME + ")*"),
        "a name is letters, digits and _, and does not begin with a digit");
    require(page >= 1, "--page counts from 1");
    require(
        scale.matches("\\d{0,20}\\.?\\d{1,20}") && new BigDecimal(scale).signum() > 0,
        "--scale takes a decimal above 0, such as 0.25");
    if (output.filter(path -> !Output.isDash(path) && Files.isRegularFile(path)).isPresent()
        && !force) {
      throw new FileSystemException(
          output.get().toString(),
          null,
          "it exists, and may hold claims that the drawing lacks; pass --force to replace it");
    }
    LoadedFiles loaded = inputs.read(List.of("mwt.terminals"));
    ImportedModule imported =
        ImportedModule.read(
            file,
            new IpeImport.Choice(page, layer, new BigDecimal(scale)),
            module.orElse(piece),
            piece,
            Stream.concat(loaded.files().stream(), loaded.modules().files().stream()).toList(),
            loaded.checker());
    Streams.output(spec)
        .reads(file)
        .reads(loaded.paths())
        .file(output.orElse(Path.of("-")), Content.of(imported.text()))
        .write();
    describe(imported.drawing(), spec.commandLine().getErr());
    return Exit.OK;
  }

  private void describe(IpeImport drawing, PrintWriter err) {
    Piece piece = drawing.piece();
    err.println(
        "Imported "
            + piece.name()
            + ": "
            + FindingPrinter.count(piece.points().size(), "point")
            + ", "
            + FindingPrinter.count(piece.boundaries().size(), "boundary")
            + ", "
            + FindingPrinter.count(piece.ports().size(), "port"));
    if (drawing.rounded() > 0) {
      err.println(
          "Rounded " + FindingPrinter.count(drawing.rounded(), "point") + " to the grid of 0.0001");
    }
    if (!drawing.shift().equals(Point.ORIGIN)) {
      err.println(
          "Moved the piece by " + drawing.shift() + ", since a port was off the grid of 0.01");
    }
    if (piece.ports().isEmpty()) {
      err.println(
          "No boundary ends in half of W, so write the ports yourself; or try --scale, or --lib with your own terminals");
    }
  }

  private void require(boolean met, String message) {
    if (!met) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
