package org.mwt.engine.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.number.RootSum;

/**
 * The steps of the proof that concern the larger gadgets. Where the paper bounds sums of δ and ε,
 * these find the exact optima, so they hold for any library whose gadgets work.
 */
final class GadgetLemmas {
  private static final int SIDES = 4;
  private static final int LOOPS = 3;

  private final ClassicLibrary library;
  private final PieceLemmas pieces;
  private final Cancellation cancellation;
  private RootSum clauseGap = RootSum.ZERO;
  private RootSum variableGap = RootSum.ZERO;
  private Optional<RootSum> instanceGap = Optional.empty();

  GadgetLemmas(PieceLemmas pieces) {
    this.library = pieces.library();
    this.pieces = pieces;
    this.cancellation = pieces.cancellation();
  }

  void bitLoop(Evidence evidence) {
    evidence.note(
        "4·δ2 = "
            + Evidence.number(pieces.dearestWithoutBreach().times(SIDES))
            + " against 2·δ3 = "
            + Evidence.number(pieces.cheapestBreach().times(2)));
    List<List<ClassicRole>> selections = ClassicRole.loops();
    int settings = 0;
    for (List<ClassicRole> selection : selections) {
      Assembly loop = library.loop(selection);
      pieces.laid().requireClosed(evidence, loop);
      JoinedPieces circuit = new JoinedPieces(library);
      List<Integer> branches = circuit.loop(selection).branches();
      Minimum minimum = circuit.minimise(branches, cancellation);
      for (int row = 0; row < minimum.rowCount(); row++) {
        String state = States.word(row, branches.size());
        evidence
            .about(() -> AssemblyAnalysis.of(loop, cancellation), state)
            .require(
                !minimum.flagged(row),
                () -> loop.name() + " is breached in its optimum for the branches " + state);
        settings++;
      }
    }
    evidence.note(
        "no breach in "
            + selections.size()
            + " loops with "
            + settings
            + " settings of their branches");
  }

  void link(Evidence evidence) {
    library.loops().forEach(loop -> pieces.laid().requireRoomForWires(evidence, loop.name(), loop));
    JoinedPieces circuit = new JoinedPieces(library);
    int from = circuit.terminal();
    int to = circuit.terminal();
    circuit.wire(from, to);
    Minimum minimum =
        circuit.minimise(
            List.of(
                circuit.unbreached(ClassicRole.C, from),
                circuit.unbreached(ClassicRole.C_PRIME, to)),
            cancellation);
    for (String state : List.of("LL", "RR", "LR", "RL")) {
      evidence.note(state + " " + Evidence.number(minimum.cost(States.row(state))));
    }
    gap(evidence, minimum, List.of("LL", "RR"), "the link");
    for (String state : List.of("LLR", "RRL")) {
      String inconsistent = state.substring(0, 2) + state.charAt(0);
      for (ClassicRole role : List.of(ClassicRole.C, ClassicRole.C_PRIME)) {
        pieces
            .about(evidence, role, state, inconsistent)
            .require(
                library.cost(role, state).compareTo(library.cost(role, inconsistent)) < 0,
                () ->
                    "the branch of "
                        + role.pieceName()
                        + " does not prefer the opposite state: "
                        + state
                        + " costs no less than "
                        + inconsistent);
      }
    }
  }

  /**
   * Fails unless exactly these rows are the cheapest, with no breach. Returns how much more the
   * next one costs.
   */
  private static RootSum gap(
      Evidence evidence, Minimum minimum, List<String> states, String gadget) {
    int width = states.get(0).length();
    int first = States.row(states.get(0));
    for (String state : states) {
      RootSum excess = minimum.excess(States.row(state), first);
      evidence.require(
          excess.signum() == 0,
          () ->
              "in "
                  + gadget
                  + ", "
                  + state
                  + " costs "
                  + Evidence.number(excess)
                  + " more than "
                  + states.get(0)
                  + ", and they must be equal");
      evidence.require(
          !minimum.flagged(States.row(state)),
          () -> "the optimum of " + gadget + " for " + state + " has a breach");
    }
    int next =
        IntStream.range(0, minimum.rowCount())
            .boxed()
            .filter(row -> !states.contains(States.word(row, width)))
            .min(minimum::compare)
            .orElseThrow();
    RootSum gap = minimum.excess(next, first);
    evidence.require(
        gap.signum() > 0,
        () ->
            "in "
                + gadget
                + ", "
                + States.word(next, width)
                + " must cost more than "
                + states.get(0)
                + ", and the difference is "
                + Evidence.number(gap));
    return gap;
  }

  void clauseStates(Evidence evidence) {
    JoinedPieces circuit = new JoinedPieces(library);
    JoinedPieces.Pair pair = circuit.pair(ClassicRole.C);
    Minimum minimum =
        circuit.minimise(
            List.of(
                pair.entry(),
                pair.up(),
                pair.down(),
                pair.first().state(),
                pair.second().state(),
                pair.middle()),
            cancellation);
    List<RootSum> grounds = new ArrayList<>();
    List<RootSum> margins = new ArrayList<>();
    for (int outer = 0; outer < 8; outer++) {
      String exits = States.word(outer, 3);
      List<Integer> own = List.of(States.row(exits + "LLR"), States.row(exits + "RRL"));
      int ground = Collections.min(own, minimum::compare);
      int rival =
          IntStream.range(8 * outer, 8 * outer + 8)
              .boxed()
              .filter(row -> !own.contains(row))
              .min(minimum::compare)
              .orElseThrow();
      evidence.require(
          minimum.compare(ground, rival) < 0,
          () ->
              "with ENTRY, UP and DOWN in "
                  + exits
                  + ", the two loops and DOWN's large terminals in "
                  + States.word(rival % 8, 3)
                  + " cost "
                  + Evidence.number(minimum.cost(rival))
                  + ", no more than the "
                  + Evidence.number(minimum.cost(ground))
                  + " of a ground state");
      evidence.require(
          own.stream().noneMatch(row -> minimum.compare(row, ground) == 0 && minimum.flagged(row)),
          () -> "with ENTRY, UP and DOWN in " + exits + ", an optimum has a breach");
      grounds.add(minimum.cost(ground));
      margins.add(minimum.excess(rival, ground));
    }
    evidence.note("a ground state ≤ " + Evidence.number(Collections.max(grounds)));
    evidence.note(
        "any other state, with the same exits, ≥ "
            + Evidence.number(Collections.min(margins))
            + " more");
  }

  void clauseCost(Evidence evidence) {
    Minimum minimum = new JoinedPieces(library).clauseWithoutEntries(cancellation);
    for (String state : List.of("RRL", "LLR", "RRR", "LLL")) {
      evidence.note(state + " " + Evidence.number(minimum.cost(States.row(state))));
    }
    clauseGap = gap(evidence, minimum, List.of("RRL", "RLR", "LRR"), "the clause");
    evidence.note("δ4 = " + Evidence.number(clauseGap));
  }

  /**
   * The pieces of a chain are links, which the link lemma covers, and those that must be neutral.
   * So one length stands for all.
   */
  void variable(Evidence evidence) {
    pieces.requireNeutral(
        evidence,
        List.of(ClassicRole.C0, ClassicRole.THICK_LEFT_BEND),
        "so a variable prefers one state");
    JoinedPieces circuit = new JoinedPieces(library);
    List<Integer> states = new ArrayList<>();
    int link = -1;
    for (int i = 0; i < LOOPS; i++) {
      JoinedPieces.Loop loop =
          circuit.loop(
              List.of(
                  i == 0 ? ClassicRole.C0 : ClassicRole.C_PRIME,
                  ClassicRole.C_PRIME,
                  i + 1 == LOOPS ? ClassicRole.C0 : ClassicRole.C,
                  ClassicRole.C_PRIME));
      Deque<Integer> branches = new ArrayDeque<>(loop.branches());
      if (i > 0) {
        circuit.wire(link, branches.removeFirst());
      }
      states.add(loop.state());
      for (int exit : List.of(branches.removeFirst(), branches.removeLast())) {
        int entry = circuit.terminal();
        circuit.wire(entry, exit);
        states.add(circuit.unbreached(ClassicRole.C, entry));
      }
      link = branches.isEmpty() ? -1 : branches.remove();
    }
    variableGap =
        gap(
            evidence,
            circuit.minimise(states, cancellation),
            List.of("L".repeat(states.size()), "R".repeat(states.size())),
            "the variable");
    evidence.note("all L and all R cost the same");
    evidence.note("anything else ≥ " + Evidence.number(variableGap) + " more");
  }

  /** With a clause, the gap is also no more than that of any instance that is laid with it. */
  void gap(Evidence evidence) {
    instanceGap = library.clause().map(clause -> new LaidClause(pieces, evidence).gap(clause));
    evidence.note("gap = " + Evidence.number(gap()));
    if (library.clause().isEmpty()) {
      evidence.note("the library has no clause, so mwt reduce cannot lay these pieces");
    } else if (library.compact()) {
      evidence.note(
          "the library has a crossing too, so mwt reduce lays its compact pieces instead");
    }
  }

  RootSum gap() {
    RootSum proved = Collections.min(List.of(clauseGap, variableGap));
    return instanceGap.filter(laid -> laid.compareTo(proved) < 0).orElse(proved);
  }
}
