package org.mwt.dsl.ide.studio;

import org.mwt.engine.geometry.Point;

/** Something in a picture that can be selected. It is named so that it outlasts an edit. */
public sealed interface Picked {
  /** A point that the text spells out. */
  record Vertex(Point point) implements Picked {}

  /** A port of a piece, with its half of W. */
  record PiecePort(String name) implements Picked {}

  /** A part or a route of an assembly. */
  record LaidPart(String name) implements Picked {}

  /** A port of a part that meets no other, such as {@code run.b}. */
  record OpenPort(String reference) implements Picked {}
}
