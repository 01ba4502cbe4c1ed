package org.mwt.tests.soundness;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Solution;
import org.mwt.engine.solve.Solver;
import org.mwt.tests.language.Texts;

/** A module with pieces of its own and an instance for each of some formulas, as check sees it. */
record OwnLibrary(String text, List<Formula> formulas, CheckedFile checked) {
  private static final BigDecimal LAST_DIGIT = new BigDecimal("1e-9");

  static String module(String base, String pieces) {
    return "module own\nimport mwt.terminals\nimport " + base + "\n" + pieces;
  }

  static OwnLibrary check(String module, List<Formula> formulas) {
    StringBuilder text = new StringBuilder(module);
    for (int i = 0; i < formulas.size(); i++) {
      Formula formula = formulas.get(i);
      text.append("formula f" + i + " {\n");
      formula.clauses().forEach(clause -> text.append("  " + formula.text(clause) + "\n"));
      text.append("}\ninstance i" + i + " = reduce f" + i + " with own\n");
    }
    return new OwnLibrary(text.toString(), formulas, Texts.check(text.toString()));
  }

  List<LocatedFinding> errors() {
    return checked.problems().stream().filter(LocatedFinding::isError).toList();
  }

  /**
   * Solves each instance that has no error, from its points alone, and holds the weight against
   * Sat4j and the instance's numbers. Returns the circuit of each.
   */
  List<String> assertTheorem() throws IOException {
    List<String> circuits = new ArrayList<>();
    for (int i = 0; i < formulas.size(); i++) {
      Optional<DeclaredValue> instance = checked.entry("i" + i).orElseThrow().subject();
      if (instance.isPresent()) {
        Map<String, Content> files = instance.get().files("i", Cancellation.NEVER);
        assertBounds(
            solve(read(files, "points.txt")),
            JsonParser.parseString(read(files, "instance.json")).getAsJsonObject(),
            BuiltInRoles.satisfiable(formulas.get(i)));
        circuits.add(read(files, "circuit.json"));
      }
    }
    return circuits;
  }

  BigDecimal gap(int instance) {
    return checked.entry("i" + instance).orElseThrow().subject().orElseThrow().facts().stream()
        .filter(fact -> fact.label().equals("gap"))
        .map(fact -> new BigDecimal(fact.value()))
        .findFirst()
        .orElseThrow();
  }

  private static String read(Map<String, Content> files, String name) throws IOException {
    StringWriter text = new StringWriter();
    requireNonNull(files.get("i/" + name)).writeTo(text);
    return text.toString();
  }

  private static Solution solve(String points) {
    List<String[]> lines = points.lines().map(line -> line.split(" ")).toList();
    IntFunction<BigDecimal[]> column =
        i -> lines.stream().map(line -> new BigDecimal(line[i])).toArray(BigDecimal[]::new);
    Solution solution = new Solver().solve(Problem.of(column.apply(0), column.apply(1)));
    assertTrue(solution.optimal(), "the solver gave up");
    assertEquals(lines.size(), solution.pointCount());
    return solution;
  }

  private static void assertBounds(Solution optimum, JsonObject numbers, boolean satisfiable) {
    Function<String, BigDecimal> number = key -> numbers.get(key).getAsBigDecimal();
    String facts = "the optimum " + optimum.weight(9) + " against " + numbers;
    assertEquals(satisfiable, optimum.compareWeight(number.apply("threshold")) <= 0, facts);
    BigDecimal target = number.apply("target");
    BigDecimal least = satisfiable ? target : target.add(number.apply("gap"));
    assertTrue(optimum.compareWeight(least.subtract(LAST_DIGIT)) >= 0, facts);
    BigDecimal most = target.add(number.apply("spread")).add(LAST_DIGIT);
    assertEquals(satisfiable, optimum.compareWeight(most) <= 0, facts);
  }
}
