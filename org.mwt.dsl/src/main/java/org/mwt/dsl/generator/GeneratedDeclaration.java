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
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.SvgWriter;

/** One checked declaration, with the files that are generated for it. */
final class GeneratedDeclaration {
  private final CheckedDeclaration entry;
  private final DeclaredValue value;
  private final Supplier<Map<String, Content>> files;

  GeneratedDeclaration(CheckedDeclaration entry, DeclaredValue value, Cancellation cancellation) {
    this.entry = entry;
    this.value = value;
    this.files = Suppliers.memoize(() -> generate(cancellation));
  }

  private Map<String, Content> generate(Cancellation cancellation) {
    String name = entry.name();
    Map<String, Content> made = new LinkedHashMap<>();
    if (value.points().isPresent()) {
      made.put(name + ".txt", this::writePoints);
    }
    value
        .sheet()
        .ifPresent(
            table -> {
              made.put(name + ".csv", out -> out.write(TableFormat.CSV.write(name, table)));
              made.put(name + ".tex", out -> out.write(TableFormat.TEX.write(name, table)));
            });
    draw()
        .ifPresent(
            drawn -> {
              made.put(name + ".svg", SvgWriter.sheet(drawn));
              made.put(name + ".ipe", IpeWriter.document(drawn));
            });
    made.putAll(value.files(name, cancellation));
    return made;
  }

  private void writePoints(Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    Iterator<Point> points = value.points().orElseThrow().iterator();
    while (points.hasNext()) {
      Point point = points.next();
      line.setLength(0);
      out.append(Grid.append(Grid.append(line, point.x()).append(' '), point.y()).append('\n'));
    }
  }

  private Optional<Figure> draw() {
    return value
        .scene()
        .map(
            plain -> {
              List<Figure.Panel> panels =
                  new ArrayList<>(List.of(new Figure.Panel(entry.name(), plain)));
              for (int row : value.drawnRows()) {
                panels.add(
                    new Figure.Panel(
                        value.sheet().orElseThrow().rows().get(row).caption(),
                        value.scene(row).orElseThrow()));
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

  /** Returns the files by their paths within the module's folder. */
  Map<String, Content> files() {
    return files.get();
  }

  /** Only a page that lies beside the files can fall back on the drawing among them. */
  IllustratedValue illustration(boolean besideFiles) {
    String drawing = entry.name() + ".svg";
    return new IllustratedValue(
        id(),
        value,
        Optional.of(entry.module() + "/" + drawing)
            .filter(path -> besideFiles && files().containsKey(drawing)));
  }
}
