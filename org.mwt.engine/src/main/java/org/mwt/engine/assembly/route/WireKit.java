package org.mwt.engine.assembly.route;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Footprint;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;

/**
 * The four pieces of which routes are made, and the straight lengths that they can bridge.
 *
 * <p>Lengths are in {@link Grid} units. A bend's corner is where the centre lines of its two ports
 * meet.
 */
public final class WireKit {
  private final Block wire;
  private final Block extended;
  private final Block left;
  private final Block right;
  private final Terminal terminal;
  private final long period;
  private final long longer;
  private final Point leftSpan;
  private final Point rightSpan;
  private final long divisor;
  private final long inverse;
  private final long halfWidth;

  /**
   * Makes a kit of pieces that have tables.
   *
   * @throws RouteException if a piece does not have the shape of its role
   */
  public WireKit(
      PieceAnalysis wire,
      PieceAnalysis extendedWire,
      PieceAnalysis leftBend,
      PieceAnalysis rightBend) {
    this.wire = new Block.Single(wire);
    this.extended = new Block.Single(extendedWire);
    this.left = new Block.Single(leftBend);
    this.right = new Block.Single(rightBend);
    this.terminal = wire.ports().get(0).terminal();
    this.period = span(this.wire, Heading.EAST).x();
    this.longer = span(extended, Heading.EAST).x();
    this.leftSpan = span(left, Heading.NORTH);
    this.rightSpan = span(right, Heading.SOUTH);
    this.divisor = BigInteger.valueOf(period).gcd(BigInteger.valueOf(longer)).longValueExact();
    this.inverse =
        BigInteger.valueOf(longer / divisor)
            .modInverse(BigInteger.valueOf(period / divisor))
            .longValueExact();
    Box box =
        this.wire
            .first(Sense.IN)
            .orElseThrow()
            .pose()
            .inverse()
            .apply(new Footprint(wire).clearance());
    this.halfWidth = Math.max(box.maxY(), -box.minY());
  }

  private Point span(Block block, Heading heading) {
    Optional<Pose> step =
        block
            .first(Sense.IN)
            .flatMap(
                in -> block.first(Sense.OUT).map(out -> in.pose().inverse().apply(out.pose())));
    int side = heading == Heading.EAST ? 0 : heading == Heading.NORTH ? 1 : -1;
    if (block.ports().size() != 2
        || !block.ports().stream().allMatch(port -> port.terminal().equals(terminal))
        || step.filter(
                end ->
                    end.heading() == heading
                        && end.position().x() > 0
                        && Long.signum(end.position().y()) == side)
            .isEmpty()) {
      throw new RouteException(
          Code.TERMINAL_MISMATCH,
          block.name()
              + " cannot be part of a route: it must lead from one in port "
              + (side == 0
                  ? "straight ahead"
                  : "through a quarter turn to the " + (side > 0 ? "left" : "right"))
              + " to one out port, both of the terminal "
              + terminal.name());
    }
    return step.orElseThrow().position();
  }

  public Terminal terminal() {
    return terminal;
  }

  /** Returns the length of a wire. */
  public long period() {
    return period;
  }

  /** Returns the length of an extended wire. */
  public long extendedLength() {
    return longer;
  }

  /** Returns the step of the lengths that can be bridged, if they are long enough. */
  public long resolution() {
    return divisor;
  }

  /** Returns the length from which every multiple of the resolution can be bridged. */
  public BigInteger longDistance() {
    return BigInteger.valueOf(period / divisor - 1).multiply(BigInteger.valueOf(longer - divisor));
  }

  /** Returns how far from a wire's centre line other points must keep. */
  long halfWidth() {
    return halfWidth;
  }

  /**
   * Returns the distance from the in port of a bend to its corner; the turn is 1 for left and −1
   * for right.
   */
  long leadIn(int turn) {
    return (turn > 0 ? leftSpan : rightSpan).x();
  }

  /** Returns the distance from the corner of a bend to its out port. */
  long leadOut(int turn) {
    return Math.abs((turn > 0 ? leftSpan : rightSpan).y());
  }

  Chain.Run bend(int turn) {
    return new Chain.Run(turn > 0 ? left : right, 1);
  }

  /** Returns the fewest extended wires with which plain ones make up a length, or −1 if none do. */
  private long extensions(long length) {
    if (length < 0 || length % divisor != 0) {
      return -1;
    }
    long modulus = period / divisor;
    long rest = (length / divisor) % modulus;
    long count =
        rest == 0
            ? 0
            : BigInteger.valueOf(rest)
                .multiply(BigInteger.valueOf(inverse))
                .mod(BigInteger.valueOf(modulus))
                .longValueExact();
    return count <= length / longer ? count : -1;
  }

  public boolean bridges(long length) {
    return extensions(length) >= 0;
  }

  /** Returns the runs of a straight length, which the kit must bridge. */
  public List<Chain.Run> straight(long length) {
    long extensions = extensions(length);
    if (extensions < 0) {
      throw new IllegalArgumentException("no wires make " + Grid.text(length));
    }
    long wires = (length - extensions * longer) / period;
    if (wires + extensions > Block.MOST_PIECES) {
      throw new LimitException(
          "a stretch of "
              + Grid.text(length)
              + " takes "
              + Decimals.grouped(wires + extensions)
              + " wires, and a layout has at most "
              + Decimals.grouped(Block.MOST_PIECES)
              + " pieces");
    }
    return List.of(
        new Chain.Run(wire, Math.toIntExact(wires)),
        new Chain.Run(extended, Math.toIntExact(extensions)));
  }

  /**
   * Returns the nearest length that can be bridged, upward if the direction is 1 and downward if it
   * is −1.
   */
  long nearest(long length, int direction) {
    long candidate = Math.max(0, Math.floorDiv(length, divisor) * divisor);
    while (candidate > 0 && direction < 0 && !bridges(candidate)) {
      candidate -= divisor;
    }
    while (direction > 0 && (candidate < length || !bridges(candidate))) {
      candidate += divisor;
    }
    return candidate;
  }
}
