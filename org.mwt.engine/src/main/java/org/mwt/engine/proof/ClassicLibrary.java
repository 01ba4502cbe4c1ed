package org.mwt.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.plan.RoleLibrary;

/**
 * What fills the classic roles. Any of it may be faulty.
 *
 * @param terminals those that the pieces use
 * @param absent for each role without a piece, the reason
 * @param clause the piece or assembly that a reduction would lay for a clause, if there is one
 * @param declarations for each role that the library fills, the full name of what fills it
 * @param compact whether a reduction takes the library for a compact one
 */
public record ClassicLibrary(
    String name,
    List<TerminalAnalysis> terminals,
    Map<ClassicRole, PieceAnalysis> pieces,
    Map<ClassicRole, String> absent,
    Optional<Clause> clause,
    Map<String, String> declarations,
    boolean compact) {
  /**
   * A declared clause.
   *
   * @param analysis with a table; absent if it could not be laid out
   * @param fault why not, or else empty
   */
  public record Clause(Optional<Gadget> analysis, String fault) {}

  /** Returns the pieces and the clause as a reduction asks for them. */
  RoleLibrary roles() {
    Map<String, Gadget> gadgets = new HashMap<>();
    pieces.forEach((role, piece) -> gadgets.put(role.pieceName(), piece));
    clause.flatMap(Clause::analysis).ifPresent(gadget -> gadgets.put("clause", gadget));
    return new RoleLibrary() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Optional<Gadget> find(String role) {
        return Optional.ofNullable(gadgets.get(role));
      }
    };
  }

  /** Lays all 81 bit loops. The pieces must have the ports of their roles. */
  public List<Assembly> loops() {
    return ClassicRole.loops().stream().map(this::loop).toList();
  }

  /** Lays each connection and then a bend, from the origin on. The loop may fail to close. */
  Assembly loop(List<ClassicRole> connections) {
    List<Part> parts = new ArrayList<>();
    Pose at = Pose.IDENTITY;
    for (ClassicRole connection : connections) {
      for (ClassicRole role : List.of(connection, ClassicRole.THICK_LEFT_BEND)) {
        Block block = new Block.Single(piece(role));
        Part part =
            Part.placed("piece" + (parts.size() + 1), block, block.port("a").orElseThrow(), at);
        parts.add(part);
        at = part.port("b").orElseThrow().pose();
      }
    }
    return Assembly.open(
        connections.stream()
            .map(ClassicRole::pieceName)
            .collect(Collectors.joining(", ", "the loop of ", "")),
        parts);
  }

  public PieceAnalysis piece(ClassicRole role) {
    return requireNonNull(pieces.get(role));
  }

  /**
   * Returns a relative cost. The state lists a, b and the branch, whatever the order of the piece's
   * ports.
   */
  RootSum cost(ClassicRole role, String state) {
    return piece(role).table().orElseThrow().row(ownState(role, state)).relative();
  }

  /** Returns a state in the order of the piece's own ports. */
  String ownState(ClassicRole role, String state) {
    StringBuilder own = new StringBuilder();
    piece(role)
        .ports()
        .forEach(port -> own.append(state.charAt(role.ports().indexOf(port.name()))));
    return own.toString();
  }

  /** Returns how much more one row costs than another, or the other than the one. */
  RootSum difference(ClassicRole role, String one, String other) {
    RootSum difference = cost(role, one).minus(cost(role, other));
    return difference.signum() < 0 ? difference.times(-1) : difference;
  }
}
