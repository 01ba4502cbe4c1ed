package org.mwt.engine.assembly.layout;

import java.util.List;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Pose;

/** A piece in a layout. */
public record Placed(PieceAnalysis piece, Pose pose, PartPath path) {
  /** Returns the ports where they lie in the layout. */
  public List<Port> ports() {
    return piece.ports().stream().map(port -> port.moved(pose)).toList();
  }

  public Box box() {
    return pose.apply(Box.around(piece.piece().points()));
  }

  /** Names the part and its piece, for messages. */
  public String label() {
    return path + " (" + piece.name() + ")";
  }
}
