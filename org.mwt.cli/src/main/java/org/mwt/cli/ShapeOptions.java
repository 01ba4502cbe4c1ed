package org.mwt.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.tuning.ShapeText;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.tuning.ShapeConstraints;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of {@code mwt tune} that say what a piece's shape must obey. */
final class ShapeOptions {
  @Option(names = "--fresh", description = "Ignore the boundaries that the piece has.")
  private boolean fresh;

  @Option(names = "--mirror", description = "Make the piece its own mirror image.")
  private boolean mirror;

  @Option(
      names = "--pin",
      paramLabel = "X,Y",
      description = "A point that the boundaries must hold. May be repeated.")
  private List<String> pins = new ArrayList<>();

  @Option(
      names = "--box",
      paramLabel = "X,Y,X,Y",
      description =
          "Opposite corners of the box to keep within. Default: the tile that the ports span.")
  private @Nullable String box;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description =
          "Give new points 2, 3 or 4 decimals. Default: 4, or fewer if the file scales the piece.")
  private int decimals = Grid.DECIMALS;

  ShapeConstraints constraints(CommandLine line) {
    try {
      return ShapeText.constraints(fresh, mirror, pins, Optional.ofNullable(box), decimals);
    } catch (IllegalArgumentException unusable) {
      throw new ParameterException(line, unusable.getMessage(), unusable);
    }
  }
}
