package org.mwt.engine.picture.scene;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Position;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.Tex;
import org.mwt.engine.number.Decimals;

/**
 * Writes a figure as TikZ pictures, one for each panel. The file compiles alone, and through {@code
 * \input} in a document that loads the package {@code tikz}.
 *
 * <p>TeX's numbers are short, so coordinates are centimetres on the page and not ours.
 */
public final class TikzWriter {
  /** The most corners and dots in a figure. Beyond, TeX's usual memory does not hold it. */
  public static final int MOST_MARKS = 20_000;

  /** A panel is at most so many centimetres wide and high. */
  private static final double SIDE = 12;

  /** TikZ takes quadratic time for one path, so a path of segments or dots holds only so many. */
  private static final int PER_PATH = 40;

  /** LaTeX makes {@code \@nodocument} harmless once the document has begun. */
  private static final String PROLOG =
      """
      % Compile this file with pdflatex, or \\input it after \\usepackage{tikz}.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\mwtEnd{}%
      \\else
        \\documentclass{article}
        \\usepackage{tikz}
        \\pagestyle{empty}
        \\setlength{\\parindent}{0pt}
        \\def\\mwtEnd{\\end{document}}
        \\begin{document}
      \\fi
      """;

  private final Writer out;
  private final Extent window;
  private final double scale;

  private TikzWriter(Writer out, Extent window, double scale) {
    this.out = out;
    this.window = window;
    this.scale = scale;
  }

  /** Whether a figure has at most {@link #MOST_MARKS}. */
  public static boolean fits(Figure figure) {
    Map<Scene, Long> known = new HashMap<>();
    return figure.panels().stream().mapToLong(panel -> marks(panel.scene(), known)).sum()
        <= MOST_MARKS;
  }

  /** Returns the file's text. Throws {@link LimitException} unless the figure {@link #fits}. */
  public static Content document(Figure figure) {
    Extent window = figure.window();
    return document(figure, SIDE / Math.max(window.width(), window.height()));
  }

  /** Writes a {@link Placard} in its true size. */
  public static Content placard(Figure placard) {
    return document(placard, 1 / Placard.POINTS_IN_CM);
  }

  private static Content document(Figure figure, double scale) {
    if (!fits(figure)) {
      throw new LimitException(
          "a TikZ picture has at most "
              + Decimals.grouped(MOST_MARKS)
              + " corners and dots; write SVG or Ipe");
    }
    return out -> {
      out.write("% " + Tex.escape(figure.title()) + "\n" + PROLOG);
      TikzWriter writer = new TikzWriter(out, figure.window(), scale);
      for (Figure.Panel panel : figure.panels()) {
        writer.panel(panel);
      }
      out.write("\\mwtEnd\n");
    };
  }

  private static long marks(Scene scene, Map<Scene, Long> known) {
    Long before = known.get(scene);
    if (before != null) {
      return before;
    }
    long count = 0;
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Polyline line) {
        count += line.points().size();
      } else if (shape instanceof Shape.Segments segments) {
        count += segments.ends().size();
      } else if (shape instanceof Shape.Dots dots) {
        count += dots.points().size();
      } else {
        count += shape instanceof Shape.Stamp stamp ? marks(stamp.scene(), known) : 1;
      }
    }
    known.put(scene, count);
    return count;
  }

  private void panel(Figure.Panel panel) throws IOException {
    out.write("\\begin{tikzpicture}[line cap=round, line join=round]\n");
    for (Ink ink : Ink.values()) {
      out.write(
          String.format(Locale.ROOT, "\\definecolor{%s}{HTML}{%06X}\n", colour(ink), ink.rgb()));
    }
    out.write("\\path (0,0) rectangle " + at(window.maxX(), window.maxY(), Pose.IDENTITY) + ";\n");
    shapes(panel.scene(), Pose.IDENTITY);
    if (!panel.caption().isEmpty()) {
      out.write(
          "\\node[below] at ("
              + length(window.width() / 2)
              + ",0) {"
              + Tex.escape(panel.caption())
              + "};\n");
    }
    out.write("\\end{tikzpicture}\\allowbreak\n");
  }

  private void shapes(Scene scene, Pose pose) throws IOException {
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Polyline line && line.points().size() > 1) {
        List<String> corners = places(line.points(), pose);
        out.write(
            command(line.ink(), scene)
                + String.join(" --\n  ", corners)
                + (line.closed() ? " -- cycle;\n" : ";\n"));
      } else if (shape instanceof Shape.Segments segments) {
        List<String> ends = places(segments.ends(), pose);
        paths(
            command(segments.ink(), scene),
            IntStream.range(0, ends.size() / 2)
                .mapToObj(i -> ends.get(2 * i) + " -- " + ends.get(2 * i + 1))
                .toList());
      } else if (shape instanceof Shape.Dots dots) {
        // A stroke of no length has a round cap, and takes far less of TeX's memory than a circle.
        paths(
            stroke(dots.ink(), dots.ink().dotPens() * scene.pen()),
            places(dots.points(), pose).stream().map(place -> place + " -- +(0,0)").toList());
      } else if (shape instanceof Shape.Circle circle) {
        out.write(
            stroke(circle.ink(), scene.pen())
                + at(circle.x(), circle.y(), pose)
                + " circle ("
                + length(circle.radius())
                + ");\n");
      } else if (shape instanceof Shape.Label label) {
        // The usual letters are 10 points, or 0.3515 centimetres, high.
        out.write(
            "\\node["
                + colour(label.ink())
                + ", inner sep=0, font=\\normalsize\\sffamily, scale="
                + length(Math.max(label.size() / 0.3515, 0.01 / scale))
                + "] at "
                + at(label.x(), label.y(), pose)
                + " {"
                + Tex.escape(label.text())
                + "};\n");
      } else if (shape instanceof Shape.Stamp stamp) {
        shapes(stamp.scene(), pose.apply(stamp.pose()));
      }
    }
  }

  private void paths(String command, List<String> parts) throws IOException {
    for (int i = 0; i < parts.size(); i += PER_PATH) {
      out.write(
          command
              + String.join("\n  ", parts.subList(i, Math.min(parts.size(), i + PER_PATH)))
              + ";\n");
    }
  }

  private String command(Ink ink, Scene scene) {
    return ink.filled()
        ? "\\fill[" + colour(ink) + "] "
        : stroke(ink, Math.max(1, ink.pens()) * scene.pen());
  }

  private String stroke(Ink ink, double width) {
    return "\\draw[" + colour(ink) + ", line width=" + length(width) + "cm] ";
  }

  private static String colour(Ink ink) {
    return "mwt-" + ink.id();
  }

  private List<String> places(List<? extends Position> points, Pose pose) {
    return points.stream().map(point -> at(point.drawX(), point.drawY(), pose)).toList();
  }

  private String at(double x, double y, Pose pose) {
    Extent place = new Extent(x, y, x, y).moved(pose);
    return "("
        + length(place.minX() - window.minX())
        + ","
        + length(place.minY() - window.minY())
        + ")";
  }

  private String length(double length) {
    return Decimals.plain(BigDecimal.valueOf(Math.round(length * scale * 10_000), 4));
  }
}
