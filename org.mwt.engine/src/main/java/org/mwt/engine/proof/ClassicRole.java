package org.mwt.engine.proof;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Heading;

/** The paper's ten pieces, by the names that a library gives them. */
public enum ClassicRole {
  WIRE("wire", false, false, Heading.EAST),
  EXTENDED_WIRE("extendedWire", false, false, Heading.EAST),
  LEFT_BEND("leftBend", false, false, Heading.NORTH),
  RIGHT_BEND("rightBend", false, false, Heading.SOUTH),
  C("c", true, true, Heading.EAST),
  C_PRIME("cPrime", true, true, Heading.EAST),
  C0("c0", true, true, Heading.EAST),
  THICK_LEFT_BEND("thickLeftBend", true, true, Heading.NORTH),
  THICKENING("thickening", false, true, Heading.EAST),
  THINNING("thinning", true, false, Heading.EAST);

  public static final List<ClassicRole> WIRES = List.of(WIRE, EXTENDED_WIRE, LEFT_BEND, RIGHT_BEND);
  static final List<ClassicRole> CONNECTIONS = List.of(C, C_PRIME, C0);

  private final String pieceName;
  private final boolean largeIn;
  private final boolean largeOut;
  private final Heading turn;

  ClassicRole(String pieceName, boolean largeIn, boolean largeOut, Heading turn) {
    this.pieceName = pieceName;
    this.largeIn = largeIn;
    this.largeOut = largeOut;
    this.turn = turn;
  }

  /** Returns the 81 ways to choose the four connections of a bit loop. */
  static List<List<ClassicRole>> loops() {
    return IntStream.range(0, 81)
        .mapToObj(
            loop -> Stream.of(27, 9, 3, 1).map(digit -> CONNECTIONS.get(loop / digit % 3)).toList())
        .toList();
  }

  public String pieceName() {
    return pieceName;
  }

  /** Returns the names of the ports. */
  List<String> ports() {
    return this == C || this == C_PRIME ? List.of("a", "b", "branch") : List.of("a", "b");
  }

  boolean large(String port) {
    return port.equals("a") ? largeIn : port.equals("b") && largeOut;
  }

  Sense sense(String port) {
    return port.equals("a") || (port.equals("branch") && this == C_PRIME) ? Sense.IN : Sense.OUT;
  }

  /** Returns the heading of a port if that of a is east. A branch lies on the right. */
  Heading heading(String port) {
    return port.equals("a")
        ? Heading.EAST
        : port.equals("b") ? turn : this == C ? Heading.SOUTH : Heading.NORTH;
  }
}
