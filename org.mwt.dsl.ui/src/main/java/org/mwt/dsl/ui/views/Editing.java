package org.mwt.dsl.ui.views;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.AssemblyBoard;
import org.mwt.dsl.ide.studio.Board;
import org.mwt.dsl.ide.studio.LibraryEntry;
import org.mwt.dsl.ide.studio.Picked;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.dsl.ide.studio.Pointing;
import org.mwt.dsl.ide.studio.Revision;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.CanvasListener;
import org.mwt.dsl.ui.live.Latest;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/**
 * Keeps the selection of the picture, asks the {@link Board} what a gesture does, and applies that
 * to the editor. Clicks and keys that come during a check wait for its result.
 */
final class Editing implements CanvasListener {
  /** A piece of up to so many points is analysed and painted within a turn of the screen. */
  private static final int SMALL = 300;

  private final GadgetPanel panel;
  private final Deque<Consumer<Board>> waiting = new ArrayDeque<>();
  private final Latest<Runnable> commands = new Latest<>("Preparing an edit", Runnable::run);
  private Set<Picked> selection = Set.of();
  private Point nudged = Point.ORIGIN;
  private String subject = "";

  /** Why the last gesture changed nothing. It stays until the mouse moves. */
  private String refusal = "";

  private boolean commanding;
  private boolean dragging;

  /** A move of a small piece, whose guides wait to be painted with its preview. */
  private @Nullable Revision previewed;

  Editing(GadgetPanel panel) {
    this.panel = panel;
  }

  /** There is nothing to edit while the picture is out of date, or is that of a job. */
  private Optional<Board> board() {
    return panel
        .focus()
        .content()
        .filter(content -> !panel.showsJob() && !commanding)
        .flatMap(ViewContent::board);
  }

  /** The views show the text as it is now, or a preview of a drag. */
  void shown(ViewContent content) {
    if (!content.key().equals(subject)) {
      subject = content.key();
      reset();
    }
    if (previewed != null) {
      guide(previewed);
    }
    if (!dragging) {
      if (content.board().isEmpty() || panel.showsJob()) {
        waiting.clear();
        nudged = Point.ORIGIN;
        panel.canvas().guide(List.of());
      }
      board().ifPresent(board -> select(board, selection));
      resume();
    }
  }

  boolean awaitsPreview() {
    return previewed != null;
  }

  void reset() {
    waiting.clear();
    commands.cancel();
    commanding = false;
    nudged = Point.ORIGIN;
    selection = Set.of();
    panel.canvas().guide(List.of());
  }

  private void whenCurrent(Consumer<Board> action) {
    if (!panel.showsJob()
        && panel
            .focus()
            .content()
            .map(content -> content.board().isPresent())
            .orElse(panel.focus().editor().isPresent())) {
      waiting.add(action);
      resume();
    }
  }

  private void resume() {
    while (!waiting.isEmpty() && board().isPresent()) {
      waiting.remove().accept(board().orElseThrow());
    }
  }

  private void select(Board board, Set<Picked> picked) {
    selection =
        picked.stream()
            .filter(each -> board.source(each).isPresent())
            .collect(Collectors.toUnmodifiableSet());
    panel.canvas().guide(board.marks(selection));
    panel.canvas().read(refusal.isEmpty() ? board.describe(selection) : refusal);
  }

  private void reveal(Board board, Picked picked) {
    board
        .source(picked)
        .ifPresent(
            range ->
                panel
                    .focus()
                    .editor()
                    .ifPresent(editor -> editor.selectAndReveal(range.offset(), range.length())));
    panel.focus().cursorMoved();
  }

  @Override
  public boolean hover(Pointer pointer) {
    refusal = "";
    Optional<Picked> under = board().flatMap(board -> board.at(pointer));
    board()
        .ifPresent(
            board ->
                panel
                    .canvas()
                    .read(
                        under.isEmpty() && selection.isEmpty()
                            ? pointer.snapped().toString()
                            : board.describe(under.map(Set::of).orElse(selection))));
    return under.isPresent();
  }

  @Override
  public void clicked(Pointer pointer) {
    whenCurrent(
        board -> {
          Optional<Picked> under = board.at(pointer);
          Set<Picked> next = new HashSet<>(pointer.shift() ? selection : Set.of());
          under.filter(picked -> !next.remove(picked)).ifPresent(next::add);
          refusal = "";
          select(board, next);
          under.ifPresent(picked -> reveal(board, picked));
        });
  }

  @Override
  public void doubleClicked(Pointer pointer) {
    whenCurrent(board -> board.doubleClick(pointer).ifPresent(revision -> apply(board, revision)));
  }

  @Override
  public Optional<Drag> drag(Pointer from) {
    Board board = board().orElse(null);
    if (board == null) {
      return Optional.empty();
    }
    Picked grabbed = board.at(from).orElse(null);
    if (grabbed == null) {
      return from.shift() ? Optional.of(new Band(board, from)) : Optional.empty();
    }
    Set<Picked> moved = selection.contains(grabbed) ? selection : Set.of(grabbed);
    if (writable().isPresent()) {
      reveal(board, grabbed);
      hold(board, moved);
    }
    return begin(moved, to -> board.drag(grabbed, moved, from, to));
  }

  /** Returns the gesture that brings a gadget of the library into the picture. */
  Optional<Drag> drop(LibraryEntry entry) {
    return assembly().flatMap(board -> begin(selection, pointer -> board.drop(entry, pointer)));
  }

  /** Adds a gadget of the library without the mouse. */
  void add(LibraryEntry entry) {
    whenCurrent(
        current ->
            assembly()
                .ifPresent(
                    board ->
                        apply(
                            board,
                            board.drop(
                                entry,
                                new Pointer(
                                    board.dropPlace(selection, entry),
                                    0,
                                    Grid.PORT_STEP,
                                    false)))));
  }

  private Optional<AssemblyBoard> assembly() {
    Optional<AssemblyBoard> found =
        board().filter(AssemblyBoard.class::isInstance).map(AssemblyBoard.class::cast);
    if (found.isEmpty()) {
      panel.canvas().read("To add a part, put the cursor in an assembly that can be drawn");
    }
    return found;
  }

  private Optional<Drag> begin(Set<Picked> moved, Function<Pointer, Revision> gesture) {
    Optional<Drag> drag =
        writable()
            .map(editor -> new TextDrag(panel.focus(), editor, moved, gesture, this::dragged));
    dragging = drag.isPresent();
    return drag;
  }

  private void dragged(Revision revision, boolean last) {
    dragging = !last;
    selection = revision.selection();
    previewed =
        !last && revision.piece().filter(piece -> piece.points().size() <= SMALL).isPresent()
            ? revision
            : null;
    if (previewed == null && !panel.canvas().isDisposed()) {
      guide(revision);
      if (last) {
        refusal = revision.edits().isEmpty() ? revision.note() : "";
        board().ifPresent(board -> select(board, selection));
      }
    }
  }

  private void guide(Revision revision) {
    List<Shape> guides = new ArrayList<>(dragging ? revision.guides() : List.of());
    guides.add(
        new Shape.Dots(
            Ink.RIGHT,
            selection.stream()
                .flatMap(
                    picked ->
                        picked instanceof Picked.Vertex vertex
                            ? Stream.of(vertex.point())
                            : Stream.empty())
                .toList()));
    panel.canvas().guide(guides);
    panel.canvas().select(null);
    panel.canvas().read(revision.note());
  }

  /** Points must not jump away under the mouse. An assembly stays in sight as it grows. */
  private void hold(Board board, Set<Picked> moved) {
    if (!(board instanceof AssemblyBoard)
        || moved.stream().anyMatch(Picked.Vertex.class::isInstance)) {
      panel.canvas().look(panel.canvas().viewport());
    }
  }

  private Optional<ITextEditor> writable() {
    return panel
        .focus()
        .editor()
        .filter(
            editor ->
                editor.isEditable()
                    && !(editor instanceof ITextEditorExtension guarded
                        && guarded.isEditorInputReadOnly()));
  }

  private void apply(Board board, Revision revision) {
    Optional<ITextEditor> editor = writable();
    refusal =
        editor.isEmpty()
            ? "This file is read-only"
            : revision.edits().isEmpty() ? revision.note() : "";
    if (editor.isEmpty() || revision.edits().isEmpty()) {
      select(board, selection);
      return;
    }
    hold(board, selection);
    selection = revision.selection();
    panel.focus().gesture(() -> Editors.apply(Editors.document(editor.get()), revision.edits()));
  }

  /** Keys that come faster than checks are added up. */
  @Override
  public boolean nudge(Point by) {
    if ((selection.isEmpty() && waiting.isEmpty() && !commanding) || panel.showsJob()) {
      return false;
    }
    nudged = nudged.plus(by);
    whenCurrent(
        board -> {
          Point all = nudged;
          nudged = Point.ORIGIN;
          if (!all.equals(Point.ORIGIN)) {
            apply(board, board.nudge(selection, all));
          }
        });
    return true;
  }

  @Override
  public void key(char key, Pointer pointer) {
    switch (key) {
      case SWT.ESC -> whenCurrent(board -> select(board, Set.of()));
      case 'g' -> panel.toggleGrid();
      case ']' -> panel.focus().stepOptimum(1);
      case '[' -> panel.focus().stepOptimum(-1);
      default ->
          whenCurrent(
              board ->
                  board.commands(selection, pointer).stream()
                      .filter(command -> command.key() == key)
                      .findFirst()
                      .ifPresent(command -> run(board, command)));
    }
  }

  private void run(Board board, Board.Command command) {
    commanding = true;
    commands.request(
        0,
        () -> {
          Revision revision = command.effect().get();
          return () -> {
            commanding = false;
            board().filter(board::equals).ifPresent(same -> apply(same, revision));
            resume();
          };
        });
  }

  @Override
  public void menu(IMenuManager menu, Pointer pointer) {
    board()
        .ifPresent(
            board -> {
              board
                  .at(pointer)
                  .filter(picked -> !selection.contains(picked))
                  .ifPresent(picked -> select(board, Set.of(picked)));
              for (Board.Command command : board.commands(selection, pointer)) {
                String key =
                    command.key() == Board.DELETE
                        ? "Delete"
                        : Character.toString(Character.toUpperCase(command.key()));
                menu.add(Plugin.action(command.title() + "\t" + key, () -> run(board, command)));
              }
            });
    menu.add(new Separator());
    panel.exports().forEach(menu::add);
  }

  /** Selects what lies in a box. */
  private final class Band implements Drag {
    private final Board board;
    private final Pointer from;
    private final Set<Picked> before = selection;

    Band(Board board, Pointer from) {
      this.board = board;
      this.from = from;
    }

    @Override
    public void moveTo(Pointer pointer) {
      Box box = Box.around(List.of(from.place(), pointer.place()));
      selection =
          Stream.concat(before.stream(), board.within(box).stream())
              .collect(Collectors.toUnmodifiableSet());
      panel
          .canvas()
          .guide(
              Stream.concat(
                      board.marks(selection).stream(), Stream.of(Pointing.frame(Ink.GUIDE, box)))
                  .toList());
      panel.canvas().read(board.describe(selection));
    }

    @Override
    public void end(boolean keep) {
      if (!panel.canvas().isDisposed()) {
        select(board, keep ? selection : before);
      }
    }
  }
}
