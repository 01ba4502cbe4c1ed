package org.mwt.tests.studio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.mwt.dsl.ide.studio.AssemblyBoard;
import org.mwt.dsl.ide.studio.Board;
import org.mwt.dsl.ide.studio.LibraryEntry;
import org.mwt.dsl.ide.studio.Picked;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.dsl.ide.studio.Revision;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;

/** Works on the last declaration of a text by gestures, as a view does. */
final class Designer {
  static final Workspace SHARED = new Workspace();

  private final Workspace workspace = SHARED.copy();
  String text;
  Set<Picked> selection = Set.of();
  Revision last;

  Designer(String text) {
    this.text = text;
  }

  static Pointer at(String x, String y) {
    return new Pointer(Point.of(x, y), Grid.ONE, Grid.ONE / 10, false);
  }

  static Pointer shifted(Pointer pointer) {
    return new Pointer(pointer.place(), pointer.reach(), pointer.step(), true);
  }

  static CheckedDeclaration builtIn(String module, String name) {
    ParsedFile file = BuiltIns.module(module).orElseThrow();
    return SHARED
        .checker(SHARED.modules(), Cancellation.NEVER)
        .check(file.declaration(name).orElseThrow());
  }

  CheckedFile checked() {
    workspace.put(SourceText.of("design.mwt", text));
    return workspace.check("design.mwt", Cancellation.NEVER);
  }

  CheckedDeclaration entry() {
    return checked().entryAt(text.length()).orElseThrow();
  }

  Gadget gadget() {
    return entry().subject().orElseThrow().gadget().orElseThrow();
  }

  Board board() {
    return Board.of(checked(), entry());
  }

  List<String> findings() {
    return checked().problems().stream().map(problem -> problem.code().toString()).toList();
  }

  /** A preview must be the very piece that the new text has. */
  void apply(Revision revision) {
    last = revision;
    text = TextEdit.apply(text, revision.edits());
    selection = revision.selection();
    assertEquals(List.of(), checked().file().syntaxErrors(), text);
    revision.piece().ifPresent(piece -> assertEquals(((PieceAnalysis) gadget()).piece(), piece));
  }

  void click(Pointer pointer) {
    selection = Set.of(board().at(pointer).orElseThrow());
  }

  void drag(Pointer from, Pointer to) {
    Picked grabbed = board().at(from).orElseThrow();
    apply(
        board().drag(grabbed, selection.contains(grabbed) ? selection : Set.of(grabbed), from, to));
  }

  void key(char key, Pointer pointer) {
    apply(
        board().commands(selection, pointer).stream()
            .filter(command -> command.key() == key)
            .findFirst()
            .orElseThrow()
            .effect()
            .get());
  }

  void key(char key) {
    key(key, at("0", "0"));
  }

  List<LibraryEntry> library() {
    return LibraryEntry.inScope(checked(), workspace, Cancellation.NEVER);
  }

  void drop(String gadget, Pointer pointer) {
    apply(
        ((AssemblyBoard) board())
            .drop(
                library().stream()
                    .filter(entry -> entry.reference().equals(gadget))
                    .findFirst()
                    .orElseThrow(),
                pointer));
  }

  /** Returns what stands between the last declaration's braces, a statement on each line. */
  String body() {
    return text.substring(text.lastIndexOf('{') + 1, text.lastIndexOf('}'))
        .stripIndent()
        .strip()
        .replaceAll("(?m)^  ", "");
  }
}
