package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.io.table.ReadOptions;
import org.mwt.engine.reduction.folder.Decoding;
import org.mwt.engine.reduction.folder.InstanceFolder;
import org.mwt.tests.cli.Run;

/** An instance's folder, handled through the command line alone. */
public record Folder(Path path) {
  public static final Path PAPER = Environment.root().resolve("examples/paper.cnf");

  public static Folder reduce(Path cnf, Path path, Object... options) {
    List<Object> words = new ArrayList<>(List.of("reduce", cnf, "-o", path));
    words.addAll(List.of(options));
    Run.mwt(words.toArray()).expect(0);
    return new Folder(path);
  }

  /** Reduces a formula whose clauses are all of one kind. */
  public static Folder reduce(Formula formula, Path path, Object... options) throws IOException {
    StringBuilder text =
        new StringBuilder("p cnf " + formula.variables() + " " + formula.clauses().size() + "\n");
    for (Clause clause : formula.clauses()) {
      clause.literals().forEach(literal -> text.append(literal).append(' '));
      text.append("0\n");
    }
    List<Object> words = new ArrayList<>(List.of(options));
    if (formula.clauses().stream().anyMatch(clause -> clause.relation() == Clause.Kind.ONE)) {
      words.add("--one-in-three");
    }
    Path cnf = Files.writeString(path.resolveSibling(path.getFileName() + ".cnf"), text);
    return reduce(cnf, path, words.toArray());
  }

  public static JsonObject json(Run run) {
    return JsonParser.parseString(run.expect(0).out()).getAsJsonObject();
  }

  public Path points() {
    return path.resolve("points.txt");
  }

  /** Returns a place for edges, outside the folder. */
  public Path edges() {
    return path.resolveSibling(path.getFileName() + ".edges");
  }

  public JsonObject manifest() throws IOException {
    return JsonParser.parseString(Files.readString(path.resolve("instance.json")))
        .getAsJsonObject();
  }

  public BigDecimal number(String name) throws IOException {
    return new BigDecimal(manifest().get(name).getAsString());
  }

  /** Solves a copy of the points that has no other file beside it, and returns the weight. */
  public BigDecimal solve() throws IOException {
    Path alone = Files.createTempDirectory(path.getParent(), "alone");
    JsonObject result =
        json(
            Run.mwt(
                "solve", Files.copy(points(), alone.resolve("p.txt")), "-o", edges(), "--json"));
    assertTrue(result.get("optimal").getAsBoolean());
    assertEquals(number("points"), result.get("points").getAsBigDecimal());
    return new BigDecimal(result.get("weight").getAsString());
  }

  public Run verify(Object... options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("verify", points(), edges(), "--threshold", number("threshold")));
    words.addAll(List.of(options));
    return Run.mwt(words.toArray());
  }

  public JsonObject judge(int exit) {
    return JsonParser.parseString(Run.mwt("verify", path, edges(), "--json").expect(exit).out())
        .getAsJsonObject();
  }

  public static void assertBrackets(JsonObject bounds, BigDecimal optimum) {
    assertTrue(
        bounds.get("lowerBound").getAsBigDecimal().compareTo(optimum) <= 0, bounds::toString);
    assertTrue(
        bounds.get("upperBound").getAsBigDecimal().compareTo(optimum) >= 0, bounds::toString);
  }

  /**
   * Asserts that any assignment is encoded with breaches in just the violated clauses, and comes
   * back.
   */
  public void assertViolatingRoundTrip(Formula formula, Assignment assignment) throws IOException {
    List<Integer> violated = formula.violated(assignment);
    Path file = Files.writeString(edges().resolveSibling("model.txt"), assignment.toString());
    JsonObject encoded =
        json(
            Run.mwt(
                "encode", path, "--allow-violations", "--model", file, "-o", edges(), "--json"));
    assertEquals(violated.size(), encoded.get("violations").getAsInt());
    assertEquals(violated.isEmpty(), encoded.get("withinThreshold").getAsBoolean());
    InstanceFolder instance = InstanceFolder.open(path);
    Decoding decoded = instance.decode(instance.edges(edges(), ReadOptions.NONE));
    assertEquals(assignment.toString(), decoded.assignment().orElseThrow().toString());
    assertEquals(
        violated.stream().map(formula::describe).collect(Collectors.toSet()),
        decoded.breaches().stream().map(Decoding.Breach::owner).collect(Collectors.toSet()));
  }

  public Run decode() {
    return Run.mwt("decode", path, edges());
  }

  /** Encodes a model, and asserts that its triangulation is accepted and decodes to it. */
  public void assertRoundTrip(Assignment model) throws IOException {
    Path file = Files.writeString(edges().resolveSibling("model.txt"), "s SATISFIABLE\n" + model);
    Run.mwt("encode", path, "--model", file, "-o", edges()).expect(0);
    verify().expect(0);
    assertEquals(model.toString(), decode().expect(0).out().strip());
  }

  public void assertDecodesToAModelOf(Formula formula) {
    Set<String> words = Set.of(decode().expect(0).out().strip().split(" "));
    assertEquals(formula.variables() + 2, words.size());
    Assignment decoded = new Assignment(formula.variables(), v -> words.contains("" + v));
    assertEquals(List.of(), formula.violated(decoded), formula::toString);
  }

  /** Asserts all that the manifest says of the optimum, and returns whether Sat4j finds a model. */
  public boolean assertTheorem(Formula formula) throws IOException {
    boolean satisfiable = Sat.solve(formula, List.of()).isPresent();
    BigDecimal weight = solve();
    String facts = formula + " weighs " + weight + " with " + manifest();
    assertEquals(satisfiable, weight.compareTo(number("threshold")) <= 0, facts);
    BigDecimal excess = weight.subtract(number("target"));
    BigDecimal lastDigit = new BigDecimal("1e-9");
    if (satisfiable) {
      assertTrue(excess.signum() >= 0, facts);
      assertTrue(excess.compareTo(number("spread").add(lastDigit)) <= 0, facts);
      assertDecodesToAModelOf(formula);
    } else {
      assertTrue(excess.add(lastDigit).compareTo(number("gap")) >= 0, facts);
      String error = decode().expect(1).err();
      assertTrue(error.contains("above the threshold") && error.contains("breached: "), error);
    }
    JsonObject verdict = judge(satisfiable ? 0 : 1);
    assertEquals("proved", verdict.get("optimality").getAsString(), verdict::toString);
    assertEquals(satisfiable, verdict.get("satisfiable").getAsBoolean());
    assertEquals(excess, verdict.get("excess").getAsBigDecimal());
    assertBrackets(verdict, weight);
    return satisfiable;
  }
}
