package org.mwt.dsl.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.AssemblyBoard;
import org.mwt.dsl.ide.studio.Board;
import org.mwt.dsl.ide.studio.Breakdown;
import org.mwt.dsl.ide.studio.ClaimRelief;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ide.studio.Optima;
import org.mwt.dsl.ide.studio.PartShare;
import org.mwt.dsl.ide.studio.RowComparison;
import org.mwt.dsl.ide.studio.RowListing;
import org.mwt.dsl.ide.studio.RowPictures;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.ui.sources.Word;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.TableText;
import org.mwt.dsl.validation.assembly.AssemblyValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * All that the views show of one declaration. It is made away from the UI thread.
 *
 * @param rows the rows of the table that are drawn: none, one, or two that are compared
 * @param optimum which of the first row's optima that is, from 0
 * @param finding the problem that the caption tells of
 */
record ViewContent(
    CheckedFile checked,
    CheckedDeclaration entry,
    String facts,
    Optional<RowListing> listing,
    List<Integer> rows,
    int optimum,
    Optional<RowComparison> comparison,
    Optional<LocatedFinding> finding,
    KeyedPicture picture,
    Optional<Board> board) {
  /** So many witnesses are marked at once; each other one, when the cursor is on its finding. */
  private static final int MOST_WITNESSES = 200;

  /** What is in sight of a gadget that has nothing yet: room for two tiles. */
  private static final Extent BLANK = new Extent(-40, -70, 150, 70);

  /** An unfinished gadget is shown with this share of its size around it, to build on. */
  private static final double ROOM = 0.25;

  /**
   * Chooses what to draw: the witness of the finding at the cursor; else the row at the cursor;
   * else the chosen rows; else the first witness; else the first allowed row.
   *
   * @param insist whether the choice is newer than the cursor's place, and so comes first
   * @param last an earlier content, whose parts are kept where they are the same
   */
  static ViewContent of(
      CheckedFile checked,
      CheckedDeclaration entry,
      int cursor,
      RowChoice choice,
      boolean insist,
      @Nullable ViewContent last) {
    ViewContent same = last != null && last.isOf(checked) && last.entry.equals(entry) ? last : null;
    return of(
        checked,
        entry,
        cursor,
        choice,
        insist,
        same,
        same != null ? same.board : entry.subject().map(value -> Board.of(checked, entry)));
  }

  /** Returns this with a piece that a drag has made, and that the text does not have yet. */
  ViewContent preview(Piece piece, RowChoice choice) {
    PieceAnalysis analysis = PieceAnalysis.of(piece, Cancellation.NEVER);
    Location name = Nodes.name(entry.declaration());
    List<LocatedFinding> problems =
        analysis.findings().stream().map(found -> LocatedFinding.of(found, site -> name)).toList();
    CheckedDeclaration moved =
        new CheckedDeclaration(
            entry.declaration(),
            Optional.of(
                new PieceValue(analysis, ((PieceValue) entry.subject().orElseThrow()).terminals())),
            problems,
            problems.stream().filter(LocatedFinding::isError).findFirst());
    return of(checked, moved, 0, choice, true, null, Optional.empty());
  }

  private static ViewContent of(
      CheckedFile checked,
      CheckedDeclaration entry,
      int cursor,
      RowChoice choice,
      boolean insist,
      @Nullable ViewContent same,
      Optional<Board> board) {
    Optional<DeclaredValue> subject = entry.subject();
    Optional<RowListing> listing = same != null ? same.listing : subject.flatMap(RowListing::of);
    List<TableText.Row> all = listing.map(table -> table.table().rows()).orElse(List.of());
    Range word = Word.at(checked.source().text(), cursor);
    List<Integer> pointed =
        named(
            all,
            insist || word.length() == 0 ? List.of() : List.of(word.of(checked.source().text())));
    List<Integer> wanted = pointed.isEmpty() ? named(all, choice.rows()) : pointed;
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
    List<Integer> rows =
        whole.isPresent()
            ? named(all, states(whole.get()).stream().limit(1).toList())
            : wanted.isEmpty() ? firstAllowed(all) : wanted;
    int optimum =
        whole.isEmpty()
                && pointed.isEmpty()
                && !wanted.isEmpty()
                && choice.optimum() < ties(subject, rows)
            ? choice.optimum()
            : 0;
    if (same != null
        && same.rows.equals(rows)
        && same.optimum == optimum
        && same.finding.isEmpty()
        && finding.isEmpty()) {
      return same;
    }
    Optional<RowComparison> comparison =
        subject
            .flatMap(DeclaredValue::gadget)
            .filter(gadget -> rows.size() == 2)
            .flatMap(gadget -> RowComparison.of(gadget, rows.get(0), optimum, rows.get(1)));
    Map<Ink, String> meanings = new EnumMap<>(Ink.class);
    List<Scene> layers = new ArrayList<>();
    subject
        .flatMap(
            value ->
                whole.isPresent()
                    ? value.scene(whole.get())
                    : comparison.isPresent()
                        ? value.scene().map(comparison.get()::over)
                        : rows.isEmpty()
                            ? value.scene()
                            : RowPictures.optimum(value, rows.get(0), optimum))
        .or(
            () ->
                board.filter(AssemblyBoard.class::isInstance).map(empty -> new Scene(List.of(), 1)))
        .ifPresent(layers::add);
    comparison.ifPresent(two -> meanings.putAll(two.meanings()));
    whole
        .map(ViewContent::states)
        .filter(states -> Set.copyOf(states).size() == 2)
        .ifPresent(
            states ->
                meanings.putAll(
                    Map.of(Ink.DIAGONAL, states.get(0), Ink.RIVAL, "only " + states.get(1))));
    if (!layers.isEmpty()) {
      layers.add(new Scene(marks(entry, finding, board, meanings), layers.get(0).pen()));
    }
    String facts = same != null ? same.facts : subject.map(ViewContent::facts).orElse("");
    return new ViewContent(
        checked,
        entry,
        facts,
        listing,
        rows,
        optimum,
        comparison,
        finding,
        KeyedPicture.of(layers, meanings),
        board);
  }

  private static String facts(DeclaredValue value) {
    return value.facts().stream()
        .map(fact -> fact.label() + " " + fact.value())
        .collect(Collectors.joining("  ·  "));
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

  String title() {
    return entry.kind() + " " + entry.name();
  }

  /** Returns the names of the rows that are drawn. */
  List<String> rowNames() {
    return rows.stream().map(row -> listing.orElseThrow().table().rows().get(row).name()).toList();
  }

  /** Returns how many optima of the first row can be stepped through. */
  int ties() {
    return ties(entry.subject(), rows);
  }

  private static int ties(Optional<DeclaredValue> subject, List<Integer> rows) {
    return subject
        .flatMap(DeclaredValue::gadget)
        .map(Optima::new)
        .filter(optima -> !rows.isEmpty())
        .map(optima -> optima.count(rows.get(0)))
        .orElse(0);
  }

  /** Returns what is in sight until the user zooms. */
  Extent extent() {
    Extent box = picture.layers().get(0).extent();
    if (box.equals(Extent.EMPTY)) {
      Extent marks = picture.layers().get(1).extent();
      return marks.equals(Extent.EMPTY) ? BLANK : marks;
    }
    double room =
        listing.isEmpty() && board.orElse(null) instanceof AssemblyBoard
            ? ROOM * Math.max(BLANK.width(), Math.max(box.width(), box.height()))
            : 0;
    return new Extent(box.minX() - room, box.minY() - room, box.maxX() + room, box.maxY() + room);
  }

  /** Returns the terms of the cost that is drawn. This may take long. */
  Optional<Breakdown> breakdown() {
    return comparison
        .map(RowComparison::breakdown)
        .or(
            () ->
                entry.subject().orElse(null) instanceof AssemblyValue assembly && !rows.isEmpty()
                    ? Optional.of(PartShare.breakdown(assembly.analysis(), rows.get(0)))
                    : Optional.empty());
  }

  /** Whether a witness can be marked on any picture, and needs none of its own. */
  private static boolean isMark(Witness witness) {
    return witness instanceof Witness.Place
        || witness instanceof Witness.Circle
        || witness instanceof Witness.Triangles;
  }

  /** Returns the witnesses, the arrows of a false claim and the landmarks, and notes their inks. */
  private static List<Shape> marks(
      CheckedDeclaration entry,
      Optional<LocatedFinding> finding,
      Optional<Board> board,
      Map<Ink, String> meanings) {
    List<LocatedFinding> problems =
        Stream.concat(
                finding.filter(entry.problems()::contains).stream(), entry.problems().stream())
            .toList();
    List<Shape> marks = new ArrayList<>();
    problems.stream()
        .map(LocatedFinding::witness)
        .filter(ViewContent::isMark)
        .distinct()
        .limit(MOST_WITNESSES)
        .forEach(witness -> marks.addAll(WitnessDrawing.shapes(witness)));
    problems.stream()
        .map(problem -> arrows(entry, problem))
        .flatMap(Optional::stream)
        .filter(arrows -> !arrows.isEmpty())
        .findFirst()
        .ifPresent(
            arrows -> {
              meanings.put(Ink.FAULT, marks.isEmpty() ? "move this way" : "finding, way to move");
              marks.addAll(arrows);
            });
    board.ifPresent(
        edited -> {
          marks.addAll(edited.landmarks());
          meanings.putIfAbsent(
              Ink.RIVAL, edited instanceof AssemblyBoard ? "free port" : "loose end");
        });
    return marks;
  }

  /** Returns the arrows of a problem, if it is a false claim of a piece. */
  private static Optional<List<Shape>> arrows(CheckedDeclaration entry, LocatedFinding problem) {
    return problem.isError()
            && problem.witness() instanceof Witness.Rows claim
            && entry.subject().orElse(null) instanceof PieceValue piece
        ? Optional.of(ClaimRelief.arrows(piece.analysis(), claim))
        : Optional.empty();
  }

  /** Whether the finding is a false claim whose two rows differ only at points that cannot move. */
  boolean isFlat() {
    return finding.flatMap(problem -> arrows(entry, problem)).filter(List::isEmpty).isPresent();
  }

  private static List<String> states(Witness witness) {
    if (witness instanceof Witness.Breach breach) {
      return List.of(breach.state());
    }
    return witness instanceof Witness.Rows rows ? rows.states() : List.of();
  }

  private static List<Integer> named(List<TableText.Row> rows, List<String> names) {
    return names.stream()
        .flatMap(name -> find(rows, row -> row.name().equals(name)).stream())
        .toList();
  }

  private static List<Integer> firstAllowed(List<TableText.Row> rows) {
    return find(rows, row -> row.role() == Claims.Role.ALLOWED)
        .or(() -> find(rows, row -> true))
        .stream()
        .toList();
  }

  private static Optional<Integer> find(List<TableText.Row> rows, Predicate<TableText.Row> test) {
    return IntStream.range(0, rows.size()).filter(i -> test.test(rows.get(i))).boxed().findFirst();
  }
}
