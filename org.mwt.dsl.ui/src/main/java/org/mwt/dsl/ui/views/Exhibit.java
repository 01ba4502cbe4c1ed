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
import org.mwt.dsl.check.Entry;
import org.mwt.dsl.check.Sheet;
import org.mwt.dsl.check.Subject;
import org.mwt.dsl.editor.Handle;
import org.mwt.dsl.source.Problem;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.search.SearchState;
import org.mwt.dsl.ui.sources.Word;
import org.mwt.dsl.workspace.Checked;
import org.mwt.engine.drawing.WitnessDrawing;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.scene.Scene;
import org.mwt.engine.table.Claims;

/**
 * All that the views show of one declaration. It is made away from the UI thread.
 *
 * @param row the row of the sheet whose optimum is drawn
 * @param finding the problem that the caption tells of
 */
record Exhibit(
    Checked checked,
    Entry entry,
    String facts,
    Optional<Sheet> sheet,
    OptionalInt row,
    Optional<Problem> finding,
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
  static Exhibit of(
      Checked checked,
      Entry entry,
      int cursor,
      String chosen,
      boolean insist,
      @Nullable Exhibit last) {
    Exhibit same =
        last != null && last.isOf(checked) && last.entry.declaration().equals(entry.declaration())
            ? last
            : null;
    Optional<Subject> subject = entry.subject();
    Optional<Sheet> sheet = same != null ? same.sheet : subject.flatMap(Subject::sheet);
    OptionalInt pointed =
        insist ? OptionalInt.empty() : rowNamed(sheet, wordAt(checked.source().text(), cursor));
    OptionalInt wanted = pointed.isPresent() ? pointed : rowNamed(sheet, chosen);
    Optional<Problem> atCursor =
        entry.problems().stream()
            .filter(problem -> !insist && problem.location().range().touches(cursor))
            .min(Comparator.comparingInt(problem -> problem.location().range().length()));
    Optional<Problem> finding =
        atCursor
            .or(() -> entry.problems().stream().filter(Problem::isError).findFirst())
            .or(entry::fault)
            .or(() -> entry.problems().stream().findFirst());
    Optional<Witness> whole =
        finding
            .filter(entry.problems()::contains)
            .map(Problem::witness)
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
    return new Exhibit(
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
  static String key(Checked checked, Entry entry) {
    return checked.source().name() + "#" + entry.name();
  }

  String key() {
    return key(checked, entry);
  }

  /** Whether this was made from that very result. Comparing contents would take too long. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOf(Checked result) {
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

  private static Scene marks(Entry entry, Optional<Problem> finding, double pen) {
    Stream<Problem> first = finding.filter(entry.problems()::contains).stream();
    return new Scene(
        Stream.concat(first, entry.problems().stream())
            .map(Problem::witness)
            .filter(Exhibit::isMark)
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

  private static OptionalInt rowNamed(Optional<Sheet> sheet, String name) {
    return find(sheet, row -> row.name().equals(name));
  }

  private static OptionalInt firstAllowed(Optional<Sheet> sheet) {
    OptionalInt allowed = find(sheet, row -> row.role() == Claims.Role.ALLOWED);
    return allowed.isPresent() ? allowed : find(sheet, row -> true);
  }

  private static OptionalInt find(Optional<Sheet> sheet, Predicate<Sheet.Row> test) {
    List<Sheet.Row> rows = sheet.map(Sheet::rows).orElse(List.of());
    return IntStream.range(0, rows.size()).filter(i -> test.test(rows.get(i))).findFirst();
  }
}
