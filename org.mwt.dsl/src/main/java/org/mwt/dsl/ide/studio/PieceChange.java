package org.mwt.dsl.ide.studio;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.drawing.PieceDrawing;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** What a search would do to a piece, to be looked at before it is applied. */
public record PieceChange(Piece before, PieceAnalysis after) {
  private static final int MOST_NAMED = 4;

  private static List<Point> only(Piece piece, Piece other) {
    Set<Point> others = Set.copyOf(other.points());
    return piece.points().stream().filter(point -> !others.contains(point)).toList();
  }

  /** Returns each point that moves with its new place, if the boundaries are as long as before. */
  private Optional<Map<Point, Point>> moves() {
    Function<Piece, List<Integer>> lengths =
        piece -> piece.boundaries().stream().map(List::size).toList();
    if (!lengths.apply(before).equals(lengths.apply(after.piece()))) {
      return Optional.empty();
    }
    Iterator<Point> places = after.piece().boundaries().stream().flatMap(List::stream).iterator();
    Map<Point, Point> moves = new LinkedHashMap<>();
    before.boundaries().forEach(path -> path.forEach(point -> moves.put(point, places.next())));
    moves.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
    return Optional.of(moves);
  }

  public String summary() {
    String of = " of " + before.points().size() + " points";
    return moves()
        .map(
            moves ->
                "This moves "
                    + moves.size()
                    + of
                    + ": "
                    + moves.entrySet().stream()
                        .limit(MOST_NAMED)
                        .map(move -> move.getKey() + " to " + move.getValue())
                        .collect(Collectors.joining(", "))
                    + (moves.size() > MOST_NAMED ? ", …" : "."))
        .orElseGet(
            () ->
                "This removes "
                    + only(before, after.piece()).size()
                    + of
                    + " and adds "
                    + only(after.piece(), before).size()
                    + ".");
  }

  /** Draws the new piece, over the edges that go. */
  public KeyedPicture picture() {
    Set<Edge> kept = Set.copyOf(after.piece().edges());
    Scene scene =
        new PieceDrawing(after)
            .plain()
            .with(
                List.of(
                    Shape.Segments.of(
                        Ink.RIVAL,
                        before.edges().stream().filter(edge -> !kept.contains(edge)).toList()),
                    new Shape.Dots(Ink.RIVAL, only(before, after.piece())),
                    new Shape.Dots(Ink.LEFT, only(after.piece(), before))));
    return KeyedPicture.of(List.of(scene), Map.of(Ink.RIVAL, "before", Ink.LEFT, "after"));
  }
}
