package org.mwt.tests.tuning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/** The built-in pieces, and ways to spoil them. */
public final class Library {
  private static final List<String> MODULES = List.of("mwt.wires", "mwt.classic", "mwt.compact");

  private Library() {}

  /** Returns the pieces that have boundaries of their own, by name. */
  public static Map<String, Piece> pieces() {
    Workspace workspace = new Workspace();
    Modules modules = workspace.modules();
    Checker checker = workspace.checker(modules, Cancellation.NEVER);
    Map<String, Piece> pieces = new LinkedHashMap<>();
    for (String module : MODULES) {
      for (Declaration declaration : modules.module(module).orElseThrow().declarations()) {
        if (declaration instanceof PieceDecl piece && piece.getBase() == null) {
          pieces.put(
              piece.getName(),
              ((PieceValue) checker.check(piece).subject().orElseThrow()).analysis().piece());
        }
      }
    }
    return pieces;
  }

  /** Returns a piece's ports and claims alone. */
  public static Piece bare(Piece piece) {
    return new Piece(piece.name(), piece.ports(), List.of(), piece.claims());
  }

  /** Returns a piece with one point moved by 0.3 in a random direction. */
  public static Piece nudged(Piece piece, Point point, Random random) {
    double angle = 2 * Math.PI * random.nextDouble();
    Point moved =
        point.plus(
            new Point(
                Math.round(3000 * StrictMath.cos(angle)),
                Math.round(3000 * StrictMath.sin(angle))));
    return moved(piece, point, moved);
  }

  static Piece moved(Piece piece, Point point, Point moved) {
    return new Piece(
        piece.name(),
        piece.ports(),
        piece.boundaries().stream()
            .map(path -> path.stream().map(p -> p.equals(point) ? moved : p).toList())
            .toList(),
        piece.claims());
  }

  /** Returns how many points of a piece an earlier one lacks. */
  public static long newPoints(Piece before, Piece after) {
    List<Point> old = before.points();
    return after.points().stream().filter(point -> !old.contains(point)).count();
  }

  /** Returns how far the point of one piece that is farthest from all of another's is from them. */
  public static double farthestMove(Piece before, Piece after) {
    List<Point> old = before.points();
    return after.points().stream()
            .mapToDouble(
                point -> old.stream().mapToDouble(point::estimateDistance).min().orElseThrow())
            .max()
            .orElseThrow()
        / Grid.ONE;
  }
}
