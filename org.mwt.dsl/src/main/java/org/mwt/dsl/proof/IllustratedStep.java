package org.mwt.dsl.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.dsl.generator.IllustratedValue;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.assembly.AssemblyValue;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Shape;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.ClassicRole;
import org.mwt.engine.proof.Counterexample;
import org.mwt.engine.proof.Lemma;
import org.mwt.engine.proof.LemmaGadgets;
import org.mwt.engine.proof.Proof;

/** One step of the proof page, with its gadgets or with the witness that it fails on. */
record IllustratedStep(int number, Lemma lemma, List<Shown> shown) {
  /**
   * A terminal or gadget on the page.
   *
   * @param declaration the full name of what stands for it in the report, or else empty
   */
  record Shown(String title, String declaration, IllustratedValue illustration) {}

  /** A step that is not reached shows nothing: its gadgets would stand on what has failed. */
  static List<IllustratedStep> of(Proof proof, ClassicLibrary library, Set<String> inReport) {
    List<IllustratedStep> steps = new ArrayList<>();
    for (Lemma lemma : proof.lemmas()) {
      Gallery gallery = new Gallery(lemma.id(), library, inReport);
      steps.add(
          new IllustratedStep(
              steps.size() + 1,
              lemma,
              lemma.verdict() == Lemma.Verdict.NOT_REACHED
                  ? List.of()
                  : lemma
                      .counterexample()
                      .map(fault -> List.of(gallery.witness(fault)))
                      .orElseGet(gallery::usual)));
    }
    return steps;
  }

  private record Gallery(String step, ClassicLibrary library, Set<String> inReport) {
    List<Shown> usual() {
      LemmaGadgets gadgets = new LemmaGadgets(library, Cancellation.NEVER);
      return switch (step) {
        case "w" ->
            library.terminals().stream()
                .limit(1)
                .map(
                    terminal ->
                        shown(
                            "The terminal",
                            terminal.terminal().name(),
                            new TerminalValue(terminal, BigDecimal.ONE)))
                .toList();
        case "basic-properties" -> piece(ClassicRole.THICKENING);
        case "boundary" -> circles();
        case "breach" -> piece(ClassicRole.C);
        case "wire" -> piece(ClassicRole.EXTENDED_WIRE);
        case "bit-loop" ->
            List.of(shown("A loop of c, c, cPrime and c0", "bitLoop", value(gadgets.loop())));
        case "link" -> List.of(shown("A link", "link", value(gadgets.link())));
        case "variable" ->
            List.of(shown("Two loops of a variable", "variable", value(gadgets.variable())));
        default ->
            library.clause().flatMap(ClassicLibrary.Clause::analysis).stream()
                .map(
                    clause ->
                        shown("The clause, with its ENTRY connections", "clause", value(clause)))
                .toList();
      };
    }

    private List<Shown> piece(ClassicRole role) {
      return Stream.ofNullable(library.pieces().get(role))
          .map(piece -> shown("The piece " + role.pieceName(), role.pieceName(), value(piece)))
          .toList();
    }

    private List<Shown> circles() {
      PieceAnalysis bend = requireNonNull(library.pieces().get(ClassicRole.LEFT_BEND));
      Shown plain = piece(ClassicRole.LEFT_BEND).get(0);
      List<Shape> circles = WitnessDrawing.betaCircles(bend.piece().edges());
      return List.of(
          new Shown(
              plain.title + ", with the circles that must be empty",
              plain.declaration,
              IllustratedValue.marked(step, value(bend), circles)));
    }

    Shown witness(Counterexample counterexample) {
      DeclaredValue value;
      String name;
      if (counterexample instanceof Counterexample.OfGadget of) {
        value = value(of.gadget());
        name = of.gadget().name();
      } else {
        TerminalAnalysis terminal = ((Counterexample.OfTerminal) counterexample).terminal();
        value = new TerminalValue(terminal, BigDecimal.ONE);
        name = terminal.terminal().name();
      }
      return new Shown(
          "The witness, in " + name,
          declaration(name),
          IllustratedValue.ofWitness(step, value, counterexample.witness()));
    }

    private static DeclaredValue value(Gadget gadget) {
      return gadget instanceof PieceAnalysis piece
          ? new PieceValue(piece, Map.of())
          : new AssemblyValue((AssemblyAnalysis) gadget);
    }

    private Shown shown(String title, String name, DeclaredValue value) {
      return new Shown(
          title, declaration(name), new IllustratedValue(step, value, Optional.empty()));
    }

    private String declaration(String name) {
      return Optional.ofNullable(library.declarations().get(name))
          .or(() -> inReport.stream().filter(full -> full.endsWith("." + name)).findFirst())
          .filter(inReport::contains)
          .orElse("");
    }
  }
}
