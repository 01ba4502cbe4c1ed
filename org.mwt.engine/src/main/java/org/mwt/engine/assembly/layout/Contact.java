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
    Set<Point> shared = new HashSet<>();
    joints(first, second, pose).forEach(port -> shared.addAll(port.triangle()));
    List<Point> guests =
        second.points.stream().map(pose::apply).filter(point -> !shared.contains(point)).toList();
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
    // With no crossing, one point tells whether a piece lies inside the other.
    return guests.stream()
        .filter(first.points::contains)
        .findFirst()
        .or(
            () ->
                guests.stream()
                    .findFirst()
                    .filter(point -> Rings.covers(first.piece.ring(), point)))
        .or(
            () ->
                first.points.stream()
                    .filter(point -> !shared.contains(point))
                    .findFirst()
                    .filter(point -> Rings.covers(second.piece.ring(), back.apply(point))))
        .map(point -> new Contact(Kind.OVERLAP, false, "", Witness.at(point)));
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
