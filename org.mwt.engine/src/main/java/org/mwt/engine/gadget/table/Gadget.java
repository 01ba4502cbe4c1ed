package org.mwt.engine.gadget.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Point;

/** An analysed piece or assembly: what can be drawn, tabulated and placed as a part. */
public interface Gadget {
  String name();

  /** Returns the open ports, which are the first columns of the table. */
  List<Port> ports();

  Claims claims();

  List<Finding> findings();

  /** Returns the cost table, unless an error leaves it undefined. False claims do not. */
  Optional<CostTable> table();

  /** Returns the distinct points, in a fixed order. */
  Stream<Point> points();

  long pointCount();

  /** Whether nothing worse than a warning was found. */
  default boolean valid() {
    return !Finding.anyError(findings());
  }

  default Optional<Port> port(String name) {
    return ports().stream().filter(port -> port.name().equals(name)).findFirst();
  }
}
