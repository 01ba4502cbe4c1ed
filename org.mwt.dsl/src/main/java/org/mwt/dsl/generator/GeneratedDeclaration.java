package org.mwt.dsl.generator;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.picture.scene.SvgWriter;

/** One checked declaration, with all that is generated for it. */
final class GeneratedDeclaration {
  /** With more shapes than this, the report links to the drawing and does not hold it. */
  private static final int MOST_INLINE_SHAPES = 20_000;

  private final CheckedDeclaration entry;
  private final DeclaredValue subject;
  private final Optional<TableText> sheet;
  private final Supplier<Optional<Figure>> figure = Suppliers.memoize(this::draw);
  private final Map<String, Content> files = new LinkedHashMap<>();

  GeneratedDeclaration(CheckedDeclaration entry, DeclaredValue subject, Cancellation cancellation) {
    this.entry = entry;
    this.subject = subject;
    this.sheet = subject.sheet();
    String name = entry.name();
    if (subject.points().isPresent()) {
      files.put(name + ".txt", this::writePoints);
    }
    sheet.ifPresent(
        table -> {
          files.put(name + ".csv", out -> out.write(TableFormat.CSV.write(name, table)));
          files.put(name + ".tex", out -> out.write(TableFormat.TEX.write(name, table)));
        });
    figure
        .get()
        .ifPresent(
            drawn -> {
              files.put(name + ".svg", SvgWriter.sheet(drawn));
              files.put(name + ".ipe", IpeWriter.document(drawn));
            });
    files.putAll(subject.files(name, cancellation));
  }

  private void writePoints(Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    Iterator<Point> points = subject.points().orElseThrow().iterator();
    while (points.hasNext()) {
      Point point = points.next();
      line.setLength(0);
      out.append(Grid.append(Grid.append(line, point.x()).append(' '), point.y()).append('\n'));
    }
  }

  private Optional<Figure> draw() {
    return subject
        .scene()
        .map(
            plain -> {
              List<Figure.Panel> panels =
                  new ArrayList<>(List.of(new Figure.Panel(entry.name(), plain)));
              for (int row : subject.drawnRows()) {
                TableText.Row cells = sheet.orElseThrow().rows().get(row);
                String caption = cells.name() + ": " + cells.cells().get(cells.cells().size() - 1);
                panels.add(new Figure.Panel(caption, subject.scene(row).orElseThrow()));
              }
              return new Figure(id(), panels);
            });
  }

  CheckedDeclaration entry() {
    return entry;
  }

  String id() {
    return entry.module() + "." + entry.name();
  }

  List<DeclaredValue.Fact> facts() {
    return subject.facts();
  }

  Optional<TableText> sheet() {
    return sheet;
  }

  /** Returns the files by their paths within the module's folder. */
  Map<String, Content> files() {
    return files;
  }

  boolean drawn() {
    return figure.get().isPresent();
  }

  boolean inline() {
    return figure
        .get()
        .filter(
            drawn ->
                drawn.panels().stream().mapToLong(panel -> size(panel.scene())).sum()
                    <= MOST_INLINE_SHAPES)
        .isPresent();
  }

  /** A long list of points counts as one shape for each hundred. */
  private static long size(Scene scene) {
    return scene.shapes().stream()
        .mapToLong(shape -> 1 + (shape instanceof Shape.Dots dots ? dots.points().size() / 100 : 0))
        .sum();
  }

  /** Returns the drawing with its panels on top of each other. */
  String stack() {
    return SvgWriter.stack(figure.get().orElseThrow(), id() + "-").asString();
  }

  /** Returns the panel of the stack that shows a row, or 0. */
  int panel(int row) {
    return inline() ? subject.drawnRows().indexOf(row) + 1 : 0;
  }
}
