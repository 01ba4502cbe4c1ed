package org.mwt.engine.reduction.embedding;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * An embedding drawn on a grid: each variable is a segment of the x axis, and each clause a bar
 * with vertical legs.
 *
 * @param bars in the order of the row
 * @param combs in the order of the formula's clauses
 */
public record EmbeddingDrawing(Formula formula, List<Bar> bars, List<Comb> combs) {
  private static final double PEN = 0.04;
  private static final double LETTERS = 0.34;

  /** The axis is at least so many columns long, so that a small formula is not blown up. */
  private static final int LEAST_WIDTH = 20;

  /** A variable, from one column to another. */
  public record Bar(int variable, int from, int to) {}

  /** A clause at a height, negative below the axis, with a column for each literal in turn. */
  public record Comb(int height, List<Integer> columns) {}

  public static EmbeddingDrawing of(Embedding embedding) {
    List<List<List<Embedding.Leg>>> legs =
        List.of(embedding.legs(Side.ABOVE), embedding.legs(Side.BELOW));
    Map<Embedding.Leg, Queue<Integer>> columns = new HashMap<>();
    List<Bar> bars = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < embedding.order().size(); at++) {
      int width = 1;
      for (List<List<Embedding.Leg>> side : legs) {
        List<Embedding.Leg> own = side.get(at);
        for (int i = 0; i < own.size(); i++) {
          columns.computeIfAbsent(own.get(i), leg -> new ArrayDeque<>()).add(from + i);
        }
        width = Math.max(width, own.size());
      }
      bars.add(new Bar(embedding.order().get(at), from, from + width - 1));
      from += width + 1;
    }
    List<Clause> clauses = embedding.formula().clauses();
    Comb[] combs = new Comb[clauses.size()];
    int[][] skylines = new int[2][from];
    for (int clause : embedding.innerFirst()) {
      List<Integer> own =
          clauses.get(clause).literals().stream()
              .map(
                  literal ->
                      requireNonNull(columns.get(new Embedding.Leg(clause, literal))).remove())
              .toList();
      Side side = embedding.sides().get(clause);
      int[] skyline = skylines[side == Side.ABOVE ? 0 : 1];
      int left = Collections.min(own);
      int right = Collections.max(own) + 1;
      int level = Arrays.stream(skyline, left, right).max().orElseThrow() + 1;
      Arrays.fill(skyline, left, right, level);
      combs[clause] = new Comb(side.sign() * level, own);
    }
    return new EmbeddingDrawing(embedding.formula(), bars, List.of(combs));
  }

  /** Draws it, with ¬ beside each negated leg. */
  public Scene scene() {
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < combs.size(); i++) {
      Comb comb = combs.get(i);
      Clause clause = formula.clauses().get(i);
      int sign = Integer.signum(comb.height());
      int left = Collections.min(comb.columns());
      int right = Collections.max(comb.columns());
      List<Point> ends = new ArrayList<>();
      ends.addAll(List.of(at(left, comb.height(), 0, 0), at(right, comb.height(), 0, 0)));
      for (int leg = 0; leg < clause.size(); leg++) {
        int column = comb.columns().get(leg);
        ends.addAll(List.of(at(column, 0, 0, 0), at(column, comb.height(), 0, 0)));
        if (clause.literals().get(leg) < 0) {
          shapes.add(new Shape.Label(Ink.FAULT, "¬", column - 0.25, 0.6 * sign, LETTERS));
        }
      }
      shapes.add(0, new Shape.Segments(Ink.DIAGONAL, ends));
      boolean unequal = clause.relation() == Clause.Kind.ONE && clause.size() == 2;
      String text = unequal ? "≠" : clause.relation().toString();
      shapes.add(
          new Shape.Label(
              Ink.LABEL, text, (left + right) / 2.0, comb.height() + 0.25 * sign, LETTERS));
    }
    int last = bars.isEmpty() ? 0 : bars.get(bars.size() - 1).to();
    int margin = Math.max(1, (LEAST_WIDTH - last) / 2);
    shapes.add(
        new Shape.Segments(Ink.GUIDE, List.of(at(-margin, 0, 0, 0), at(last + margin, 0, 0, 0))));
    for (Bar bar : bars) {
      List<Point> corners =
          List.of(
              at(bar.from(), 0, -6, -3),
              at(bar.to(), 0, 6, -3),
              at(bar.to(), 0, 6, 3),
              at(bar.from(), 0, -6, 3));
      shapes.add(new Shape.Polyline(Ink.TERMINAL, corners, true));
      shapes.add(
          new Shape.Label(
              Ink.LABEL, formula.name(bar.variable()), (bar.from() + bar.to()) / 2.0, 0, LETTERS));
    }
    return new Scene(shapes, PEN);
  }

  /** Returns a point of the grid, moved by some tenths of a step. */
  private static Point at(int column, int height, int dx, int dy) {
    return new Point(10L * column + dx, 10L * height + dy).times(Grid.ONE / 10);
  }
}
