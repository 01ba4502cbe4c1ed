package org.mwt.engine.picture.scene;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.Tex;
import org.mwt.engine.io.ipe.IpeReader;

/**
 * Writes a figure as an Ipe 7 document: a page for each panel, a layer for each ink.
 *
 * <p>Ipe's coordinates are ours, so that a drawing can be edited and read back; where they need a
 * {@link PageFit}, the document's keywords hold the way back. Ipe saves about six digits, so each
 * object also keeps its exact coordinates in its {@code custom} attribute, as {@code mwt x y x y
 * ...}.
 */
public final class IpeWriter {
  private static final String PARTS = "parts";
  private static final double FONT_SIZE = 10;

  private final Xml xml;
  private final Map<Scene, Integer> stamped;

  private IpeWriter(Xml xml, Figure figure) {
    this.xml = xml;
    this.stamped = figure.stamped();
  }

  public static Content document(Figure figure) {
    Optional<PageFit> fit = PageFit.of(figure);
    Figure fitted = PageFit.fitted(figure);
    return Xml.document(xml -> new IpeWriter(xml, fitted).write(fitted, fit));
  }

  private void write(Figure figure, Optional<PageFit> fit) throws XMLStreamException {
    xml.prolog("<!DOCTYPE ipe SYSTEM \"ipe.dtd\">");
    xml.open("ipe", "version", "70218", "creator", "mwt");
    String title = Xml.legal(figure.title());
    Extent window = figure.window();
    if (fit.isPresent()) {
      xml.empty("info", "title", title, "keywords", IpeReader.FITTED + fit.get().inverse());
      style(new Extent(0, 0, Math.ceil(window.maxX()), Math.ceil(window.maxY())));
    } else {
      xml.empty("info", "title", title);
      style(window);
    }
    for (Figure.Panel panel : figure.panels()) {
      xml.open("page", "section", Xml.legal(panel.caption()));
      Set<String> layers = new LinkedHashSet<>();
      panel.scene().shapes().forEach(shape -> layers.add(layer(shape)));
      if (layers.isEmpty()) {
        layers.add(PARTS);
      }
      for (String layer : layers) {
        xml.empty("layer", "name", layer);
      }
      String active =
          layers.contains(Ink.BOUNDARY.id()) ? Ink.BOUNDARY.id() : layers.iterator().next();
      xml.empty("view", "layers", String.join(" ", layers), "active", active);
      shapes(panel.scene());
      xml.close();
    }
    xml.close();
  }

  private void style(Extent window) throws XMLStreamException {
    xml.open("ipestyle", "name", "mwt");
    String size = Xml.number(window.width()) + " " + Xml.number(window.height());
    String origin = Xml.number(-window.minX()) + " " + Xml.number(-window.minY());
    xml.empty("layout", "paper", size, "origin", origin, "frame", size, "crop", "yes");
    xml.empty("pathstyle", "cap", "1", "join", "1");
    for (Ink ink : Ink.values()) {
      String rgb =
          IntStream.of(16, 8, 0)
              .mapToObj(
                  shift -> Xml.number(Math.round(((ink.rgb() >> shift) & 255) / 0.255) / 1000.0))
              .collect(Collectors.joining(" "));
      xml.empty("color", "name", ink.id(), "value", rgb);
    }
    xml.open("symbol", "name", "mark/disk(sx)", "transformations", "translations");
    xml.text("path", "0.6 0 0 0.6 0 0 e", "fill", "sym-stroke");
    xml.close();
    for (Map.Entry<Scene, Integer> scene : stamped.entrySet()) {
      xml.open("symbol", "name", "part" + scene.getValue());
      xml.open("group");
      shapes(scene.getKey());
      xml.close();
      xml.close();
    }
    xml.close();
  }

  private void shapes(Scene scene) throws XMLStreamException {
    double pen = scene.pen();
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Polyline line) {
        path(line.ink(), pen, line.points(), i -> i == 0, line.closed());
      } else if (shape instanceof Shape.Segments segments) {
        path(segments.ink(), pen, segments.ends(), i -> i % 2 == 0, false);
      } else if (shape instanceof Shape.Dots dots) {
        String size = Xml.number(dots.ink().dotPens() * pen / 1.2);
        for (Position point : dots.points()) {
          String place = Xml.exact(point);
          xml.empty(
              "use",
              "layer",
              layer(dots),
              "custom",
              IpeReader.EXACT + place,
              "name",
              "mark/disk(sx)",
              "pos",
              place,
              "size",
              size,
              "stroke",
              dots.ink().id());
        }
      } else if (shape instanceof Shape.Circle circle) {
        String radius = Xml.number(circle.radius());
        String centre = Xml.number(circle.x()) + " " + Xml.number(circle.y());
        xml.text(
            "path",
            radius + " 0 0 " + radius + " " + centre + " e",
            "layer",
            layer(circle),
            "stroke",
            circle.ink().id(),
            "pen",
            Xml.number(pen));
      } else if (shape instanceof Shape.Label label) {
        label(label);
      } else if (shape instanceof Shape.Stamp stamp) {
        xml.empty(
            "use",
            "layer",
            PARTS,
            "custom",
            IpeReader.EXACT + Xml.exact(stamp.pose().position()),
            "matrix",
            Xml.matrix(stamp.pose()),
            "name",
            "part" + stamped.get(stamp.scene()));
      }
    }
  }

  private void label(Shape.Label label) throws XMLStreamException {
    String scale = Xml.number(label.size() / FONT_SIZE);
    String matrix =
        scale + " 0 0 " + scale + " " + Xml.number(label.x()) + " " + Xml.number(label.y());
    xml.text(
        "text",
        Tex.escape(label.text()),
        "layer",
        layer(label),
        "matrix",
        matrix,
        "transformations",
        "affine",
        "pos",
        "0 0",
        "stroke",
        label.ink().id(),
        "type",
        "label",
        "halign",
        "center",
        "valign",
        "center");
  }

  private void path(
      Ink ink, double pen, List<? extends Position> points, IntPredicate starts, boolean closed)
      throws XMLStreamException {
    if (points.size() < 2) {
      return;
    }
    StringBuilder path = new StringBuilder("\n");
    StringJoiner exact = new StringJoiner(" ", IpeReader.EXACT, "");
    for (int i = 0; i < points.size(); i++) {
      String place = Xml.exact(points.get(i));
      exact.add(place);
      path.append(place).append(starts.test(i) ? " m\n" : " l\n");
    }
    xml.text(
        "path",
        path + (closed ? "h\n" : ""),
        "layer",
        ink.id(),
        "custom",
        exact.toString(),
        ink.filled() ? "fill" : "stroke",
        ink.id(),
        "pen",
        Xml.number(Math.max(1, ink.pens()) * pen));
  }

  private static String layer(Shape shape) {
    if (shape instanceof Shape.Polyline line) {
      return line.ink().id();
    } else if (shape instanceof Shape.Segments segments) {
      return segments.ink().id();
    } else if (shape instanceof Shape.Dots dots) {
      return dots.ink().id();
    } else if (shape instanceof Shape.Circle circle) {
      return circle.ink().id();
    }
    return shape instanceof Shape.Label ? Ink.LABEL.id() : PARTS;
  }
}
