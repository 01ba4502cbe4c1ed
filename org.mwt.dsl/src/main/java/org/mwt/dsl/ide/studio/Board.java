package org.mwt.dsl.ide.studio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.assembly.AssemblyValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Shape;

/**
 * The picture of one checked declaration, as something to edit. A board never changes: each gesture
 * returns the edits that it would make.
 */
public sealed interface Board permits VertexBoard, PieceBoard, AssemblyBoard {
  /** The key of the command that deletes. */
  char DELETE = 0x7F;

  /**
   * An entry of the picture's menu.
   *
   * @param key the lower-case letter that runs it, or {@link #DELETE}
   * @param effect may analyse a terminal, so it is not for a UI thread
   */
  record Command(String title, char key, Supplier<Revision> effect) {}

  /** Returns the board of a declaration that has a value. */
  static Board of(CheckedFile checked, CheckedDeclaration entry) {
    DeclaredValue value = entry.subject().orElseThrow();
    if (value instanceof PieceValue piece
        && entry.declaration() instanceof PieceDecl written
        && written.getBase() == null) {
      return new PieceBoard(checked, written, piece.analysis().piece());
    }
    if (value instanceof AssemblyValue assembly
        && entry.declaration() instanceof AssemblyDecl written
        && written.getBase() == null) {
      return new AssemblyBoard(checked, new LaidParts(written, assembly.analysis()));
    }
    return new VertexBoard(Handle.of(entry.declaration()));
  }

  Optional<Picked> at(Pointer pointer);

  Set<Picked> within(Box box);

  /** Returns the point whose source is at a cursor. */
  Optional<Point> pointAt(int cursor);

  /** Returns where something is written; nothing if the text no longer has it. */
  Optional<Range> source(Picked picked);

  /** Returns a line with the coordinates and lengths of a selection. */
  String describe(Set<Picked> selection);

  /** Returns the shapes that mark a selection. */
  List<Shape> marks(Set<Picked> selection);

  /** Returns what the picture shows for the sake of editing: names, free ports, loose ends. */
  default List<Shape> landmarks() {
    return List.of();
  }

  /** Returns what a drag does that has gone from one place to another. */
  Revision drag(Picked grabbed, Set<Picked> selection, Pointer from, Pointer to);

  /** Moves a selection by a vector. */
  Revision nudge(Set<Picked> selection, Point by);

  default Optional<Revision> doubleClick(Pointer pointer) {
    return Optional.empty();
  }

  /** Returns what can be done to a selection, or at the pointer. */
  default List<Command> commands(Set<Picked> selection, Pointer pointer) {
    return List.of();
  }
}
