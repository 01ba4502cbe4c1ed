package org.mwt.dsl.ide.studio;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mwt.dsl.source.TextEdit;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.picture.scene.Shape;

/**
 * What a gesture makes of the text that its {@link Board} was made from.
 *
 * @param selection what is selected afterwards
 * @param note coordinates and lengths, or why nothing changes
 * @param guides what to draw while the gesture lasts
 * @param piece the piece as the edits leave it, if points only move. It can be analysed at once,
 *     without parsing the text.
 */
public record Revision(
    List<TextEdit> edits,
    Set<Picked> selection,
    String note,
    List<Shape> guides,
    Optional<Piece> piece) {
  static Revision of(List<TextEdit> edits, Set<Picked> selection, String note) {
    return new Revision(edits, selection, note, List.of(), Optional.empty());
  }

  /** Returns a revision that changes nothing, for a reason. */
  static Revision refused(Set<Picked> selection, String reason) {
    return of(List.of(), selection, reason);
  }

  Revision guided(List<Shape> shapes) {
    return new Revision(edits, selection, note, shapes, piece);
  }

  Revision showing(Piece moved) {
    return new Revision(edits, selection, note, guides, Optional.of(moved));
  }
}
