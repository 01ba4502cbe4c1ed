package org.mwt.dsl.ide.studio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.picture.scene.SvgWriter;
import org.mwt.engine.picture.scene.TikzWriter;

/**
 * A picture in layers, with what its inks stand for.
 *
 * @param legend in the order in which it is shown
 */
public record KeyedPicture(List<Scene> layers, List<Key> legend) {
  public static final KeyedPicture NONE = new KeyedPicture(List.of(), List.of());

  /** One entry of a legend. */
  public record Key(Ink ink, String meaning) {}

  /** The forms in which a picture is written. */
  public enum Format {
    SVG("SVG", "svg"),
    IPE("Ipe", "ipe"),
    TIKZ("TikZ", "tex");

    private final String title;
    private final String extension;

    Format(String title, String extension) {
      this.title = title;
      this.extension = extension;
    }

    public String title() {
      return title;
    }

    public String extension() {
      return extension;
    }
  }

  /** Returns the scenes with a legend of the inks that they use; some get meanings of their own. */
  public static KeyedPicture of(List<Scene> layers, Map<Ink, String> meanings) {
    Set<Ink> used = EnumSet.noneOf(Ink.class);
    Set<Scene> seen = new HashSet<>();
    layers.forEach(layer -> collect(layer, used, seen));
    return new KeyedPicture(
        layers,
        used.stream()
            .map(ink -> new Key(ink, meanings.getOrDefault(ink, usual(ink))))
            .filter(key -> !key.meaning.isEmpty())
            .toList());
  }

  private static String usual(Ink ink) {
    return switch (ink) {
      case TERMINAL -> "terminal";
      case LEFT -> "state L";
      case RIGHT -> "state R";
      case DIAGONAL -> "optimum";
      case BOUNDARY -> "forced";
      case FAULT -> "finding";
      case FAULT_AREA -> "breach";
      case AREA, PART, RIVAL, GUIDE, POINT, LABEL -> "";
    };
  }

  private static void collect(Scene scene, Set<Ink> used, Set<Scene> seen) {
    for (Shape shape : seen.add(scene) ? scene.shapes() : List.<Shape>of()) {
      if (shape instanceof Shape.Polyline line) {
        used.add(line.ink());
      } else if (shape instanceof Shape.Segments segments && !segments.ends().isEmpty()) {
        used.add(segments.ink());
      } else if (shape instanceof Shape.Dots dots && !dots.points().isEmpty()) {
        used.add(dots.ink());
      } else if (shape instanceof Shape.Circle circle) {
        used.add(circle.ink());
      } else if (shape instanceof Shape.Stamp stamp) {
        collect(stamp.scene(), used, seen);
      }
    }
  }

  /** Returns a file with all layers, and the legend beneath. TikZ has a limit on the size. */
  public Content export(String title, Format format) {
    Scene all =
        new Scene(
            layers.stream().flatMap(layer -> layer.shapes().stream()).toList(),
            layers.get(0).pen());
    Extent box = all.extent().padded();
    double size = Math.max(box.width(), box.height()) / 45;
    List<Shape> keys = new ArrayList<>();
    double x = box.minX();
    double y = box.minY() - size;
    for (Key key : legend) {
      double width = Extent.of(new Shape.Label(Ink.LABEL, key.meaning, 0, 0, size)).width();
      if (x > box.minX() && x + 2 * size + width > box.maxX()) {
        x = box.minX();
        y -= 1.5 * size;
      }
      keys.add(
          key.ink.filled()
              ? new Shape.Polyline(
                  key.ink,
                  List.of(
                      new Spot(x, y - size / 2),
                      new Spot(x + size, y - size / 2),
                      new Spot(x + size / 2, y + size / 2)),
                  true)
              : new Shape.Segments(key.ink, List.of(new Spot(x, y), new Spot(x + size, y))));
      keys.add(new Shape.Label(Ink.LABEL, key.meaning, x + 1.2 * size + width / 2, y, size));
      x += 2 * size + width;
    }
    Figure figure = Figure.of(title, all.with(keys));
    return switch (format) {
      case SVG -> SvgWriter.sheet(figure);
      case IPE -> IpeWriter.document(figure);
      case TIKZ -> TikzWriter.document(figure);
    };
  }

  /** A place of the legend, which lies on no grid. */
  private record Spot(BigDecimal exactX, BigDecimal exactY) implements Position {
    Spot(double x, double y) {
      this(BigDecimal.valueOf(x), BigDecimal.valueOf(y));
    }
  }
}
