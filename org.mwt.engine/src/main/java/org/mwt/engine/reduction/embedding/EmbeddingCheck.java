package org.mwt.engine.reduction.embedding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Point;

/**
 * Checks an embedding by the geometry of its drawing. It shares no reasoning about crossings with
 * the code that finds embeddings and rewrites them.
 */
public final class EmbeddingCheck {
  private record Stroke(int clause, Box box) {}

  private EmbeddingCheck() {}

  /** Returns what is wrong, or nothing if every leg stands on its variable and no clauses touch. */
  public static Optional<String> fault(Embedding embedding) {
    List<Clause> clauses = embedding.formula().clauses();
    Set<Integer> row = new HashSet<>(embedding.order());
    if (row.size() < embedding.order().size() || embedding.sides().size() != clauses.size()) {
      return Optional.of("the row repeats a variable, or a clause has no side");
    }
    for (int i = 0; i < clauses.size(); i++) {
      long legs =
          Arrays.stream(clauses.get(i).variables()).distinct().filter(row::contains).count();
      if (legs != clauses.get(i).size() || legs < 1 || legs > 3) {
        return Optional.of("clause " + (i + 1) + " needs one to three variables of the row");
      }
    }
    return fault(EmbeddingDrawing.of(embedding));
  }

  private static Optional<String> fault(EmbeddingDrawing sketch) {
    Map<Integer, Integer> variableAt = new HashMap<>();
    for (EmbeddingDrawing.Bar bar : sketch.bars()) {
      IntStream.rangeClosed(bar.from(), bar.to()).forEach(x -> variableAt.put(x, bar.variable()));
    }
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < sketch.combs().size(); i++) {
      EmbeddingDrawing.Comb comb = sketch.combs().get(i);
      int[] variables = sketch.formula().clauses().get(i).variables();
      List<Point> tops = comb.columns().stream().map(x -> new Point(x, comb.height())).toList();
      strokes.add(new Stroke(i, Box.around(tops)));
      for (int leg = 0; leg < variables.length; leg++) {
        int x = comb.columns().get(leg);
        if (variableAt.getOrDefault(x, 0) != variables[leg]) {
          return Optional.of("a leg of clause " + (i + 1) + " misses its variable");
        }
        Point foot = new Point(x, Integer.signum(comb.height()));
        strokes.add(new Stroke(i, Box.around(List.of(foot, tops.get(leg)))));
      }
    }
    BoxIndex<Stroke> index = new BoxIndex<>(strokes, Stroke::box);
    for (Stroke stroke : strokes) {
      for (Stroke other : index.near(stroke.box())) {
        if (other.clause() != stroke.clause()) {
          return Optional.of(
              "clauses " + (stroke.clause() + 1) + " and " + (other.clause() + 1) + " cross");
        }
      }
    }
    return Optional.empty();
  }
}
