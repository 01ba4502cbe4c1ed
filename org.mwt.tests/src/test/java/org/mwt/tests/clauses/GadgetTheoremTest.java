package org.mwt.tests.clauses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.engine.formula.Assignment;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.formula.Relation;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.tests.cli.Run;
import org.mwt.tests.reduction.Folder;

/** Formulas of gadgets, from their source to an optimum that is found from the points alone. */
class GadgetTheoremTest {
  private static final String TWO_FORMULAS =
      """
      module two

      import mwt.compact
      import parts

      formula odd { xor(x, !y, z)  same(y, z) }
      formula plain { any(x, y) }
      """;

  private static final String PARTS =
      "module parts\n\nimport mwt.compact\n\npiece same = straight\n";

  @TempDir private Path scratch;

  private Path source(String name, String declarations, Formula formula) throws IOException {
    String variables =
        IntStream.rangeClosed(1, formula.variables())
            .mapToObj(formula::name)
            .collect(Collectors.joining(", "));
    String clauses =
        formula.clauses().stream()
            .map(clause -> formula.text(clause).replace("own.", ""))
            .collect(Collectors.joining("\n  "));
    return Files.writeString(
        Files.createDirectory(scratch.resolve(name)).resolve("own.mwt"),
        Gadgets.HEADER
            + declarations
            + "formula f {\n  variables %s\n  %s\n}\n".formatted(variables, clauses));
  }

  @Test
  void holdsForSeededFormulas() throws IOException {
    Random random = new Random(3);
    String declarations = Gadgets.AWKWARD + Gadgets.FIVE_PORTS;
    RoleLibrary module = Gadgets.module(declarations);
    List<String> names = new ArrayList<>(Gadgets.DESIGNED);
    names.add("five");
    Set<Boolean> verdicts = new HashSet<>();
    int rounds = Environment.cases(names.size() / 3 + 1, 150);
    for (int round = 0; round < rounds; round++) {
      List<Relation> relations = new ArrayList<>();
      for (int clause = 0; clause < 3; clause++) {
        relations.add(
            Gadgets.relation(module, names.get((round + clause * rounds) % names.size())));
      }
      if (round % 3 == 0) {
        relations.add(Clause.Kind.values()[round % 2]);
      }
      Formula formula = Gadgets.formula(random, 2 + random.nextInt(4), relations);
      verdicts.add(assertTheorem(source("s" + round, declarations, formula), formula));
    }
    assertEquals(2, verdicts.size(), "yes and no must both occur");
  }

  @Test
  void holdsForGadgetsThatNobodyDesigned() throws IOException {
    Random random = new Random(4);
    for (int round = 0; round < Environment.cases(1, 60); round++) {
      String declaration = Gadgets.random(random, "g", 5 - round % 5);
      Relation relation = Gadgets.relation(Gadgets.module(declaration), "g");
      Formula formula = Gadgets.formula(random, 4, List.of(relation, relation));
      Path source = source("r" + round, declaration, formula);
      Run estimate = Run.mwt("reduce", source, "--estimate");
      if (round < 2 || !estimate.err().contains("clause 1 g(")) {
        assertTheorem(source, formula);
      }
    }
  }

  /** The relation is read from the allowed rows here by trying all assignments, not by Sat4j. */
  private static boolean assertTheorem(Path source, Formula formula) throws IOException {
    Folder folder = Folder.reduce(source, source.resolveSibling("instance"));
    List<Assignment> models =
        Formulas.assignments(formula.variables()).stream()
            .filter(assignment -> formula.violated(assignment).isEmpty())
            .toList();
    assertEquals(!models.isEmpty(), folder.assertTheorem(formula));
    if (!models.isEmpty()) {
      // The first model leaves unused variables false, as decode does.
      folder.assertRoundTrip(models.get(0));
    }
    return !models.isEmpty();
  }

  @Test
  void theCnfHasTheFormulasModels() throws IOException {
    Random random = new Random(5);
    RoleLibrary module = Gadgets.module(Gadgets.AWKWARD);
    for (String name : Gadgets.DESIGNED) {
      Formula formula = Gadgets.formula(random, 3, List.of(Gadgets.relation(module, name)));
      Formulas.assertSameTruthTable(formula, Formulas.any(Dimacs.content(formula).asString()));
    }
  }

  @Test
  void theFolderBuildsItselfAgain() throws IOException {
    Path source = Files.writeString(scratch.resolve("two.mwt"), TWO_FORMULAS);
    Files.writeString(scratch.resolve("parts.mwt"), PARTS);
    Folder folder =
        Folder.reduce(source, scratch.resolve("f"), "--formula=odd", "--round-up", "--tsplib");
    assertEquals(2, folder.number("format").intValue());
    assertEquals(PARTS, Files.readString(folder.path().resolve("library.parts.mwt")));
    assertFalse(Files.exists(folder.path().resolve("library.two.mwt")));
    Files.delete(scratch.resolve("parts.mwt"));

    Run built =
        Run.mwt("build", folder.path().resolve("instance.mwt"), "-o", scratch.resolve("out"));
    assertTrue(built.expect(0).err().contains("32-bit"), built::err);
    Path module = scratch.resolve("out/instances.odd");
    for (String file : List.of("points.txt", "circuit.json", "frame.txt")) {
      assertEquals(
          -1, Files.mismatch(folder.path().resolve(file), module.resolve("reduced/" + file)), file);
    }
    assertTrue(Files.readString(module.resolve("given.cnf")).contains("p cnf 3 6"));
    assertTrue(Files.readString(module.resolve("given.svg")).contains(">xor<"));
  }

  @Test
  void theFormulaMustBeClear() throws IOException {
    Path source = Files.writeString(scratch.resolve("two.mwt"), TWO_FORMULAS);
    Path parts = Files.writeString(scratch.resolve("parts.mwt"), PARTS);
    assertFails(2, "has the formulas odd, plain; pick one with --formula", source);
    assertFails(1, "did you mean odd?", source, "--formula=odds");
    assertFails(1, "same is not a formula", source, "--formula=same");
    assertFails(1, "there is no formula in it", parts);
    assertFails(2, "--one-in-three is for DIMACS", source, "--one-in-three");
    assertFails(
        2,
        "--formula is for .mwt",
        Environment.root().resolve("examples/paper.cnf"),
        "--formula=f");
    assertFails(
        1,
        "two.mwt:6:15: error[unresolved]: clause 1 xor(x, !y, z) cannot be laid: a classic library",
        source,
        "--formula=odd",
        "--library=classic");
    Files.writeString(parts, PARTS.replace("straight", "crooked"));
    assertFails(1, "crooked", source, "--formula=odd");
  }

  private static void assertFails(int exit, String message, Object... arguments) {
    List<Object> words = new ArrayList<>(List.of("reduce", "--estimate"));
    words.addAll(List.of(arguments));
    String err = Run.mwt(words.toArray()).expect(exit).err();
    assertTrue(err.contains(message), err);
  }
}
