package org.mwt.tests.language;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** Checks texts against the built-in library. */
public final class Texts {
  private static final Workspace ANALYSES = new Workspace();

  private Texts() {}

  public static Workspace workspace(String text) {
    Workspace workspace = ANALYSES.copy();
    workspace.put(SourceText.of("test.mwt", text));
    return workspace;
  }

  public static CheckedFile check(String text) {
    return workspace(text).check("test.mwt", Cancellation.NEVER);
  }

  public static CheckedFile builtIn(String module) {
    return ANALYSES.check(
        BuiltIns.module(module).orElseThrow().source().name(), Cancellation.NEVER);
  }

  /** Returns the pieces of the built-in modules. */
  public static List<PieceAnalysis> libraryPieces() {
    return BuiltIns.MODULES.stream()
        .flatMap(module -> builtIn(module).entries().stream())
        .flatMap(entry -> entry.subject().stream())
        .filter(PieceValue.class::isInstance)
        .map(subject -> ((PieceValue) subject).analysis())
        .toList();
  }

  /** Returns a module with a wire of so many periods, of 14 points each, as one piece. */
  public static String tube(int periods) {
    Piece wire =
        ((PieceValue) builtIn("mwt.wires").entry("wire").orElseThrow().subject().orElseThrow())
            .analysis()
            .piece();
    Point period = wire.ports().get(1).tip();
    Set<Point> lower = new LinkedHashSet<>();
    Set<Point> upper = new LinkedHashSet<>();
    for (int i = 0; i < periods; i++) {
      lower.addAll(new Pose(period.times(i), Heading.EAST).apply(wire.boundaries().get(0)));
      upper.addAll(
          new Pose(period.times(periods - 1 - i), Heading.EAST).apply(wire.boundaries().get(1)));
    }
    return """
        module tubes
        import mwt.terminals
        piece tube {
          in a: small at (0, 0) heading east
          out b: small at %s heading east
          boundary %s
          boundary %s
          allow LL, RR
          breach >= 0.12
        }
        """
        .formatted(period.times(periods), lines(lower), lines(upper));
  }

  private static String lines(Set<Point> points) {
    return points.stream().map(Point::toString).collect(Collectors.joining("\n    "));
  }
}
