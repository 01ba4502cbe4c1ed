package org.mwt.engine.gadget.piece;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Scaling;

/** A tube of forced edges with ports, as declared. Nothing about it has been checked. */
public record Piece(String name, List<Port> ports, List<List<Point>> boundaries, Claims claims) {
  public Piece {
    ports = List.copyOf(ports);
    boundaries = boundaries.stream().map(List::copyOf).toList();
  }

  /** Returns the distinct points, in the order of their first mention. */
  public List<Point> points() {
    return boundaries.stream().flatMap(List::stream).distinct().toList();
  }

  /** Returns the distinct boundary edges, in the order of their first mention. */
  public List<Edge> edges() {
    return boundaries.stream().flatMap(path -> Edge.along(path).stream()).distinct().toList();
  }

  public Piece withClaims(Claims newClaims) {
    return new Piece(name, ports, boundaries, newClaims);
  }

  public Piece moved(Pose motion) {
    return new Piece(
        name,
        ports.stream().map(port -> port.moved(motion)).toList(),
        boundaries.stream().map(path -> motion.apply(path)).toList(),
        claims);
  }

  /** Reflects in the y axis. L becomes R, and the ports a and b trade names and places. */
  public Piece mirrored(String newName) {
    List<String> names = ports.stream().map(Port::name).toList();
    int[] source = new int[ports.size()];
    List<Port> images = new ArrayList<>();
    for (int i = 0; i < source.length; i++) {
      int partner = names.indexOf(traded(names.get(i)));
      source[i] = partner < 0 ? i : partner;
      images.add(ports.get(source[i]).mirrored().named(traded(names.get(source[i]))));
    }
    UnaryOperator<String> reflect =
        state ->
            States.valid(state, source.length)
                ? Arrays.stream(source)
                    .mapToObj(i -> state.charAt(i) == 'L' ? "R" : "L")
                    .collect(Collectors.joining())
                : state;
    return new Piece(
        newName,
        images,
        boundaries.stream().map(path -> path.stream().map(Point::mirrored).toList()).toList(),
        claims.renamed(reflect));
  }

  /** Scales about the origin. The function gives each terminal's multiple. */
  public Piece scaled(String newName, Scaling scaling, UnaryOperator<Terminal> multiple) {
    List<Port> images = new ArrayList<>();
    for (Port port : ports) {
      Pose pose = new Pose(scaling.apply(port.tip()), port.pose().heading());
      images.add(new Port(port.name(), port.sense(), multiple.apply(port.terminal()), pose));
    }
    return new Piece(
        newName, images, boundaries.stream().map(path -> scaling.apply(path)).toList(), claims);
  }

  private static String traded(String name) {
    return name.equals("a") ? "b" : name.equals("b") ? "a" : name;
  }
}
