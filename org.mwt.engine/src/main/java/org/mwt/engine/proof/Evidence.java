package org.mwt.engine.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.number.RootSum;

/** Collects the numbers of one step, until it fails. */
final class Evidence {
  private final List<String> numbers;
  private final Function<Witness, Optional<Counterexample>> shown;

  Evidence() {
    this(new ArrayList<>(), witness -> Optional.empty());
  }

  private Evidence(List<String> numbers, Function<Witness, Optional<Counterexample>> shown) {
    this.numbers = numbers;
    this.shown = shown;
  }

  /** Ends a step that does not hold. */
  static final class Refuted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Optional<Counterexample> counterexample;

    Refuted(String reason, Optional<Counterexample> counterexample) {
      super(reason, null, false, false);
      this.counterexample = counterexample;
    }
  }

  /** Returns the same evidence, whose failures show a terminal. */
  Evidence about(TerminalAnalysis terminal) {
    return new Evidence(
        numbers, witness -> Optional.of(new Counterexample.OfTerminal(terminal, witness)));
  }

  /**
   * Returns the same evidence, whose failures show a gadget, in some of its rows if any are given.
   */
  Evidence about(Supplier<? extends Gadget> gadget, String... rows) {
    return new Evidence(
        numbers,
        witness ->
            Optional.of(
                new Counterexample.OfGadget(
                    gadget.get(), rows.length == 0 ? witness : new Witness.Rows(List.of(rows)))));
  }

  void note(String number) {
    numbers.add(number);
  }

  List<String> numbers() {
    return List.copyOf(numbers);
  }

  void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new Refuted(otherwise.get(), shown.apply(Witness.NONE));
    }
  }

  /** Fails with the first of the errors that have one of the codes. */
  void requireNone(String owner, List<Finding> findings, Predicate<Code> codes) {
    Optional<Finding> error =
        findings.stream()
            .filter(finding -> finding.isError() && codes.test(finding.code()))
            .findFirst();
    if (error.isPresent()) {
      throw new Refuted(
          "in " + owner + ", " + error.get().message(), shown.apply(error.get().witness()));
    }
  }

  /** Writes a value with nine decimals, or with as many more as show that it is not 0. */
  static String number(RootSum value) {
    if (value.signum() == 0) {
      return "0";
    }
    int decimals = 9;
    while (value.round(decimals).signum() == 0) {
      decimals += 3;
    }
    return value.round(decimals).toPlainString();
  }
}
