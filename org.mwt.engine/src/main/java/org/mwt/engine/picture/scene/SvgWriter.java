package org.mwt.engine.picture.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.io.file.Content;

/** Writes a figure as SVG, fit for a file or for a place inside HTML. */
public final class SvgWriter {
  private static final double WIDTH = 1200;
  private static final double TALLEST_PANEL = 900;
  private static final double CAPTION = 30;

  /** Long paths are split, since XML readers limit the length of an attribute. */
  private static final int POINTS_IN_PATH = 10_000;

  private final Xml xml;
  private final Map<Scene, Integer> stamped;
  private final String prefix;

  private SvgWriter(Xml xml, Figure figure, String prefix) {
    this.xml = xml;
    this.stamped = figure.stamped();
    this.prefix = prefix;
  }

  /** Lays the panels out in a grid. */
  public static Content sheet(Figure figure) {
    return sheet(figure, 0);
  }

  /** Makes a sheet that is large enough to give a length of 1 so many pixels. */
  public static Content sheet(Figure figure, double leastScale) {
    Figure fitted = PageFit.fitted(figure);
    double scale =
        leastScale / PageFit.of(figure).map(fit -> fit.scale().doubleValue()).orElse(1.0);
    return Xml.document(xml -> new SvgWriter(xml, fitted, "s").write(fitted, false, scale, false));
  }

  /** Writes a {@link Placard} in its true size. */
  public static Content placard(Figure placard) {
    return Xml.document(xml -> new SvgWriter(xml, placard, "s").write(placard, false, 0, true));
  }

  /**
   * Lays the panels on top of each other, as groups of class {@code panel}, for a page to show one
   * at a time. Identifiers begin with the prefix, which must be unique on that page.
   */
  public static Content stack(Figure figure, String prefix) {
    Figure fitted = PageFit.fitted(figure);
    return Xml.document(xml -> new SvgWriter(xml, fitted, prefix).write(fitted, true, 0, false));
  }

  private void write(Figure figure, boolean stacked, double leastScale, boolean inPoints)
      throws XMLStreamException {
    Extent window = figure.window();
    int count = stacked ? 1 : Math.max(1, figure.panels().size());
    double shape = window.height() / window.width();
    int columns = (int) Math.max(1, Math.min(count, Math.round(Math.sqrt(count * shape * 1.3))));
    double fitting = Math.min(WIDTH / columns / window.width(), TALLEST_PANEL / window.height());
    double scale = Math.max(fitting, leastScale);
    boolean captions = !stacked && figure.panels().stream().anyMatch(p -> !p.caption().isEmpty());
    double top = captions ? CAPTION : 0;
    double width = window.width() * scale;
    double height = window.height() * scale + top;
    int rows = (count + columns - 1) / columns;
    String allWidth = Xml.number(Math.ceil(width * columns));
    String allHeight = Xml.number(Math.ceil(height * rows));
    xml.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        inPoints ? Xml.number(window.width()) + "pt" : allWidth,
        "height",
        inPoints ? Xml.number(window.height()) + "pt" : allHeight,
        "viewBox",
        "0 0 " + allWidth + " " + allHeight,
        "font-family",
        "sans-serif",
        "text-anchor",
        "middle",
        "stroke-linecap",
        "round",
        "stroke-linejoin",
        "round",
        "fill",
        "none");
    xml.text("title", Xml.legal(figure.title()));
    xml.empty("rect", "width", allWidth, "height", allHeight, "fill", "#fff");
    definitions();
    for (int i = 0; i < figure.panels().size(); i++) {
      Figure.Panel panel = figure.panels().get(i);
      int row = stacked ? 0 : i / columns;
      double x = stacked ? 0 : (i % columns) * width;
      double y = row * height;
      if (captions) {
        xml.text(
            "text",
            Xml.legal(panel.caption()),
            "x",
            Xml.number(x + width / 2),
            "y",
            Xml.number(y + 22),
            "font-size",
            "15",
            "fill",
            colour(Ink.LABEL));
      }
      String matrix =
          numbers(scale, 0, 0, -scale, x - window.minX() * scale, y + top + window.maxY() * scale);
      xml.open("g", "class", "panel", "transform", "matrix(" + matrix + ")");
      shapes(panel.scene());
      xml.close();
    }
    xml.close();
  }

  private void definitions() throws XMLStreamException {
    xml.open("defs");
    for (Map.Entry<Scene, Integer> scene : stamped.entrySet()) {
      xml.open("g", "id", prefix + scene.getValue());
      shapes(scene.getKey());
      xml.close();
    }
    xml.close();
  }

  private void shapes(Scene scene) throws XMLStreamException {
    double pen = scene.pen();
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Polyline line) {
        polyline(line, pen);
      } else if (shape instanceof Shape.Segments segments) {
        Ink ink = segments.ink();
        strokes(segments.ends(), i -> i % 2 == 0 ? "M" : "L", "", ink, ink.pens() * pen);
      } else if (shape instanceof Shape.Dots dots) {
        strokes(dots.points(), i -> "M", "h0", dots.ink(), dots.ink().dotPens() * pen);
      } else if (shape instanceof Shape.Circle circle) {
        xml.empty(
            "circle",
            "cx",
            Xml.number(circle.x()),
            "cy",
            Xml.number(circle.y()),
            "r",
            Xml.number(circle.radius()),
            "stroke",
            colour(circle.ink()),
            "stroke-width",
            Xml.number(pen));
      } else if (shape instanceof Shape.Label label) {
        double scale = label.size() / 10;
        xml.text(
            "text",
            Xml.legal(label.text()),
            "y",
            "3.5",
            "font-size",
            "10",
            "fill",
            colour(label.ink()),
            "transform",
            "matrix(" + numbers(scale, 0, 0, -scale, label.x(), label.y()) + ")");
      } else if (shape instanceof Shape.Stamp stamp) {
        String target = "#" + prefix + stamped.get(stamp.scene());
        xml.empty("use", "href", target, "transform", "matrix(" + Xml.matrix(stamp.pose()) + ")");
      }
    }
  }

  private void polyline(Shape.Polyline line, double pen) throws XMLStreamException {
    if (line.points().isEmpty()) {
      return;
    }
    String path =
        line.points().stream()
            .map(Xml::exact)
            .collect(Collectors.joining("L", "M", line.closed() ? "Z" : ""));
    if (line.ink().filled()) {
      xml.empty("path", "d", path, "fill", colour(line.ink()));
    } else {
      stroke(path, line.ink(), line.ink().pens() * pen);
    }
  }

  private void strokes(
      List<? extends Position> points,
      IntFunction<String> before,
      String after,
      Ink ink,
      double width)
      throws XMLStreamException {
    for (int first = 0; first < points.size(); first += POINTS_IN_PATH) {
      StringBuilder path = new StringBuilder();
      for (int i = first; i < Math.min(points.size(), first + POINTS_IN_PATH); i++) {
        path.append(before.apply(i)).append(Xml.exact(points.get(i))).append(after);
      }
      stroke(path.toString(), ink, width);
    }
  }

  private void stroke(String path, Ink ink, double width) throws XMLStreamException {
    xml.empty("path", "d", path, "stroke", colour(ink), "stroke-width", Xml.number(width));
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(Xml::number).collect(Collectors.joining(" "));
  }

  private static String colour(Ink ink) {
    return "#" + Integer.toHexString(0x1000000 | ink.rgb()).substring(1);
  }
}
