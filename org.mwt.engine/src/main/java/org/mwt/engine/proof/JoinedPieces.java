package org.mwt.engine.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.elimination.Network;
import org.mwt.engine.gadget.table.States;

/**
 * Pieces joined as the paper joins them, with no layout. By the wire lemma a wire of any length
 * acts like its cheapest breach, so {@link #wire} stands for all of them at once.
 *
 * <p>An optimum is flagged if it has a breach in the paper's sense: a and b of a piece differ.
 */
final class JoinedPieces {

  private final ClassicLibrary library;
  private final Network network = new Network(0);
  private final Map<ClassicRole, Network.Table> tables = new EnumMap<>(ClassicRole.class);
  private final Network.Table anyWire;

  /**
   * A bit loop: one of its large terminals, and the branch of each connection that has one, in
   * order.
   */
  record Loop(int state, List<Integer> branches) {}

  /**
   * Two loops, linked twice; {@code middle} is a large terminal of DOWN. ENTRY is the first loop's
   * last branch.
   */
  record Pair(Loop first, Loop second, int middle, int down) {
    int up() {
      return second.branches().get(2);
    }

    int entry() {
      return first.branches().get(2);
    }
  }

  JoinedPieces(ClassicLibrary library) {
    this.library = library;
    this.anyWire =
        network.table(
            2,
            row ->
                Collections.min(
                    ClassicRole.WIRES.stream()
                        .map(role -> library.cost(role, States.word(row, 2)))
                        .toList()),
            row -> BigInteger.ONE,
            row -> row % 3 != 0);
  }

  int terminal() {
    return network.variable();
  }

  /** Adds a piece with the terminals of a, b and its branch. */
  void add(ClassicRole role, int... terminals) {
    int width = terminals.length;
    network.add(
        tables.computeIfAbsent(
            role,
            key ->
                network.table(
                    width,
                    row -> library.cost(role, States.word(row, width)),
                    row -> BigInteger.ONE,
                    row -> States.right(row, 0, width) != States.right(row, 1, width))),
        terminals);
  }

  void wire(int from, int to) {
    network.add(anyWire, from, to);
  }

  /** Adds a connection with no breach. Returns its large terminal, which stands for both. */
  int unbreached(ClassicRole connection, int branch) {
    int state = terminal();
    add(connection, state, state, branch);
    return state;
  }

  Loop loop(List<ClassicRole> connections) {
    int first = terminal();
    int at = first;
    List<Integer> branches = new ArrayList<>();
    for (int i = 0; i < connections.size(); i++) {
      int corner = terminal();
      connect(connections.get(i), at, corner).ifPresent(branches::add);
      at = i + 1 == connections.size() ? first : terminal();
      add(ClassicRole.THICK_LEFT_BEND, corner, at);
    }
    return new Loop(first, branches);
  }

  private OptionalInt connect(ClassicRole connection, int a, int b) {
    if (connection == ClassicRole.C0) {
      add(connection, a, b);
      return OptionalInt.empty();
    }
    int branch = terminal();
    add(connection, a, b, branch);
    return OptionalInt.of(branch);
  }

  /** With c0 for ENTRY, the pair is without that connection's cost. */
  Pair pair(ClassicRole entry) {
    Loop first = loop(List.of(ClassicRole.C, ClassicRole.C, entry, ClassicRole.C0));
    Loop second =
        loop(
            List.of(ClassicRole.C_PRIME, ClassicRole.C_PRIME, ClassicRole.C_PRIME, ClassicRole.C0));
    int middle = terminal();
    int down =
        relay(ClassicRole.C, first.branches().get(0), middle, second.branches().get(0))
            .orElseThrow();
    relay(ClassicRole.C0, first.branches().get(1), terminal(), second.branches().get(1));
    return new Pair(first, second, middle, down);
  }

  private OptionalInt relay(ClassicRole connection, int from, int a, int to) {
    int before = terminal();
    int b = terminal();
    int after = terminal();
    wire(from, before);
    add(ClassicRole.THICKENING, before, a);
    add(ClassicRole.THINNING, b, after);
    wire(after, to);
    return connect(connection, a, b);
  }

  /** Adds three pairs, each with its DOWN linked to the UP of the next. */
  List<Pair> clause(ClassicRole entry) {
    List<Pair> pairs = List.of(pair(entry), pair(entry), pair(entry));
    for (int i = 0; i < pairs.size(); i++) {
      wire(pairs.get(i).down(), pairs.get((i + 1) % pairs.size()).up());
    }
    return pairs;
  }

  /** Minimises a clause with c0 for each ENTRY, over the states of its three pairs. */
  Minimum clauseWithoutEntries(Cancellation cancellation) {
    return minimise(
        clause(ClassicRole.C0).stream().map(pair -> pair.first().state()).toList(), cancellation);
  }

  Minimum minimise(List<Integer> kept, Cancellation cancellation) {
    return network.minimise(kept.stream().mapToInt(Integer::intValue).toArray(), cancellation);
  }
}
