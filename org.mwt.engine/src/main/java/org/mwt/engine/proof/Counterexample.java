package org.mwt.engine.proof;

import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;

/** What a step fails on: a terminal or a gadget, and the place or the rows at fault in it. */
public sealed interface Counterexample {
  Witness witness();

  /** A terminal whose lemma is false. */
  record OfTerminal(TerminalAnalysis terminal, Witness witness) implements Counterexample {}

  /** A piece, or pieces as the step has laid them. */
  record OfGadget(Gadget gadget, Witness witness) implements Counterexample {}
}
