package org.mwt.dsl.ide.studio;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/**
 * A block that is held against an open port.
 *
 * @param own the block's port, in its own coordinates
 */
record Docking(Port own, Assembly.End target) {
  /** A port attracts from a wire's length away, or from so many times the pointer's reach. */
  private static final int REACHES = 3;

  /**
   * Returns the docking that the hand is nearest to: with the pointer, or with a port of the block.
   *
   * @param loose where the block lies if it does not dock
   */
  static Optional<Docking> nearest(
      List<Port> ports, Pose loose, List<Assembly.End> targets, Pointer pointer) {
    ToDoubleFunction<Docking> distance =
        docking -> {
          Point tip = docking.target.port().tip();
          return Math.min(
              pointer.distance(tip), loose.apply(docking.own.tip()).estimateDistance(tip));
        };
    return targets.stream()
        .flatMap(
            target ->
                ports.stream()
                    .filter(own -> PartEdits.fit(own, target.port()))
                    .map(own -> new Docking(own, target)))
        .filter(
            docking ->
                distance.applyAsDouble(docking)
                    < Math.max(Pointer.period(docking.own.terminal()), REACHES * pointer.reach()))
        .min(Comparator.comparingDouble(distance));
  }

  /** Returns where the block comes to lie. */
  Pose pose() {
    return own.pose().motionTo(target.port().pose());
  }
}
