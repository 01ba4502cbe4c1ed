package org.mwt.engine.assembly.layout;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.terminal.Neighbourhood;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;
import org.mwt.engine.geometry.skeleton.Intrusion;

/**
 * What is wrong between two pieces, in the coordinates of the first.
 *
 * @param firstIntrudes whether the first piece is the one to blame
 * @param port the name of the port whose W is disturbed, or empty
 */
record Contact(Kind kind, boolean firstIntrudes, String port, Witness witness) {
  /** The worst comes first. */
  enum Kind {
    OVERLAP,
    NEIGHBOURHOOD,
    BETA,
    BETA_WARNING
  }

  /**
   * Compares two pieces, the second at a pose in the first one's coordinates. Where both intrude,
   * the second is blamed.
   */
  static Optional<Contact> between(Footprint first, Footprint second, Pose pose) {
    Optional<Contact> overlap = overlap(first, second, pose);
    if (overlap.isPresent()) {
      return overlap;
    }
    Optional<Contact> back =
        intrusion(second, first, pose.inverse())
            .map(
                contact ->
                    new Contact(
                        contact.kind, true, contact.port, Witnesses.moved(contact.witness, pose)));
    return Stream.concat(intrusion(first, second, pose).stream(), back.stream())
        .min(Comparator.comparing(Contact::kind).thenComparing(Contact::firstIntrudes));
  }

  private static List<Port> joints(Footprint host, Footprint guest, Pose pose) {
    return host.piece.ports().stream()
        .filter(
            port ->
                guest.piece.ports().stream()
                    .anyMatch(
                        other ->
                            other.sense() != port.sense()
                                && pose.apply(other.pose()).equals(port.pose())
                                && other.terminal().equals(port.terminal())))
        .toList();
  }

  /** Pieces may share the triangles at which they are joined, and nothing else. */
  private static Optional<Contact> overlap(Footprint first, Footprint second, Pose pose) {
    if (!first.box().meets(pose.apply(second.box()))) {
      return Optional.empty();
    }
    Pose back = pose.inverse();
    List<Edge> edges =
        second.edges.near(back.apply(first.box())).stream()
            .map(pose::apply)
            .sorted(Comparator.comparing(Edge::a).thenComparing(Edge::b))
            .toList();
    for (Edge edge : edges) {
      Optional<Edge> crossed =
          first.edges.near(edge.box()).stream()
              .filter(edge::conflictsWith)
              .min(Comparator.comparing(Edge::a).thenComparing(Edge::b));
      if (crossed.isPresent()) {
        return Optional.of(
            new Contact(
                Kind.OVERLAP,
                false,
                "",
                new Witness.Place(List.of(edge.a()), List.of(edge, crossed.get()))));
      }
    }
    List<Port> joints = joints(first, second, pose);
    Set<Point> shared = corners(joints);
    return second.points.stream()
        .map(pose::apply)
        .filter(point -> first.points.contains(point) && !shared.contains(point))
        .findFirst()
        .or(() -> inside(first, second, pose, joints(second, first, back)))
        .or(() -> inside(second, first, back, joints).map(pose::apply))
        .map(point -> new Contact(Kind.OVERLAP, false, "", Witness.at(point)));
  }

  private static Set<Point> corners(List<Port> ports) {
    Set<Point> corners = new HashSet<>();
    ports.forEach(port -> corners.addAll(port.triangle()));
    return corners;
  }

  /**
   * Returns an end of an edge that the guest has in the host's tube. The two meet only at the
   * triangles of their joints, so the guest can enter the tube only from a corner of those: every
   * edge that leaves one is tested. Without a joint, any one edge speaks for all.
   *
   * @param joints the guest's ports that are joined to the host, in its own coordinates
   */
  private static Optional<Point> inside(
      Footprint host, Footprint guest, Pose pose, List<Port> joints) {
    Set<Point> shared = corners(joints);
    List<Edge> bases = joints.stream().map(Port::base).toList();
    return guest.boundary.stream()
        .limit(joints.isEmpty() ? 1 : Long.MAX_VALUE)
        .filter(edge -> joints.isEmpty() || shared.contains(edge.a()) || shared.contains(edge.b()))
        .filter(edge -> !bases.contains(edge) && host.coversMiddle(pose.apply(edge)))
        .findFirst()
        .map(edge -> pose.apply(shared.contains(edge.a()) ? edge.b() : edge.a()));
  }

  /**
   * Looks for a point of the guest in the host's W or circles, leaving out what either piece's own
   * analysis has seen.
   */
  private static Optional<Contact> intrusion(Footprint host, Footprint guest, Pose pose) {
    Box reach = host.reach();
    List<Point> near =
        guest.points.stream()
            .map(pose::apply)
            .filter(point -> reach.meets(Box.of(point)) && !host.expected.contains(point))
            .toList();
    if (near.isEmpty()) {
      return Optional.empty();
    }
    BoxIndex<Point> index = BoxIndex.ofPoints(near);
    for (Port port : host.piece.ports()) {
      Optional<Point> foreign = Neighbourhood.foreignPoint(port, index);
      if (foreign.isPresent()) {
        return Optional.of(
            new Contact(
                Kind.NEIGHBOURHOOD,
                false,
                port.name(),
                new Witness.Place(List.of(foreign.get()), Rings.edges(port.neighbourhood()))));
      }
    }
    Set<Edge> seen = new HashSet<>();
    joints(host, guest, pose)
        .forEach(port -> port.half().forEach(path -> seen.addAll(Edge.along(path))));
    BetaSkeleton skeleton = new BetaSkeleton(index);
    return host.boundary.stream()
        .filter(edge -> !seen.contains(edge))
        .flatMap(edge -> skeleton.worst(edge).stream())
        .filter(Intrusion::notable)
        .min(Intrusion.WORST_FIRST)
        .map(
            worst ->
                new Contact(
                    worst.fatal() ? Kind.BETA : Kind.BETA_WARNING,
                    false,
                    "",
                    new Witness.Circle(worst)));
  }
}
