package org.mwt.engine.assembly.layout;

import java.util.List;
import java.util.Optional;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;

/**
 * What can be placed as a part. A block knows its ports and its size without being expanded, and is
 * equal to another with the same content.
 */
public sealed interface Block permits Block.Single, Chain, Assembly {
  /** The most pieces in a block. */
  int MOST_PIECES = 2_000_000;

  /** The most blocks inside one another. */
  int MOST_DEPTH = 100;

  /** The most assemblies and chains in a block, at all depths. They cost time even if empty. */
  int MOST_GROUPS = 1_000_000;

  /** One piece, which has a table. */
  record Single(PieceAnalysis piece) implements Block {
    public Single {
      if (piece.table().isEmpty()) {
        throw new IllegalArgumentException(piece.name() + " has no table");
      }
    }

    @Override
    public String name() {
      return piece.name();
    }

    @Override
    public List<Port> ports() {
      return piece.ports();
    }

    @Override
    public long pieceCount() {
      return 1;
    }

    @Override
    public long groupCount() {
      return 0;
    }

    @Override
    public int depth() {
      return 0;
    }
  }

  String name();

  /** Returns the open ports, in the block's own coordinates. */
  List<Port> ports();

  long pieceCount();

  /** Returns how many assemblies and chains it expands to, itself included. */
  long groupCount();

  int depth();

  default Optional<Port> port(String name) {
    return ports().stream().filter(port -> port.name().equals(name)).findFirst();
  }

  /** Returns the first port of a sense. */
  default Optional<Port> first(Sense sense) {
    return ports().stream().filter(port -> port.sense() == sense).findFirst();
  }
}
