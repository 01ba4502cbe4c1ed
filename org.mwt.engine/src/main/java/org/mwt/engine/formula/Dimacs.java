package org.mwt.engine.formula;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;
import org.mwt.engine.io.table.Rows;
import org.mwt.engine.io.table.ValueTree;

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
    return new Parser(InputText.read(file, name, NumberLines.MOST_BYTES)).parse(kind);
  }

  /** Reads the text of the file with this name. */
  public static Dimacs parse(String file, String text, Clause.Kind kind) {
    return new Parser(new InputText(file, text.getBytes(StandardCharsets.UTF_8))).parse(kind);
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
    private static final long UNKNOWN = Long.MAX_VALUE;

    private final InputText source;
    private final NumberLines lines;
    private List<List<Integer>> clauses = new ArrayList<>();
    private final List<Integer> open = new ArrayList<>();

    /** The clauses if the end of a line ends one too, as it does for an author who leaves out 0. */
    private final List<List<Integer>> byLines = new ArrayList<>();

    private boolean percentComments;
    private int headerLine;
    private int lastLine;
    private long declaredVariables = -1;
    private long declaredClauses = UNKNOWN;
    private int greatest;

    Parser(InputText source) {
      this.source = source;
      lines = new NumberLines(source, "");
    }

    Dimacs parse(Clause.Kind kind) {
      Rows first = new Rows(source, 0, Rows.BLANKS);
      if (first.next() && !first.text(0).matches("[cC]") && ValueTree.begins(first)) {
        readLists(new ValueTree(source));
      } else {
        readLines();
      }
      return new Dimacs(
          Formula.of((int) Math.max(greatest, declaredVariables), kind, clauses), source.remarks());
    }

    /** Reads [[1, -2], [2]], as PySAT keeps a formula. */
    private void readLists(ValueTree tree) {
      int list = tree.root;
      if (tree.isObject(list)) {
        list = tree.items(list).length == 1 ? tree.items(list)[0] : tree.member(list, "clauses");
      }
      if (list < 0 || tree.depth(list) == 0) {
        throw tree.fault(tree.root, "expected a list of clauses, such as [[1, -2], [2, 3]]");
      }
      for (int clause :
          tree.depth(list) == 1 && tree.items(list).length > 0
              ? new int[] {list}
              : tree.items(list)) {
        int[] items = tree.isList(clause) ? tree.items(clause) : new int[] {clause};
        for (int item : items) {
          int literal = lines.literal(tree.text(item), () -> tree.line(item));
          if (literal == 0 && item != items[items.length - 1]) {
            throw tree.fault(item, "0 is no literal; variables count from 1");
          } else if (literal != 0) {
            add(literal);
          }
        }
        add(0);
      }
      source.note(tree.line(list), "each inner list is taken for a clause");
    }

    private void readLines() {
      while (lines.advance()) {
        List<String> words = lines.words();
        String first = words.get(0);
        if (first.startsWith("%")
            && (lastLine == 0 || (percentComments && !words.equals(List.of("%"))))) {
          percentComments = true;
        } else if (first.startsWith("%")) {
          afterEnd();
        } else if (first.equalsIgnoreCase("p")) {
          header(words);
        } else if (!first.startsWith("//")) {
          literals(words);
        }
      }
      endClauses();
      dropStrayZeros();
      compareWithHeader();
    }

    private void header(List<String> words) {
      if (headerLine > 0 || lastLine > 0) {
        throw lines.fault("a file has one 'p cnf' line, before its clauses");
      }
      headerLine = lines.number();
      if (words.size() == 2 && words.get(1).equalsIgnoreCase("cnf")) {
        warn(headerLine, "the header has no counts");
        return;
      } else if (words.size() < 4
          || !words.get(1).equalsIgnoreCase("cnf")
          || NumberLines.count(words.get(2)) < 0
          || NumberLines.count(words.get(3)) < 0) {
        boolean weighted = words.size() > 1 && words.get(1).equalsIgnoreCase("wcnf");
        throw lines.fault(
            "expected the header 'p cnf VARIABLES CLAUSES'"
                + (weighted ? "; clauses with weights are not reduced" : ""));
      }
      declaredVariables = NumberLines.count(words.get(2));
      declaredClauses = NumberLines.count(words.get(3));
      if (declaredVariables > Formula.MOST_VARIABLES) {
        throw lines.tooMany(words.get(2), headerLine);
      }
      List<String> rest = words.subList(4, words.size());
      if (rest.size() > 1 && rest.stream().allMatch(word -> word.matches("[-+]?\\d+"))) {
        source.note(
            headerLine, "the numbers after the two counts of the header are read as clauses");
        literals(rest);
      } else if (!rest.isEmpty()) {
        warn(headerLine, "what follows the two counts of the header is ignored");
      }
    }

    private void literals(List<String> words) {
      if (headerLine == 0 && Character.isLetter(words.get(0).charAt(0))) {
        throw lines.fault("expected the header 'p cnf VARIABLES CLAUSES'; a comment starts with c");
      }
      lastLine = lines.number();
      int earlier = open.size();
      for (String word : words) {
        int literal = lines.literal(word);
        if (literal == 0 && (earlier == 0 || earlier < open.size())) {
          byLines.add(List.copyOf(open.subList(earlier, open.size())));
        }
        earlier = literal == 0 ? 0 : earlier;
        add(literal);
      }
      if (earlier < open.size()) {
        byLines.add(List.copyOf(open.subList(earlier, open.size())));
      }
    }

    private void add(int literal) {
      if (literal == 0) {
        clauses.add(List.copyOf(open));
        open.clear();
      } else {
        open.add(literal);
        greatest = Math.max(greatest, Math.abs(literal));
      }
    }

    /** Lines end clauses if only that gives the header's count, or if there is no 0 at all. */
    private void endClauses() {
      boolean zeros = !clauses.isEmpty();
      int count = clauses.size() + (open.isEmpty() ? 0 : 1);
      if (count != byLines.size()
          && count != declaredClauses
          && (byLines.size() == declaredClauses || !zeros)) {
        warn(
            lastLine,
            "not every clause ends with 0, so the end of a line is taken to end a clause");
        clauses = byLines;
      } else if (!open.isEmpty()) {
        warn(lastLine, "the last clause does not end with 0; is the file cut off?");
        add(0);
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
          throw new InputException(
              source.name, Code.SYNTAX, "there is no 'p cnf' line and no clause");
        }
        warn(1, "there is no 'p cnf' line");
        return;
      } else if (declaredClauses == UNKNOWN) {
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
      source.warn(line, Code.SYNTAX.toString(), reason);
    }
  }
}
