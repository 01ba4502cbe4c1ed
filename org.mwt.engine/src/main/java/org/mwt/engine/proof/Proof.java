package org.mwt.engine.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.route.RouteException;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.plan.ReductionException;

/**
 * The proof of Mulzer and Rote, step by step, up to the first step that fails. The figures of the
 * paper are quoted for comparison: no verdict depends on them.
 *
 * @param roles for each role, the full name of the declaration that fills it
 * @param gap how much more a false formula weighs than the target, if every step holds
 */
public record Proof(
    String library, Map<String, String> roles, List<Lemma> lemmas, Optional<RootSum> gap) {
  private record Step(
      String id,
      String title,
      String source,
      String statement,
      List<String> paper,
      Consumer<Evidence> check) {}

  public static Proof of(ClassicLibrary library, Cancellation cancellation) {
    PieceLemmas pieces =
        new PieceLemmas(library, new LaidPieces(library, cancellation), cancellation);
    GadgetLemmas gadgets = new GadgetLemmas(pieces);
    List<Lemma> lemmas = new ArrayList<>();
    boolean sound = true;
    for (Step step : Stream.concat(steps(pieces).stream(), steps(gadgets).stream()).toList()) {
      Evidence evidence = new Evidence();
      Lemma.Verdict verdict = sound ? Lemma.Verdict.HOLDS : Lemma.Verdict.NOT_REACHED;
      String failure = "";
      Optional<Counterexample> counterexample = Optional.empty();
      try {
        if (sound) {
          step.check().accept(evidence);
        }
      } catch (Evidence.Refuted | RouteException | ReductionException | LimitException refuted) {
        sound = false;
        verdict = Lemma.Verdict.FAILS;
        failure = String.valueOf(refuted.getMessage());
        if (refuted instanceof Evidence.Refuted own) {
          counterexample = own.counterexample;
        }
      }
      lemmas.add(
          new Lemma(
              step.id(),
              step.title(),
              step.source(),
              step.statement(),
              evidence.numbers(),
              step.paper(),
              verdict,
              failure,
              counterexample));
    }
    return new Proof(
        library.name(),
        library.declarations(),
        List.copyOf(lemmas),
        sound ? Optional.of(gadgets.gap()) : Optional.empty());
  }

  private static List<Step> steps(PieceLemmas pieces) {
    return List.of(
        new Step(
            "w",
            "The set W",
            "Lemma 5.1",
            "Every MWT that holds the edges of W holds a long side of its terminal triangle.",
            List.of("21 cases, least difference ≥ 3.83677 at v5, v5′"),
            pieces::terminals),
        new Step(
            "basic-properties",
            "Basic properties",
            "Proposition 6.3",
            "Each piece has the ports of its role, each with its half of W; points lie on a grid of 0.0001, ports on one of 0.01.",
            List.of("10 pieces, the largest with 493 points (the left bend)"),
            pieces::basicProperties),
        new Step(
            "boundary",
            "The boundary",
            "Proposition 6.4",
            "The boundary edges are in the β-skeleton for β = 1.17682, also where pieces are joined, and so in every MWT.",
            List.of("β = 1.1806"),
            pieces::boundary),
        new Step(
            "breach",
            "The breach bound",
            "Propositions 6.5 and 6.7",
            "In every piece a breach costs at least δ3, which is more than any state without a breach costs.",
            List.of(
                "δ3 = 0.01",
                "δ1 = 0.003861",
                "δ2 = 0.004631",
                "ε1 = 0.000051402",
                "ε2 = 0.000001575"),
            pieces::breach),
        new Step(
            "wire",
            "The wire",
            "Lemmas 6.1 and 6.6",
            "Wires and bends cost 0 between equal states and at least δ3 between different ones, and bridge any long distance.",
            List.of("equal states 0", "different states ≥ 0.01", "every distance above 230,000"),
            pieces::wire));
  }

  private static List<Step> steps(GadgetLemmas gadgets) {
    return List.of(
        new Step(
            "bit-loop",
            "The bit loop",
            "Lemma 7.1",
            "Any four connections close into a loop, and in an optimum its eight large terminals have one state.",
            List.of("4·δ2 < 0.02 = 2·δ3"),
            gadgets::bitLoop),
        new Step(
            "link",
            "The C-C′ link",
            "Lemma 7.2",
            "A link fits at every branch, and has its least cost exactly if its two connections have the same state.",
            List.of("LL and RR ε2", "LR δ1 + ε2", "RL δ2"),
            gadgets::link),
        new Step(
            "clause-states",
            "The states in a clause",
            "Lemma 7.3",
            "In an optimum the two loops of a pair have the same state, and DOWN has the opposite one.",
            List.of("a ground state < 0.005", "any other state > 0.007"),
            gadgets::clauseStates),
        new Step(
            "clause-cost",
            "The cost of a clause",
            "Lemma 7.4",
            "Without its ENTRY connections, a clause has its least cost exactly if one of its three pairs is L; else δ4 more, at least.",
            List.of("RRL < 0.0039", "LLR > 0.0046", "RRR and LLL > 0.01", "δ4 = 0.0007"),
            gadgets::clauseCost),
        new Step(
            "variable",
            "The variable",
            "Lemma 7.5",
            "A chain of loops with its links to the clauses has its least cost exactly if all have the same state.",
            List.of("anything else ≥ δ1 = 0.003861 more"),
            gadgets::variable),
        new Step(
            "gap",
            "The gap",
            "Theorem 8.1",
            "The MWT has the target weight if the formula is 1-in-3 satisfiable, and else weighs at least the gap more.",
            List.of("gap = 0.0007", "a clause of about 250,000 by 250,000"),
            gadgets::gap));
  }

  public boolean holds() {
    return gap.isPresent();
  }

  /** Returns the result in one sentence. */
  public String conclusion() {
    return lemmas.stream()
        .filter(lemma -> lemma.verdict() == Lemma.Verdict.FAILS)
        .findFirst()
        .map(
            failed ->
                "The proof fails for "
                    + library
                    + " at step "
                    + (lemmas.indexOf(failed) + 1)
                    + ": "
                    + failed.title()
                    + ".")
        .orElseGet(
            () ->
                "All "
                    + lemmas.size()
                    + " steps hold for "
                    + library
                    + ", with a gap of "
                    + Evidence.number(gap.orElseThrow())
                    + ".");
  }
}
