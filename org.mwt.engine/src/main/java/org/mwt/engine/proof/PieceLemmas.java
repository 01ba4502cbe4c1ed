package org.mwt.engine.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.route.WireKit;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;

/** The steps of the proof that concern single pieces. Each assumes those before it. */
record PieceLemmas(ClassicLibrary library, LaidPieces laid, Cancellation cancellation) {
  private static final Set<Code> LATER =
      Set.of(Code.BETA_SKELETON, Code.CLAIM, Code.BREACH, Code.DUPLICATE);

  private record Row(ClassicRole role, String state, RootSum cost) {
    boolean breach() {
      return state.charAt(0) != state.charAt(1);
    }

    @Override
    public String toString() {
      return Evidence.number(cost) + " (" + role.pieceName() + ", " + state + ")";
    }
  }

  Evidence about(Evidence evidence, ClassicRole role, String... states) {
    return evidence.about(
        () -> library.piece(role),
        Stream.of(states).map(state -> library.ownState(role, state)).toArray(String[]::new));
  }

  void terminals(Evidence evidence) {
    evidence.require(
        !library.terminals().isEmpty(),
        () ->
            "the library has no terminal: " + library.absent().getOrDefault(ClassicRole.WIRE, ""));
    for (TerminalAnalysis terminal : library.terminals()) {
      String name = terminal.terminal().name();
      terminal
          .closest()
          .ifPresent(
              closest ->
                  evidence.note(
                      name
                          + ": "
                          + terminal.cases().size()
                          + " cases, least difference "
                          + Evidence.number(closest.margin().orElseThrow())
                          + " at "
                          + closest.name()));
      evidence
          .about(terminal)
          .requireNone("the terminal " + name, terminal.findings(), code -> true);
    }
  }

  void basicProperties(Evidence evidence) {
    for (ClassicRole role : ClassicRole.values()) {
      evidence.require(
          library.pieces().containsKey(role), () -> requireNonNull(library.absent().get(role)));
      about(evidence, role)
          .requireNone(
              role.pieceName(), library.piece(role).findings(), code -> !LATER.contains(code));
    }
    Terminal small = library.piece(ClassicRole.WIRE).ports().get(0).terminal();
    Terminal large = library.piece(ClassicRole.C0).ports().get(0).terminal();
    for (ClassicRole role : ClassicRole.values()) {
      PieceAnalysis piece = library.piece(role);
      about(evidence, role)
          .require(
              piece.ports().size() == role.ports().size()
                  && role.ports().stream().allMatch(name -> piece.port(name).isPresent()),
              () -> role.pieceName() + " must have the ports " + String.join(", ", role.ports()));
      for (Port port : piece.ports()) {
        Terminal terminal = role.large(port.name()) ? large : small;
        Heading heading =
            role.heading(port.name())
                .turned(piece.port("a").orElseThrow().pose().heading().turns());
        about(evidence, role)
            .require(
                port.sense() == role.sense(port.name())
                    && port.terminal().equals(terminal)
                    && port.pose().heading() == heading,
                () ->
                    "port "
                        + port.name()
                        + " of "
                        + role.pieceName()
                        + " must be an "
                        + role.sense(port.name())
                        + " port with the terminal "
                        + terminal.name()
                        + ", heading "
                        + heading);
      }
    }
    PieceAnalysis largest =
        Arrays.stream(ClassicRole.values())
            .map(library::piece)
            .max(Comparator.comparingLong(PieceAnalysis::pointCount))
            .orElseThrow();
    evidence.note(
        ClassicRole.values().length
            + " pieces, the largest with "
            + largest.pointCount()
            + " points ("
            + largest.name()
            + ")");
  }

  /**
   * Beyond each piece with its neighbours' halves of W, it tries each way in which the gadgets join
   * two pieces.
   */
  void boundary(Evidence evidence) {
    Arrays.stream(ClassicRole.values())
        .flatMap(
            role ->
                library
                    .piece(role)
                    .tightest()
                    .map(intrusion -> Map.entry(role, intrusion.beta()))
                    .stream())
        .min(Map.Entry.comparingByValue())
        .ifPresent(
            least ->
                evidence.note("β = " + least.getValue() + " (" + least.getKey().pieceName() + ")"));
    for (ClassicRole role : ClassicRole.values()) {
      about(evidence, role)
          .requireNone(
              role.pieceName(), library.piece(role).findings(), Code.BETA_SKELETON::equals);
    }
    List<Assembly> joints = new ArrayList<>();
    for (ClassicRole role : ClassicRole.values()) {
      for (String port : role.ports()) {
        if (!role.large(port)) {
          joints.add(
              role.sense(port) == Sense.OUT
                  ? joint(role, port, ClassicRole.WIRE, "a")
                  : joint(ClassicRole.WIRE, "b", role, port));
        }
      }
    }
    for (ClassicRole connection : ClassicRole.CONNECTIONS) {
      Stream.of(ClassicRole.THICK_LEFT_BEND, ClassicRole.THICKENING)
          .forEach(before -> joints.add(joint(before, "b", connection, "a")));
      Stream.of(ClassicRole.THICK_LEFT_BEND, ClassicRole.THINNING)
          .forEach(after -> joints.add(joint(connection, "b", after, "a")));
    }
    List<Assembly> distinct = joints.stream().distinct().toList();
    distinct.forEach(joint -> laid.requireClear(evidence, joint));
    evidence.note(distinct.size() + " kinds of joint");
  }

  private Assembly joint(ClassicRole first, String out, ClassicRole second, String in) {
    Part before = new Part("first", new Block.Single(library.piece(first)), Pose.IDENTITY);
    Block block = new Block.Single(library.piece(second));
    Part after =
        Part.placed(
            "second", block, block.port(in).orElseThrow(), before.port(out).orElseThrow().pose());
    return Assembly.open(
        "the joint of " + first.pieceName() + "." + out + " and " + second.pieceName() + "." + in,
        List.of(before, after));
  }

  private Stream<Row> rows(ClassicRole role) {
    int width = role.ports().size();
    return IntStream.range(0, 1 << width)
        .mapToObj(row -> States.word(row, width))
        .map(state -> new Row(role, state, library.cost(role, state)));
  }

  private Row cheapestBreach(Stream<ClassicRole> roles) {
    return roles
        .flatMap(this::rows)
        .filter(Row::breach)
        .min(Comparator.comparing(Row::cost))
        .orElseThrow();
  }

  /** Returns δ3. */
  RootSum cheapestBreach() {
    return cheapestBreach(Arrays.stream(ClassicRole.values())).cost();
  }

  /** Returns the most that a piece costs without a breach: δ2, in a library like the paper's. */
  RootSum dearestWithoutBreach() {
    return dearestRow().cost();
  }

  private Row dearestRow() {
    return Arrays.stream(ClassicRole.values())
        .flatMap(this::rows)
        .filter(row -> !row.breach())
        .max(Comparator.comparing(Row::cost))
        .orElseThrow();
  }

  void breach(Evidence evidence) {
    Row breach = cheapestBreach(Arrays.stream(ClassicRole.values()));
    evidence.note("δ3 = " + breach);
    evidence.note("δ1 = " + Evidence.number(library.cost(ClassicRole.C, "LLL")));
    evidence.note("δ2 = " + Evidence.number(library.cost(ClassicRole.C, "RRR")));
    evidence.note(
        "ε1 = " + Evidence.number(library.difference(ClassicRole.THICKENING, "LL", "RR")));
    evidence.note("ε2 = " + Evidence.number(library.difference(ClassicRole.C, "LLR", "RRL")));
    Row dearest = dearestRow();
    about(evidence, breach.role(), breach.state())
        .require(
            breach.cost().compareTo(dearest.cost()) > 0,
            () -> "a breach costs " + breach + ", no more than a row without one, " + dearest);
    for (ClassicRole role : ClassicRole.values()) {
      Row own = cheapestBreach(Stream.of(role));
      library
          .piece(role)
          .claims()
          .breach()
          .ifPresent(
              bound ->
                  about(evidence, role, own.state())
                      .require(
                          own.cost().compareTo(RootSum.of(bound)) >= 0,
                          () ->
                              "a breach costs "
                                  + own
                                  + ", less than the "
                                  + Decimals.plain(bound)
                                  + " that the piece claims"));
    }
  }

  /** Fails unless LL and RR of each piece cost exactly the same. */
  void requireNeutral(Evidence evidence, List<ClassicRole> roles, String consequence) {
    for (ClassicRole role : roles) {
      RootSum bias = library.difference(role, "LL", "RR");
      about(evidence, role, "LL", "RR")
          .require(
              bias.signum() == 0,
              () ->
                  "LL and RR of "
                      + role.pieceName()
                      + " differ by "
                      + Evidence.number(bias)
                      + ", "
                      + consequence);
    }
  }

  void wire(Evidence evidence) {
    requireNeutral(evidence, ClassicRole.WIRES, "which adds up along a wire");
    evidence.note("equal states 0");
    evidence.note("different states ≥ " + cheapestBreach(ClassicRole.WIRES.stream()));
    WireKit kit =
        new WireKit(
            library.piece(ClassicRole.WIRE),
            library.piece(ClassicRole.EXTENDED_WIRE),
            library.piece(ClassicRole.LEFT_BEND),
            library.piece(ClassicRole.RIGHT_BEND));
    evidence.require(
        kit.resolution() == Grid.PORT_STEP,
        () ->
            "wires of "
                + Grid.text(kit.period())
                + " and extended wires of "
                + Grid.text(kit.extendedLength())
                + " add up only to multiples of "
                + Grid.text(kit.resolution()));
    for (ClassicRole role : ClassicRole.WIRES) {
      Block piece = new Block.Single(library.piece(role));
      laid.requireRoomForWires(evidence, role.pieceName(), piece);
    }
    evidence.note(
        "every distance from " + Decimals.plain(new BigDecimal(kit.longDistance(), Grid.DECIMALS)));
  }
}
