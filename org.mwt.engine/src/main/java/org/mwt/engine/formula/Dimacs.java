package org.mwt.engine.formula;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.InputException;

/**
 * A DIMACS CNF file, read as its author meant. The clauses count, not the header's numbers.
 *
 * @param warnings whole lines for the user, each with its file and line
 */
public record Dimacs(Formula formula, List<String> warnings) {
  /** Reads a file whose clauses are all of this kind. A fault is an {@link InputException}. */
  public static Dimacs read(Path file, Clause.Kind kind) throws IOException {
    return read(file, file.toString(), kind);
  }

  /** As {@link #read(Path, Clause.Kind)}, with another name for the file in messages. */
  public static Dimacs read(Path file, String name, Clause.Kind kind) throws IOException {
    return new Parser(NumberLines.read(file, name)).parse(kind);
  }

  /** Reads the text of the file with this name. */
  public static Dimacs parse(String file, String text, Clause.Kind kind) {
    return new Parser(new NumberLines(file, text)).parse(kind);
  }

  /** Writes a formula as plain CNF with the same models. */
  public static Content content(Formula formula) {
    return out -> {
      List<List<Integer>> clauses = formula.disjunctions();
      out.write("p cnf " + formula.variables() + " " + clauses.size() + "\n");
      for (List<Integer> clause : clauses) {
        for (int literal : clause) {
          out.write(literal + " ");
        }
        out.write("0\n");
      }
    };
  }

  private static final class Parser {
    private final NumberLines lines;
    private final List<List<Integer>> clauses = new ArrayList<>();
    private final List<Integer> open = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int headerLine;
    private int lastLine;
    private long declaredVariables;
    private long declaredClauses = Long.MAX_VALUE;
    private int greatest;

    Parser(NumberLines lines) {
      this.lines = lines;
    }

    Dimacs parse(Clause.Kind kind) {
      while (lines.advance()) {
        String first = lines.words().get(0);
        if (first.startsWith("%")) {
          afterEnd();
        } else if (first.equalsIgnoreCase("p")) {
          header(lines.words());
        } else {
          literals();
        }
      }
      if (!open.isEmpty()) {
        warn(lastLine, "the last clause does not end with 0; is the file cut off?");
        clauses.add(List.copyOf(open));
      }
      dropStrayZeros();
      compareWithHeader();
      return new Dimacs(
          Formula.of((int) Math.max(greatest, declaredVariables), kind, clauses), warnings);
    }

    private void header(List<String> words) {
      if (headerLine > 0 || lastLine > 0) {
        throw lines.fault("a file has one 'p cnf' line, before its clauses");
      }
      if (words.size() < 4
          || !words.get(1).equalsIgnoreCase("cnf")
          || NumberLines.count(words.get(2)) < 0
          || NumberLines.count(words.get(3)) < 0) {
        throw lines.fault("expected the header 'p cnf VARIABLES CLAUSES'");
      }
      headerLine = lines.number();
      declaredVariables = NumberLines.count(words.get(2));
      declaredClauses = NumberLines.count(words.get(3));
      if (declaredVariables > Formula.MOST_VARIABLES) {
        throw lines.tooMany(words.get(2));
      }
      if (words.size() > 4) {
        warn(headerLine, "what follows the two counts of the header is ignored");
      }
    }

    private void literals() {
      if (headerLine == 0 && Character.isLetter(lines.words().get(0).charAt(0))) {
        throw lines.fault("expected the header 'p cnf VARIABLES CLAUSES'; a comment starts with c");
      }
      lastLine = lines.number();
      for (String word : lines.words()) {
        int literal = lines.literal(word);
        if (literal == 0) {
          clauses.add(List.copyOf(open));
          open.clear();
        } else {
          open.add(literal);
          greatest = Math.max(greatest, Math.abs(literal));
        }
      }
    }

    /** SATLIB's files close with a line % and a line 0. Clauses after that would be lost. */
    private void afterEnd() {
      while (lines.advance()) {
        if (!lines.words().equals(List.of("0"))) {
          throw lines.fault("the formula ended at the line with %; a comment starts with c");
        }
      }
    }

    /** A lone 0 is the empty clause, unless it comes last and the header did not count it. */
    private void dropStrayZeros() {
      int end = clauses.size();
      while (end > declaredClauses && clauses.get(end - 1).isEmpty()) {
        end--;
      }
      if (end < clauses.size()) {
        warn(lastLine, "a lone 0 after the declared clauses is not read as an empty clause");
        clauses.subList(end, clauses.size()).clear();
      }
    }

    private void compareWithHeader() {
      if (headerLine == 0) {
        if (clauses.isEmpty()) {
          throw lines.faultOfFile("there is no 'p cnf' line and no clause");
        }
        warn(1, "there is no 'p cnf' line");
        return;
      }
      if (declaredClauses != clauses.size()) {
        warn(
            headerLine,
            "the header's count of clauses is "
                + declaredClauses
                + ", but the file has "
                + clauses.size());
      }
      if (greatest > declaredVariables) {
        warn(
            headerLine,
            "the header's count of variables is "
                + declaredVariables
                + ", but the file uses variable "
                + greatest);
      }
    }

    private void warn(int line, String reason) {
      warnings.add(lines.warning(line, reason));
    }
  }
}
