package org.mwt.dsl.validation.assembly;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.drawing.AssemblyDrawing;
import org.mwt.engine.picture.drawing.Schematic;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.SvgWriter;

/** An analysed assembly. Beside the usual files, it has a schematic view in SVG and Ipe. */
public final class AssemblyValue implements DeclaredValue {
  private static final int MOST_DRAWN_ROWS = 8;

  /** The most pieces in all the drawn rows together; one row is always drawn. */
  private static final int MOST_DRAWN_PIECES = 6_000;

  private final AssemblyAnalysis analysis;
  private final Supplier<Optional<AssemblyDrawing>> drawing;
  private final Supplier<Optional<TableText>> sheet;

  public AssemblyValue(AssemblyAnalysis analysis) {
    this.analysis = analysis;
    this.drawing =
        Suppliers.memoize(() -> analysis.layout().map(layout -> new AssemblyDrawing(analysis)));
    this.sheet = Suppliers.memoize(() -> TableText.of(analysis));
  }

  public AssemblyAnalysis analysis() {
    return analysis;
  }

  @Override
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("pieces", Decimals.grouped(analysis.assembly().pieceCount())));
    analysis
        .layout()
        .ifPresent(
            layout -> {
              Box box = Layout.box(layout.pieces().stream());
              facts.add(new Fact("points", Decimals.grouped(layout.pointCount())));
              facts.add(
                  new Fact("size", Grid.text(box.width()) + " by " + Grid.text(box.height())));
            });
    analysis
        .table()
        .filter(table -> !analysis.claims().isEmpty())
        .flatMap(table -> ClaimCheck.cheapestBreach(analysis.claims(), table))
        .ifPresent(
            row -> facts.add(new Fact("cheapest breach", row.relative() + " at " + row.state())));
    return facts;
  }

  @Override
  public Optional<Gadget> gadget() {
    return Optional.of(analysis);
  }

  @Override
  public Optional<TableText> sheet() {
    return sheet.get();
  }

  @Override
  public Optional<Scene> scene() {
    return drawing.get().map(AssemblyDrawing::plain);
  }

  @Override
  public Optional<Scene> scene(int row) {
    return drawing.get().map(picture -> picture.row(row));
  }

  @Override
  public Optional<Scene> scene(Witness witness) {
    return drawing.get().map(picture -> picture.witness(witness));
  }

  /** Returns the parts without their points, and with the states of a row if one is given. */
  public Optional<Scene> schematic(OptionalInt row) {
    return analysis
        .layout()
        .map(
            layout ->
                new Schematic(layout, row.stream().mapToObj(analysis::states).findFirst()).scene());
  }

  /** Returns the cheapest rows, in the order of the table. */
  @Override
  public List<Integer> drawnRows() {
    long most =
        Math.max(
            1,
            Math.min(
                MOST_DRAWN_ROWS,
                MOST_DRAWN_PIECES / Math.max(1, analysis.assembly().pieceCount())));
    return analysis.rowsByCost().stream().limit(most).sorted().toList();
  }

  @Override
  public Map<String, Content> files(String name, Cancellation cancellation) {
    List<Figure.Panel> panels = new ArrayList<>();
    for (int row : drawnRows()) {
      CostTable.Row costs = analysis.table().orElseThrow().rows().get(row);
      panels.add(
          new Figure.Panel(
              costs.state().isEmpty() ? "" : costs.state() + ": " + costs.relative(),
              schematic(OptionalInt.of(row)).orElseThrow()));
    }
    Figure figure = new Figure(name, panels);
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(name + ".schematic.svg", SvgWriter.sheet(figure));
    files.put(name + ".schematic.ipe", IpeWriter.document(figure));
    return files;
  }
}
