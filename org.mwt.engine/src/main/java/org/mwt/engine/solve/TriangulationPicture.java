package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mwt.engine.Internal;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.ExactPoints;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/** Draws a triangulation or a skeleton. */
@Internal
public final class TriangulationPicture {
  /** The most points in a picture. */
  public static final int MOST_POINTS = 1_000_000;

  private static final double PENS_ACROSS = 700;
  private static final double PENS_PER_EDGE = 14;

  private final ExactPoints points;
  private final String title;

  /** The edges that the problem requires, which stand out. */
  private final int[] bold;

  private record Dot(BigDecimal exactX, BigDecimal exactY) implements Position {}

  /** Throws LimitException unless the points can be drawn. */
  public TriangulationPicture(Problem problem, String title) {
    this.title = title;
    points = problem.points;
    bold = IntStream.concat(IntStream.of(problem.outline), IntStream.of(problem.forced)).toArray();
    if (points.size() > MOST_POINTS) {
      throw new LimitException(
          "a picture may have at most " + Decimals.grouped(MOST_POINTS) + " points");
    }
    Extent extent = Extent.of(new Shape.Dots(Ink.POINT, dots(all())));
    double size = Math.max(extent.width(), extent.height());
    if (points.size() > 1 && !(size < 1e30 && (size == 0 || size > 1e-30))) {
      throw new LimitException("a picture must be between 1e-30 and 1e30 wide");
    }
  }

  public Figure of(Solution solution) {
    return figure(new int[0], solution.edges());
  }

  /** Draws the certain edges, with the possible ones faint behind them. */
  public Figure of(Skeleton skeleton) {
    return figure(skeleton.possible(), skeleton.certain());
  }

  private Figure figure(int[] faint, int[] edges) {
    List<Shape> shapes = new ArrayList<>();
    add(shapes, Ink.GUIDE, faint);
    add(shapes, Ink.DIAGONAL, edges);
    add(shapes, Ink.BOUNDARY, bold);
    Shape dots = new Shape.Dots(Ink.POINT, dots(all()));
    shapes.add(dots);
    return Figure.of(
        title, new Scene(shapes, pen(Extent.of(dots), edges.length > 0 ? edges : faint)));
  }

  private void add(List<Shape> shapes, Ink ink, int[] edges) {
    if (edges.length > 0) {
      shapes.add(new Shape.Segments(ink, dots(edges)));
    }
  }

  /** The pen is thin enough for the shorter edges to show between their dots. */
  private double pen(Extent extent, int[] edges) {
    double size = Math.max(extent.width(), extent.height());
    double pen = (size > 0 ? size : 2) / PENS_ACROSS;
    List<Dot> ends = dots(edges);
    double[] lengths = new double[edges.length / 2];
    Arrays.setAll(
        lengths,
        i ->
            StrictMath.hypot(
                ends.get(2 * i).drawX() - ends.get(2 * i + 1).drawX(),
                ends.get(2 * i).drawY() - ends.get(2 * i + 1).drawY()));
    Arrays.sort(lengths);
    double usual = lengths.length == 0 ? size : lengths[lengths.length / 4];
    return Math.max(pen / 100, Math.min(pen, usual > 0 ? usual / PENS_PER_EDGE : pen));
  }

  private int[] all() {
    return IntStream.range(0, points.size()).toArray();
  }

  private List<Dot> dots(int[] positions) {
    return new AbstractList<>() {
      @Override
      public Dot get(int index) {
        return new Dot(points.x(positions[index]), points.y(positions[index]));
      }

      @Override
      public int size() {
        return positions.length;
      }
    };
  }
}
