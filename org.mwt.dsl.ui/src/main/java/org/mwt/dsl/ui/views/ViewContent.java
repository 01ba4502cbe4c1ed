package org.mwt.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Handle;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.sources.Word;
import org.mwt.dsl.ui.tuning.SearchState;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Scene;

/**
 * All that the views show of one declaration. It is made away from the UI thread.
 *
 * @param row the row of the sheet whose optimum is drawn
 * @param finding the problem that the caption tells of
 */
record ViewContent(
    CheckedFile checked,
    CheckedDeclaration entry,
    String facts,
    Optional<TableText> sheet,
    OptionalInt row,
    Optional<LocatedFinding> finding,
    List<Scene> layers,
    List<Handle> handles) {
  /** A name that no row has. The only row of an assembly without ports has the empty one. */
  static final String NO_ROW = "?";

  /** So many witnesses are marked at once; each other one, when the cursor is on its finding. */
  private static final int MOST_WITNESSES = 200;

  /**
   * Chooses what to draw: the witness of the finding at the cursor; else the row at the cursor;
   * else the chosen row; else the first witness; else the first allowed row.
   *
   * @param chosen the name of the row that the user chose
   * @param insist whether that choice is newer than the cursor's place, and so comes first
   * @param last an earlier exhibit, whose parts are kept where they are the same
   */
  static ViewContent of(
      CheckedFile checked,
      CheckedDeclaration entry,
      int cursor,
      String chosen,
      boolean insist,
      @Nullable ViewContent last) {
    ViewContent same =
        last != null && last.isOf(checked) && last.entry.declaration().equals(entry.declaration())
            ? last
            : null;
    Optional<DeclaredValue> subject = entry.subject();
    Optional<TableText> sheet = same != null ? same.sheet : subject.flatMap(DeclaredValue::sheet);
    OptionalInt pointed =
        insist ? OptionalInt.empty() : rowNamed(sheet, wordAt(checked.source().text(), cursor));
    OptionalInt wanted = pointed.isPresent() ? pointed : rowNamed(sheet, chosen);
    Optional<LocatedFinding> atCursor =
        entry.problems().stream()
            .filter(problem -> !insist && problem.location().range().touches(cursor))
            .min(Comparator.comparingInt(problem -> problem.location().range().length()));
    Optional<LocatedFinding> finding =
        atCursor
            .or(() -> entry.problems().stream().filter(LocatedFinding::isError).findFirst())
            .or(entry::fault)
            .or(() -> entry.problems().stream().findFirst());
    Optional<Witness> whole =
        finding
            .filter(entry.problems()::contains)
            .map(LocatedFinding::witness)
            .filter(witness -> !isMark(witness) && (atCursor.isPresent() || wanted.isEmpty()));
    OptionalInt row =
        whole.isPresent()
            ? rowNamed(sheet, state(whole.get()))
            : wanted.isPresent() ? wanted : firstAllowed(sheet);
    if (same != null && same.row.equals(row) && same.finding.equals(finding) && finding.isEmpty()) {
      return same;
    }
    Optional<Scene> base =
        subject.flatMap(
            drawn ->
                whole.isPresent()
                    ? drawn.scene(whole.get())
                    : row.isPresent()
                        ? drawn.scene(row.getAsInt()).or(drawn::scene)
                        : drawn.scene());
    String facts =
        same != null
            ? same.facts
            : subject.stream()
                .flatMap(s -> s.facts().stream())
                .map(fact -> fact.label() + " " + fact.value())
                .collect(Collectors.joining("  ·  "));
    return new ViewContent(
        checked,
        entry,
        facts,
        sheet,
        row,
        finding,
        base.map(scene -> List.of(scene, marks(entry, finding, scene.pen()))).orElse(List.of()),
        same != null
            ? same.handles
            : subject.isEmpty() ? List.of() : Handle.of(entry.declaration()));
  }

  /** Returns a name that stays the same while the declaration is edited. */
  static String key(CheckedFile checked, CheckedDeclaration entry) {
    return checked.source().name() + "#" + entry.name();
  }

  String key() {
    return key(checked, entry);
  }

  /** Whether this was made from that very result. Comparing contents would take too long. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOf(CheckedFile result) {
    return checked == result;
  }

  /** Returns the point whose source is at a cursor. */
  Optional<Point> pointAt(int cursor) {
    return handles.stream()
        .filter(handle -> handle.ranges().stream().anyMatch(range -> range.touches(cursor)))
        .map(Handle::point)
        .findFirst();
  }

  boolean isSearched(SearchState search) {
    return search.running()
        && search.source().equals(checked.source().name())
        && search.piece().equals(entry.name());
  }

  String title() {
    return entry.kind() + " " + entry.name();
  }

  /** Whether a witness can be marked on any picture, and needs none of its own. */
  private static boolean isMark(Witness witness) {
    return witness instanceof Witness.Place
        || witness instanceof Witness.Circle
        || witness instanceof Witness.Triangles;
  }

  private static Scene marks(
      CheckedDeclaration entry, Optional<LocatedFinding> finding, double pen) {
    Stream<LocatedFinding> first = finding.filter(entry.problems()::contains).stream();
    return new Scene(
        Stream.concat(first, entry.problems().stream())
            .map(LocatedFinding::witness)
            .filter(ViewContent::isMark)
            .distinct()
            .limit(MOST_WITNESSES)
            .flatMap(witness -> WitnessDrawing.shapes(witness).stream())
            .toList(),
        pen);
  }

  private static String state(Witness witness) {
    if (witness instanceof Witness.Breach breach) {
      return breach.state();
    }
    return witness instanceof Witness.Rows rows ? rows.states().get(0) : NO_ROW;
  }

  private static String wordAt(String text, int cursor) {
    Range word = Word.at(text, cursor);
    return word.length() == 0 ? NO_ROW : word.of(text);
  }

  private static OptionalInt rowNamed(Optional<TableText> sheet, String name) {
    return find(sheet, row -> row.name().equals(name));
  }

  private static OptionalInt firstAllowed(Optional<TableText> sheet) {
    OptionalInt allowed = find(sheet, row -> row.role() == Claims.Role.ALLOWED);
    return allowed.isPresent() ? allowed : find(sheet, row -> true);
  }

  private static OptionalInt find(Optional<TableText> sheet, Predicate<TableText.Row> test) {
    List<TableText.Row> rows = sheet.map(TableText::rows).orElse(List.of());
    return IntStream.range(0, rows.size()).filter(i -> test.test(rows.get(i))).findFirst();
  }
}
