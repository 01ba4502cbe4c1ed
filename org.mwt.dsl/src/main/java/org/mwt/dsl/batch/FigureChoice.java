package org.mwt.dsl.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.validation.assembly.AssemblyValue;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.Placard;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.picture.scene.SvgWriter;
import org.mwt.engine.picture.scene.TikzWriter;

/**
 * The figure that a user asks for.
 *
 * @param rows as in {@link TableChoice}; with none, the figure is the plain picture
 * @param circles whether each boundary edge gets the two circles of the β-skeleton
 * @param schematic whether an assembly is drawn as parts and states, without its points
 * @param width in centimetres
 */
public record FigureChoice(
    List<String> rows, Set<Label> labels, boolean circles, boolean schematic, double width) {
  /** Coordinates and circles are for at most so many points, since more cannot be told apart. */
  private static final int MOST_MARKED = 20_000;

  /** More panels make no figure. */
  private static final int MOST_ROWS = 64;

  /** What can be written in a figure. */
  public enum Label {
    /** The names and states of ports, the names of parts, and the points of W. */
    PORTS,
    /** Each point's coordinates. */
    POINTS,
    /** Under each panel, its row and its cost. */
    COSTS,
    NONE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The kinds of file. */
  public enum Format {
    SVG,
    IPE,
    TIKZ;

    /** Returns the format that a file's name asks for. */
    public static Optional<Format> of(Path file) {
      String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.tex$", ".tikz");
      return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Draws a value that has a picture. */
  public Content draw(String name, DeclaredValue value, Format format) {
    if (!(width >= 1 && width <= 500)) {
      throw new UsageException("the width is from 1 to 500 centimetres");
    }
    Figure figure = Placard.of(new Figure(name, panels(name, value)), width * Placard.POINTS_IN_CM);
    return switch (format) {
      case SVG -> SvgWriter.placard(figure);
      case IPE -> IpeWriter.document(figure);
      case TIKZ -> TikzWriter.placard(figure);
    };
  }

  private List<Figure.Panel> panels(String name, DeclaredValue value) {
    if (schematic && !(value instanceof AssemblyValue)) {
      throw new UsageException("only an assembly has a schematic, and " + name + " is none");
    }
    Scene plain = scene(value, OptionalInt.empty());
    List<Shape> marks = marks(name, value, plain.pen());
    if (rows.isEmpty()) {
      return List.of(new Figure.Panel("", finished(plain, marks)));
    }
    TableText table =
        value.sheet().orElseThrow(() -> new UsageException(name + " has no table, and so no rows"));
    List<Integer> chosen = new TableChoice(rows, List.of()).positions(table);
    if (chosen.size() > MOST_ROWS) {
      throw new UsageException(
          "a figure has at most " + MOST_ROWS + " rows, and these are " + chosen.size());
    }
    return chosen.stream()
        .map(
            row ->
                new Figure.Panel(
                    labels.contains(Label.COSTS) ? table.rows().get(row).caption() : "",
                    finished(scene(value, OptionalInt.of(row)), marks)))
        .toList();
  }

  private Scene scene(DeclaredValue value, OptionalInt row) {
    return (schematic
            ? ((AssemblyValue) value).schematic(row)
            : row.isPresent() ? value.scene(row.getAsInt()) : value.scene())
        .orElseThrow();
  }

  private Scene finished(Scene scene, List<Shape> marks) {
    List<Shape> kept =
        scene.shapes().stream()
            .filter(shape -> labels.contains(Label.PORTS) || !(shape instanceof Shape.Label))
            .toList();
    return new Scene(kept, scene.pen()).with(marks);
  }

  private List<Shape> marks(String name, DeclaredValue value, double pen) {
    if (!circles && !labels.contains(Label.POINTS)) {
      return List.of();
    }
    List<Point> points = value.points().orElseGet(Stream::empty).limit(MOST_MARKED + 1).toList();
    if (points.size() > MOST_MARKED) {
      throw new UsageException(
          "coordinates and circles are for at most "
              + Decimals.grouped(MOST_MARKED)
              + " points, and "
              + name
              + " has more");
    }
    List<Shape> marks =
        new ArrayList<>(circles ? WitnessDrawing.betaCircles(boundary(name, value)) : List.of());
    if (labels.contains(Label.POINTS)) {
      points.forEach(
          point ->
              marks.add(
                  new Shape.Label(
                      Ink.LABEL,
                      point.toString(),
                      point.drawX(),
                      point.drawY() - 8 * pen,
                      7 * pen)));
    }
    return marks;
  }

  private static Set<Edge> boundary(String name, DeclaredValue value) {
    Gadget gadget =
        value
            .gadget()
            .orElseThrow(
                () ->
                    new UsageException(
                        "only a piece or an assembly has a boundary, and " + name + " is neither"));
    Set<Edge> edges = new LinkedHashSet<>();
    if (gadget instanceof PieceAnalysis piece) {
      edges.addAll(piece.piece().edges());
    } else {
      AssemblyAnalysis.layoutOf(gadget)
          .pieces()
          .forEach(
              placed ->
                  placed
                      .piece()
                      .piece()
                      .edges()
                      .forEach(edge -> edges.add(placed.pose().apply(edge))));
    }
    return edges;
  }
}
