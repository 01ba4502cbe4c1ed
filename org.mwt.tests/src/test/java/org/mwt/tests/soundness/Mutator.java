package org.mwt.tests.soundness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;

/** Changes pieces of the compact library at random, in ways that nobody would design. */
final class Mutator {
  /** What is done to the pieces. */
  enum Kind {
    /** A path that reaches out of the tube, or into it. */
    SPUR,
    /** A room that is built on to the tube, around a stretch of its wall. */
    ROOM,
    /** A room in which the outline touches itself. */
    PINCH,
    /** A spur that ends on or near a point of the piece, or of a neighbour. */
    TOUCH,
    /** Spurs that leave a corner of a joint, from one of its pieces or from both. */
    SHARED_CORNER,
    /** A port that is moved, or doubled. */
    MOVED_PORT,
    /** A room at a joint, where the neighbour has a spur. */
    SWALLOWED_NEIGHBOUR
  }

  /** The roles of the smallest instances stand twice. */
  private static final List<String> ROLES =
      List.of(
          ("source sink source sink leftTap leftTap rightTap insulator inverter wire leftBend"
                  + " rightBend straight anyOfTwo anyOfThree oneOfThree")
              .split(" "));

  /** These are laid only in larger instances. */
  private static final List<String> RARE_ROLES =
      List.of("crossing", "leanCrossing", "anyOfThreeInRow", "oneOfThreeInRow");

  /** Ports that are joined in the smallest instances, as role, port, role, port. */
  private static final List<List<String>> JOINTS =
      List.of(
          List.of("sink", "a", "leftTap", "b"),
          List.of("source", "b", "leftTap", "a"),
          List.of("leftTap", "b", "sink", "a"),
          List.of("leftTap", "a", "source", "b"));

  private static final int ATTEMPTS = 300;

  private final Random random;
  private boolean plausible;

  Mutator(Random random) {
    this.random = random;
  }

  /** Returns the changed pieces. One mutant in eight is taken whether it is plausible or not. */
  List<EditedPiece> mutate(Kind kind) {
    String role = pick(random.nextInt(40) == 0 ? RARE_ROLES : ROLES);
    boolean aimed = kind == Kind.SWALLOWED_NEIGHBOUR && random.nextInt(3) == 0;
    int corner = aimed ? 1 : random.nextInt(3);
    List<String> joint = pick(aimed ? JOINTS.subList(0, 2) : JOINTS);
    int attempts = random.nextInt(8) == 0 || kind == Kind.MOVED_PORT ? 1 : ATTEMPTS;
    List<EditedPiece> mutant;
    do {
      plausible = true;
      mutant =
          switch (kind) {
            case SPUR -> alone(role, this::spur);
            case ROOM -> alone(role, piece -> room(piece, anyVertex(piece), random.nextBoolean()));
            case PINCH -> alone(role, this::pinch);
            case TOUCH -> alone(role, this::touch);
            case MOVED_PORT -> alone(role, this::movePort);
            case SHARED_CORNER -> atJoint(joint, corner, false, false);
            case SWALLOWED_NEIGHBOUR -> atJoint(joint, corner, true, aimed);
          };
    } while (!plausible && --attempts > 0);
    return mutant;
  }

  /** Returns a piece with a spur that may be long enough to reach other gadgets. */
  EditedPiece withLongSpur(String role) {
    EditedPiece piece;
    int attempts = ATTEMPTS;
    do {
      piece = new EditedPiece(role);
      int at = anyVertex(piece);
      double step = Curves.distance(piece.vertex(at), piece.vertex(at + 1));
      piece.addSpur(
          Curves.walk(random, piece.vertex(at), piece.outward(at), step, random.nextInt(1, 30)));
    } while (!piece.plausible(List.of()) && --attempts > 0);
    return piece;
  }

  private List<EditedPiece> alone(String role, Consumer<EditedPiece> change) {
    EditedPiece piece = new EditedPiece(role);
    change.accept(piece);
    plausible = plausible && piece.plausible(List.of());
    return List.of(piece);
  }

  private void spur(EditedPiece piece) {
    int at = anyVertex(piece);
    double direction = piece.outward(at) + (random.nextInt(3) == 0 ? Math.PI : 0);
    piece.addSpur(walk(piece.vertex(at), direction + random.nextDouble(-0.6, 0.6), 5));
  }

  /** Builds an arc from a vertex over some edges, and removes one of them. Returns the arc. */
  private List<Point> room(EditedPiece piece, int end, boolean forward) {
    int way = forward ? 1 : -1;
    IntFunction<Edge> along =
        i -> new Edge(piece.vertex(end + way * i), piece.vertex(end + way * (i + 1)));
    int blocked = (int) IntStream.range(0, 9).takeWhile(i -> piece.fixed(along.apply(i))).count();
    int edges = blocked + random.nextInt(1, 6);
    int start = forward ? end : end - edges;
    List<Edge> wall = IntStream.range(0, edges).mapToObj(along).toList();
    Point from = piece.vertex(start);
    Point to = piece.vertex(start + edges);
    List<Edge> doors = wall.stream().filter(edge -> !piece.fixed(edge)).toList();
    List<Point> arc = Curves.arc(from, to, random.nextDouble(2.5, 5), random.nextDouble(4, 6.5));
    piece.add(arc);
    wall.forEach(piece::retrace);
    piece.remove(pick(doors.isEmpty() ? wall : doors));
    plausible &= !doors.isEmpty();
    return arc;
  }

  private void pinch(EditedPiece piece) {
    List<Point> arc = room(piece, anyVertex(piece), random.nextBoolean());
    int at = random.nextInt(1, arc.size() - 1);
    double inward = Curves.direction(arc.get(at - 1), arc.get(at + 1)) + Math.PI / 2;
    Point corner = arc.get(at);
    if (random.nextBoolean()) {
      corner = Curves.ahead(corner, inward, random.nextDouble(3, 6));
      piece.addSpur(List.of(arc.get(at), corner));
    }
    double side = random.nextInt(8) == 0 ? inward + Math.PI : inward;
    piece.add(Curves.loop(corner, side, random.nextDouble(2, 4), random.nextInt(3, 7)));
  }

  private void touch(EditedPiece piece) {
    Point from = piece.vertex(anyVertex(piece));
    List<Point> targets = new ArrayList<>(piece.ring);
    piece.ports.forEach(port -> targets.addAll(port.neighbourhood()));
    targets.removeIf(from::equals);
    targets.sort(Comparator.comparing(from::squaredDistance));
    Point target = pick(targets.subList(0, 12));
    Point to =
        random.nextInt(3) == 0
            ? target
            : Curves.ahead(target, random.nextDouble(7), random.nextDouble(0.0001, 7));
    double angle = random.nextDouble(1, 4.5);
    double step = random.nextDouble(3, 6);
    piece.addSpur(
        random.nextBoolean()
            ? Curves.arc(from, to, angle, step)
            : Curves.arc(to, from, angle, step));
  }

  private void movePort(EditedPiece piece) {
    int which = random.nextInt(piece.ports.size());
    Port port = piece.ports.get(which);
    Point shift = new Point(random.nextInt(-3, 4), random.nextInt(-3, 4)).times(Grid.PORT_STEP);
    Pose nudge = new Pose(shift, Heading.EAST);
    switch (random.nextInt(6)) {
      case 0 -> piece.ports.set(which, port.moved(nudge));
      case 1 -> {
        List<Point> half = port.half().stream().flatMap(List::stream).toList();
        piece.move(point -> half.contains(point) ? nudge.apply(point) : point);
        piece.ports.set(which, port.moved(nudge));
      }
      case 2 -> {
        piece.ports.add(port.named("twin"));
        Rings.edges(piece.ring).forEach(piece::retrace);
      }
      case 3 -> lengthen(piece, which);
      default -> {
        Pose motion = new Pose(shift.times(random.nextInt(5000)), pick(List.of(Heading.values())));
        piece.move(motion::apply);
        piece.ports.replaceAll(each -> each.moved(motion));
      }
    }
  }

  /** Moves a port outward by a period, behind which the piece takes in a wire. */
  private static void lengthen(EditedPiece piece, int which) {
    Port port = piece.ports.get(which);
    PieceAnalysis wire = BuiltInRoles.piece("wire");
    boolean out = port.sense() == Sense.OUT;
    Pose pose = wire.port(out ? "a" : "b").orElseThrow().pose().motionTo(port.pose());
    wire.piece().edges().stream()
        .map(pose::apply)
        .filter(edge -> !edge.equals(port.base()))
        .forEach(edge -> piece.add(List.of(edge.a(), edge.b())));
    piece.ports.set(which, wire.port(out ? "b" : "a").orElseThrow().moved(pose).named(port.name()));
  }

  /**
   * The first piece gets a room or a spur at a corner of the joint's triangle. The second gets a
   * spur there, which may be aimed into the room.
   */
  private List<EditedPiece> atJoint(List<String> joint, int which, boolean room, boolean aimed) {
    EditedPiece host = new EditedPiece(joint.get(0));
    EditedPiece guest = new EditedPiece(joint.get(2));
    Port own = BuiltInRoles.piece(host.role).port(joint.get(1)).orElseThrow();
    Port other = BuiltInRoles.piece(guest.role).port(joint.get(3)).orElseThrow();
    Point corner = own.triangle().get(which);
    int at = host.ring.indexOf(corner);
    List<Point> spur = walk(corner, random.nextDouble(7), 3);
    if (room) {
      boolean forward = random.nextBoolean();
      List<Point> arc = room(host, at, forward);
      Point arch = arc.get(forward ? 1 : arc.size() - 2);
      Point between = arch.plus(host.vertex(forward ? at + 1 : at - 1)).minus(corner);
      if (aimed) {
        double step = Curves.distance(corner, arch);
        spur =
            Curves.walk(
                random, corner, Curves.direction(corner, between), step, random.nextInt(1, 3));
      } else if (random.nextBoolean()) {
        spur = List.of();
      }
    } else if (random.nextBoolean()) {
      host.addSpur(walk(corner, host.outward(at) + random.nextDouble(-1.5, 1.5), 3));
    }
    guest.addSpur(own.pose().motionTo(other.pose()).apply(spur));
    plausible = plausible && host.plausible(spur);
    return List.of(host, guest);
  }

  private List<Point> walk(Point from, double direction, int mostEdges) {
    int edges = random.nextInt(1, mostEdges + 1);
    return Curves.walk(random, from, direction, random.nextDouble(3, 7), edges);
  }

  private int anyVertex(EditedPiece piece) {
    return random.nextInt(piece.ring.size());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
