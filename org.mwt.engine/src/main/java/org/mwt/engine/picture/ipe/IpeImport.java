package org.mwt.engine.picture.ipe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.ipe.IpePage;
import org.mwt.engine.io.ipe.IpeReader;
import org.mwt.engine.io.ipe.Place;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.scene.Ink;

/**
 * A piece, read from a drawing. It has no claims, and has not been checked.
 *
 * @param rounded how many points were off the grid, and were taken to the nearest point on it
 * @param shift what was added to every point to bring the ports onto their grid
 */
public record IpeImport(Piece piece, long rounded, Point shift) {
  /** The longest file, in bytes. */
  public static final int MOST_BYTES = 64 << 20;

  /**
   * What to read.
   *
   * @param page from 1
   * @param layer if absent, the layer {@code boundary} if there is one, and else all
   * @param scale the length of one of Ipe's points, in our coordinates
   */
  public record Choice(int page, Optional<String> layer, BigDecimal scale) {}

  /**
   * Reads the straight, stroked paths as boundaries, and finds the ports of these terminals.
   *
   * @throws InputException if the text is no such drawing
   */
  public static IpeImport read(
      String file, String text, Choice choice, String name, List<Terminal> terminals) {
    return read(new InputText(file, text.getBytes(UTF_8)), choice, name, terminals);
  }

  /** As above, from a file that has been read. */
  public static IpeImport read(
      InputText source, Choice choice, String name, List<Terminal> terminals) {
    String file = source.name;
    List<IpePage> pages = IpeReader.read(source);
    if (pages.size() < choice.page()) {
      throw new InputException(
          file,
          Code.UNRESOLVED,
          "there is no page " + choice.page() + "; the drawing has " + pages.size());
    }
    IpePage page = pages.get(choice.page() - 1);
    if (choice.layer().filter(wanted -> !page.layers.contains(wanted)).isPresent()) {
      throw new InputException(
          file,
          Code.UNRESOLVED,
          "page "
              + choice.page()
              + " has no layer "
              + choice.layer().orElseThrow()
              + "; it has "
              + String.join(", ", page.layers));
    }
    Optional<String> layer =
        choice.layer().or(() -> Optional.of(Ink.BOUNDARY.id()).filter(page.layers::contains));
    List<List<Point>> paths = new ArrayList<>();
    Set<Point> rounded = new HashSet<>();
    int points = 0;
    for (IpePage.Polyline polyline : page.polylines(layer)) {
      points += polyline.places().size();
      if (points > PieceAnalysis.MOST_POINTS) {
        throw source.limit(
            polyline.line(),
            "a piece has at most " + Decimals.grouped(PieceAnalysis.MOST_POINTS) + " points");
      }
      try {
        paths.add(path(polyline.places(), choice.scale(), rounded));
      } catch (LimitException limit) {
        throw source.limit(polyline.line(), limit.reason());
      }
    }
    paths.removeIf(path -> path.size() < 2);
    if (paths.isEmpty()) {
      throw new InputException(
          file,
          Code.OUTLINE,
          "page "
              + choice.page()
              + " has no path"
              + layer.map(chosen -> " on the layer " + chosen).orElse("")
              + "; draw each boundary as a polyline (the parts of an assembly are symbols, which are not read)");
    }
    List<PortFinder.Label> labels =
        page.texts.stream()
            .filter(label -> near(label.place(), choice.scale()))
            .map(label -> new PortFinder.Label(point(label.place(), choice.scale()), label.text()))
            .toList();
    List<List<Point>> boundaries = joined(paths);
    Piece piece =
        new Piece(name, PortFinder.find(boundaries, terminals, labels), boundaries, Claims.NONE);
    Point shift =
        piece.ports().stream().allMatch(Port::onGrid)
            ? Point.ORIGIN
            : Point.ORIGIN.minus(piece.ports().get(0).tip());
    return new IpeImport(piece.moved(new Pose(shift, Heading.EAST)), rounded.size(), shift);
  }

  /** Drops a point that repeats the one before it, as a double click leaves it. */
  private static List<Point> path(List<Place> polyline, BigDecimal scale, Set<Point> rounded) {
    List<Point> path = new ArrayList<>();
    for (Place place : polyline) {
      Point point = point(place, scale);
      if (point.exactX().compareTo(place.x().multiply(scale)) != 0
          || point.exactY().compareTo(place.y().multiply(scale)) != 0) {
        rounded.add(point);
      }
      if (path.isEmpty() || !path.get(path.size() - 1).equals(point)) {
        path.add(point);
      }
    }
    return path;
  }

  /** Joins each path to the one before it if it goes on from there. */
  private static List<List<Point>> joined(List<List<Point>> paths) {
    List<List<Point>> joined = new ArrayList<>();
    for (List<Point> path : paths) {
      List<Point> last = joined.isEmpty() ? List.of() : joined.get(joined.size() - 1);
      if (!last.isEmpty() && last.get(last.size() - 1).equals(path.get(0))) {
        last.addAll(path.subList(1, path.size()));
      } else {
        joined.add(path);
      }
    }
    return joined;
  }

  private static boolean near(Place place, BigDecimal scale) {
    return place.x().abs().max(place.y().abs()).multiply(scale).compareTo(Grid.decimal(Grid.LIMIT))
        < 0;
  }

  private static Point point(Place place, BigDecimal scale) {
    return new Point(units(place.x().multiply(scale)), units(place.y().multiply(scale)));
  }

  private static long units(BigDecimal value) {
    return Grid.units(value.setScale(Grid.DECIMALS, RoundingMode.HALF_EVEN)).orElseThrow();
  }
}
