package org.mwt.engine.assembly.layout;

import org.mwt.engine.LimitException;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;

/** The limits that blocks are held to as they are made. */
final class Sizes {
  private Sizes() {}

  static void check(long pieces, long groups, int depth) {
    if (pieces > Block.MOST_PIECES) {
      throw new LimitException(
          "this makes "
              + Decimals.grouped(pieces)
              + " pieces, and a layout has at most "
              + Decimals.grouped(Block.MOST_PIECES));
    }
    if (groups > Block.MOST_GROUPS) {
      throw new LimitException(
          "this makes "
              + Decimals.grouped(groups)
              + " assemblies and repeats inside one another, and a layout has at most "
              + Decimals.grouped(Block.MOST_GROUPS));
    }
    if (depth > Block.MOST_DEPTH) {
      throw new LimitException(
          "parts lie at most " + Block.MOST_DEPTH + " deep inside one another");
    }
  }

  static Pose check(Pose pose) {
    if (Math.max(Math.abs(pose.position().x()), Math.abs(pose.position().y())) > Grid.LIMIT) {
      throw outside();
    }
    return pose;
  }

  static LimitException outside() {
    return new LimitException("a part must lie within ±" + Decimals.grouped(Grid.LIMIT / Grid.ONE));
  }
}
