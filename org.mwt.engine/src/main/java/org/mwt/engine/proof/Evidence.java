package org.mwt.engine.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.number.RootSum;

/** Collects the numbers of one step, until it fails. */
final class Evidence {
  private final List<String> numbers = new ArrayList<>();

  /** Ends a step that does not hold. */
  static final class Refuted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refuted(String reason) {
      super(reason, null, false, false);
    }
  }

  void note(String number) {
    numbers.add(number);
  }

  List<String> numbers() {
    return List.copyOf(numbers);
  }

  void require(boolean holds, Supplier<String> otherwise) {
    if (!holds) {
      throw new Refuted(otherwise.get());
    }
  }

  /** Fails with the first of the errors that have one of the codes. */
  void requireNone(String owner, List<Finding> findings, Predicate<Code> codes) {
    Optional<Finding> error =
        findings.stream()
            .filter(finding -> finding.isError() && codes.test(finding.code()))
            .findFirst();
    require(error.isEmpty(), () -> "in " + owner + ", " + error.orElseThrow().message());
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
