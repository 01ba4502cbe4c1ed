package org.mwt.dsl.ide.studio;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/**
 * Which way each point of a piece should move to mend a false claim: down the gradient of the
 * difference between the two rows of its witness. It is a hint, in plain doubles.
 */
public final class ClaimRelief {
  /** A pull weaker than this share of the strongest gets no arrow. */
  private static final double FAINT = 0.05;

  private ClaimRelief() {}

  /**
   * Returns a vector for each point outside W that matters; the longest is one median edge long.
   */
  public static Map<Point, Point> moves(PieceAnalysis piece, Witness.Rows witness) {
    String state = witness.states().get(0);
    String ground = witness.states().get(witness.states().size() - 1);
    if (piece.table().isEmpty() || state.equals(ground)) {
      return Map.of();
    }
    RootSum cost = piece.table().orElseThrow().row(state).relative();
    boolean tooCheap =
        piece.claims().isBreach(state)
            || piece.claims().costs().stream()
                .anyMatch(
                    range ->
                        range.state().equals(state) && cost.compareTo(RootSum.of(range.low())) < 0);
    Map<Point, double[]> pulls = new TreeMap<>();
    pull(pulls, piece.diagonals(States.row(state)), tooCheap ? -1 : 1);
    pull(pulls, piece.diagonals(States.row(ground)), tooCheap ? 1 : -1);
    piece.ports().stream().flatMap(PortEdits::half).forEach(pulls::remove);
    double strongest =
        pulls.values().stream().mapToDouble(pull -> Math.hypot(pull[0], pull[1])).max().orElse(0);
    double[] lengths =
        piece.piece().edges().stream()
            .mapToDouble(edge -> edge.a().estimateDistance(edge.b()))
            .sorted()
            .toArray();
    Map<Point, Point> moves = new TreeMap<>();
    pulls.forEach(
        (point, pull) -> {
          if (Math.hypot(pull[0], pull[1]) > Math.max(1e-9, FAINT * strongest)) {
            double scale = lengths[lengths.length / 2] / strongest;
            moves.put(point, new Point(Math.round(scale * pull[0]), Math.round(scale * pull[1])));
          }
        });
    return moves;
  }

  /** An edge that is to get shorter pulls its ends together. */
  private static void pull(Map<Point, double[]> pulls, List<Edge> edges, int shorter) {
    for (Edge edge : edges) {
      Point way = edge.b().minus(edge.a());
      for (Point end : List.of(edge.a(), edge.b())) {
        double factor =
            (end.equals(edge.a()) ? shorter : -shorter) / edge.a().estimateDistance(edge.b());
        double[] pull = pulls.computeIfAbsent(end, key -> new double[2]);
        pull[0] += factor * way.x();
        pull[1] += factor * way.y();
      }
    }
  }

  public static List<Shape> arrows(PieceAnalysis piece, Witness.Rows witness) {
    return moves(piece, witness).entrySet().stream()
        .map(move -> Pointing.arrow(Ink.FAULT, move.getKey(), move.getKey().plus(move.getValue())))
        .toList();
  }
}
