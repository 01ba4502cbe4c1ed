package org.mwt.engine.formula;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;

/** Reads a SAT solver's answer: {@code v} lines, bare literals, or truth values. */
public final class ModelFile {
  private ModelFile() {}

  /**
   * Returns the file's assignment if it satisfies the formula, and else throws an {@link
   * InputException} that says why not. A variable may be left out if no clause depends on it.
   */
  public static Assignment read(Path file, Formula formula) throws IOException {
    return read(file, formula, remark -> {});
  }

  /** As {@link #read(Path, Formula)}, and hands over the lines that say how the file was read. */
  public static Assignment read(Path file, Formula formula, Consumer<String> remarks)
      throws IOException {
    Assignment assignment = readAny(file, formula, remarks);
    List<Integer> violated = formula.violated(assignment);
    if (!violated.isEmpty()) {
      throw new InputException(
          file.toString(),
          Code.MODEL,
          "the assignment violates "
              + formula.describe(violated.get(0))
              + (violated.size() > 1 ? " and " + (violated.size() - 1) + " more" : ""));
    }
    return assignment;
  }

  /** As {@link #read(Path, Formula, Consumer)}, but the assignment may violate clauses. */
  public static Assignment readAny(Path file, Formula formula, Consumer<String> remarks)
      throws IOException {
    InputText source = InputText.read(file, file.toString(), NumberLines.MOST_BYTES);
    Set<Integer> given = literals(source, formula);
    source.remarks().forEach(remarks);
    Assignment assignment = new Assignment(formula, given::contains);
    for (int number = 1; number <= formula.clauses().size(); number++) {
      Clause clause = formula.clauses().get(number - 1);
      Optional<Integer> missing =
          clause.literals().stream()
              .filter(literal -> !given.contains(literal) && !given.contains(-literal))
              .findFirst();
      boolean settled =
          clause.relation() == Clause.Kind.ANY
              && clause.literals().stream().anyMatch(given::contains);
      if (missing.isPresent() && !settled) {
        throw new InputException(
            file.toString(),
            Code.MODEL,
            "variable "
                + Math.abs(missing.get())
                + " has no value, and "
                + formula.describe(number)
                + " needs one");
      }
    }
    return assignment;
  }

  private static Set<Integer> literals(InputText source, Formula formula) {
    Set<Integer> given = new HashSet<>();
    for (SolverOutput.Literal literal : SolverOutput.assignment(source, formula)) {
      int variable = Math.abs(literal.value());
      if (variable > formula.variables()) {
        throw new InputException(
            source.name,
            literal.line(),
            Code.MODEL,
            "there is no variable " + variable + "; the formula has " + formula.variables());
      } else if (given.contains(-literal.value())) {
        throw new InputException(
            source.name,
            literal.line(),
            Code.MODEL,
            "variable " + variable + " is both true and false");
      }
      given.add(literal.value());
    }
    return given;
  }
}
