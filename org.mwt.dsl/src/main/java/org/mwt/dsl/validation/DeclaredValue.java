package org.mwt.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Scene;

/** What a declaration stands for, as every front end shows it. Scenes are made on demand. */
public interface DeclaredValue {
  /** One line of a summary, such as "points" and "17". */
  record Fact(String label, String value) {}

  List<Fact> facts();

  /** Returns the piece or assembly, if this is one. */
  default Optional<Gadget> gadget() {
    return Optional.empty();
  }

  /** Returns the table: a gadget's costs, or the cases of a terminal. */
  default Optional<TableText> sheet() {
    return sheet(TableText.DECIMALS);
  }

  /** Returns the table with each number correctly rounded to so many decimals. */
  default Optional<TableText> sheet(int decimals) {
    return gadget().flatMap(gadget -> TableText.of(gadget, decimals));
  }

  /** Returns the plain picture. */
  default Optional<Scene> scene() {
    return Optional.empty();
  }

  /** Returns the picture of a row of the {@link #sheet}. */
  default Optional<Scene> scene(int row) {
    return Optional.empty();
  }

  /** Returns the picture of the witness of one of this subject's problems. */
  default Optional<Scene> scene(Witness witness) {
    return scene().map(plain -> plain.with(WitnessDrawing.shapes(witness)));
  }

  /** Returns the rows whose pictures go into the generated drawings and the report. */
  default List<Integer> drawnRows() {
    return IntStream.range(0, sheet().map(table -> table.rows().size()).orElse(0)).boxed().toList();
  }

  /** Returns the points for NAME.txt. */
  default Optional<Stream<Point>> points() {
    return gadget().map(Gadget::points);
  }

  /** Returns further files to generate, in order, by their paths within the module's folder. */
  default Map<String, Content> files(String name, Cancellation cancellation) {
    return Map.of();
  }
}
