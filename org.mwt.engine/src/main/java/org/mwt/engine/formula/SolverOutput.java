package org.mwt.engine.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.InputText;

/**
 * Finds the assignment in all that a SAT or MaxSAT solver printed. It may be generous, since the
 * result is checked against the formula.
 */
final class SolverOutput {
  private static final Pattern STATUS =
      Pattern.compile("(?i)(UN)?SAT(ISFIABLE)?|UNKNOWN|INDET(ERMINATE)?");
  private static final Pattern LITERAL = Pattern.compile("[-+~!]?x?\\d++");
  private static final Pattern TRUTH = Pattern.compile("(?i)\\b(true|false)\\b");

  /** As in {@code 1: True}, {@code x1 = false} and SMT-LIB's {@code x1 () Bool true}. */
  private static final Pattern PAIR =
      Pattern.compile(
          "(?i)(?<![\\w!])([\\w!]++)[\"']?\\s*+(?:\\(\\)\\s*+Bool|[:=,]|->)?\\s*+(?<!\\w)(true|false)\\b|(?<![\\w!])(\\w++)[\"']?\\s*+[:=]\\s*+([01])\\b");

  private final InputText source;
  private final Formula formula;
  private final NumberLines lines;

  /** The answers in {@code v} lines, and those in lines of nothing but literals. */
  private final Answers marked = new Answers();

  private final Answers bare = new Answers();
  private int refusal;
  private String status = "";
  private boolean satisfied;
  private boolean optimising;
  private int passed;

  /** A literal, and the line that has it. */
  record Literal(int value, int line) {}

  private static final class Answers {
    final List<List<Literal>> all = new ArrayList<>();
    boolean open;

    void add(List<Integer> values, int line) {
      for (int value : values) {
        if (!open && (value != 0 || all.isEmpty())) {
          all.add(new ArrayList<>());
        }
        open = value != 0;
        if (open) {
          all.get(all.size() - 1).add(new Literal(value, line));
        }
      }
    }
  }

  private SolverOutput(InputText source, Formula formula) {
    this.source = source;
    this.formula = formula;
    lines = new NumberLines(source, "[](){}");
  }

  /** Returns the first assignment, or a MaxSAT solver's last. */
  static List<Literal> assignment(InputText source, Formula formula) {
    return new SolverOutput(source, formula).read();
  }

  private List<Literal> read() {
    while (lines.advance()) {
      line(lines.words());
    }
    List<List<Literal>> answers = marked.all.isEmpty() ? bare.all : marked.all;
    if (refusal > 0 && (answers.isEmpty() || (marked.all.isEmpty() && !satisfied))) {
      throw new InputException(
          source.name, refusal, Code.MODEL, "the solver found no assignment: it says " + status);
    } else if (answers.isEmpty()) {
      return pairs();
    }
    List<Literal> chosen = answers.get(optimising ? answers.size() - 1 : 0);
    int line = chosen.isEmpty() ? 1 : chosen.get(0).line();
    if (answers.size() > 1) {
      source.note(
          line,
          "the "
              + (optimising ? "last" : "first")
              + " of "
              + answers.size()
              + " assignments is read");
    } else if (passed > 0) {
      source.note(line, "the assignment is read from here; " + passed + " other lines are skipped");
    }
    return chosen;
  }

  private void line(List<String> all) {
    List<String> words = all;
    boolean stated = words.get(0).equalsIgnoreCase("s") && words.size() > 1;
    if (stated || STATUS.matcher(words.get(0)).matches()) {
      status(words.get(stated ? 1 : 0).toUpperCase(Locale.ROOT));
      words = words.subList(stated ? 2 : 1, words.size());
      if (words.isEmpty() || words.get(0).equalsIgnoreCase("found")) {
        return;
      }
    }
    if (words.get(0).matches("(?i)(model|solution|assignment|result):?") && words.size() > 2) {
      words = words.subList(words.get(1).equals(":") ? 2 : 1, words.size());
    }
    if (words.get(0).equalsIgnoreCase("v")) {
      marked.add(values(words.subList(1, words.size())), lines.number());
    } else if (words.stream().allMatch(word -> LITERAL.matcher(word).matches())) {
      bare.add(values(words), lines.number());
    } else if (words.get(0).equals("o") && words.size() == 2) {
      optimising = true;
      marked.open = false;
    } else {
      passed++;
    }
  }

  private void status(String said) {
    if (said.startsWith("SAT") || said.startsWith("OPT")) {
      satisfied = true;
    } else {
      refusal = lines.number();
      status = said;
    }
    marked.open = false;
    bare.open = false;
  }

  /** MaxSAT solvers write a bit for each variable, and pseudo-Boolean ones x1 and -x2. */
  private List<Integer> values(List<String> words) {
    List<Integer> values = new ArrayList<>();
    String bits = String.join("", words);
    boolean literals = words.size() > 1 && bits.equals("10");
    if (bits.length() == formula.variables() && bits.matches("[01]+") && !literals) {
      for (int i = 1; i <= bits.length(); i++) {
        values.add(bits.charAt(i - 1) == '1' ? i : -i);
      }
      values.add(0);
      return values;
    }
    for (String word : words) {
      boolean spelt = LITERAL.matcher(word).matches();
      values.add(
          lines.literal(spelt ? word.replace("x", "").replace('~', '-').replace('!', '-') : word));
    }
    return values;
  }

  /** Reads names or numbers with their truth values, or else a truth value for each variable. */
  private List<Literal> pairs() {
    Map<String, Integer> named = new HashMap<>();
    formula.names().forEach(name -> named.put(name, named.size() + 1));
    List<Literal> literals = new ArrayList<>();
    String text = source.text();
    for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
      int group = pair.group(1) == null ? 3 : 1;
      String number = pair.group(group).replaceFirst("^(x|v|var|k!)_?", "");
      int variable =
          named.getOrDefault(
              pair.group(group), number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0);
      if (variable > 0) {
        literals.add(
            new Literal(pair.group(group + 1).matches("(?i)true|1") ? variable : -variable, 1));
      }
    }
    if (literals.isEmpty()) {
      // CryptoMiniSat's binding says True for satisfiable, and None for variable 0.
      Matcher truth = TRUTH.matcher(text).region(Math.max(0, text.indexOf("None")), text.length());
      for (int i = 1; truth.find(); i++) {
        literals.add(new Literal(truth.group().equalsIgnoreCase("true") ? i : -i, 1));
      }
    }
    if (literals.isEmpty()) {
      throw new InputException(source.name, Code.MODEL, "there is no line such as 'v 1 -2 3 0'");
    }
    source.note(1, literals.size() + " truth values are read");
    return literals;
  }
}
