package org.mwt.engine.formula;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;

/** Reads a SAT solver's answer: {@code v} lines, or MiniSat's bare literals. */
public final class ModelFile {
  private ModelFile() {}

  /**
   * Returns the file's assignment if it satisfies the formula, and else throws an {@link
   * InputException} that says why not. A variable may be left out if no clause depends on it.
   */
  public static Assignment read(Path file, Formula formula) throws IOException {
    Set<Integer> given = literals(file, formula);
    Assignment assignment = new Assignment(formula.variables(), given::contains);
    for (int number = 1; number <= formula.clauses().size(); number++) {
      Clause clause = formula.clauses().get(number - 1);
      Optional<Integer> missing =
          clause.literals().stream()
              .filter(literal -> !given.contains(literal) && !given.contains(-literal))
              .findFirst();
      boolean settled =
          clause.kind() == Clause.Kind.ANY && clause.literals().stream().anyMatch(given::contains);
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

  private static Set<Integer> literals(Path file, Formula formula) throws IOException {
    NumberLines lines = NumberLines.read(file, file.toString());
    Set<Integer> given = new HashSet<>();
    boolean any = false;
    while (lines.advance()) {
      List<String> words = lines.words();
      String first = words.get(0).toUpperCase(Locale.ROOT);
      if (first.matches("S|(UN)?SAT(ISFIABLE)?|UNKNOWN|INDET")) {
        String status = words.get(words.size() - 1).toUpperCase(Locale.ROOT);
        if (!status.startsWith("SAT")) {
          throw fault(file, lines, "the solver found no assignment: it says " + status);
        }
        continue;
      }
      any = true;
      for (String word : words.subList(first.equals("V") ? 1 : 0, words.size())) {
        int literal = lines.literal(word);
        int variable = Math.abs(literal);
        if (variable > formula.variables()) {
          throw fault(
              file,
              lines,
              "there is no variable " + variable + "; the formula has " + formula.variables());
        }
        if (given.contains(-literal)) {
          throw fault(file, lines, "variable " + variable + " is both true and false");
        }
        if (literal != 0) {
          given.add(literal);
        }
      }
    }
    if (!any) {
      throw new InputException(
          file.toString(), Code.MODEL, "there is no line such as 'v 1 -2 3 0'");
    }
    return given;
  }

  private static InputException fault(Path file, NumberLines lines, String reason) {
    return new InputException(file.toString(), lines.number(), Code.MODEL, reason);
  }
}
