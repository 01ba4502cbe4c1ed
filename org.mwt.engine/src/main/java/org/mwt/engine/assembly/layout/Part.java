package org.mwt.engine.assembly.layout;

import java.util.List;
import java.util.Optional;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Pose;

/** A block, named and moved into place. */
public record Part(String name, Block block, Pose pose) {
  public Part {
    Sizes.check(pose);
  }

  /** Places a block so that one of its own ports lies on a target. */
  public static Part placed(String name, Block block, Port own, Pose target) {
    return new Part(name, block, own.pose().motionTo(target));
  }

  /** Returns the ports where they lie in the assembly. */
  public List<Port> ports() {
    return block.ports().stream().map(port -> port.moved(pose)).toList();
  }

  public Optional<Port> port(String port) {
    return block.port(port).map(own -> own.moved(pose));
  }
}
