package org.mwt.tests.clauses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Relation;
import org.mwt.engine.reduction.Reduction;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.RoleLibrary;

/** Gadgets as clauses, up to the checks of the whole layout. */
class GadgetLayoutTest {
  private static final RoleLibrary AWKWARD = Gadgets.module(Gadgets.AWKWARD);

  private static Reduction checked(Formula formula, RoleLibrary library) {
    return Reduction.of(formula, library, Cancellation.NEVER).check(Cancellation.NEVER).reduction();
  }

  /** The gadget's clause is the second. */
  private static Formula using(Relation.OfGadget relation) {
    List<Integer> literals = IntStream.rangeClosed(1, relation.ports()).boxed().toList();
    return new Formula(
        literals.size(),
        List.of(),
        List.of(new Clause(Clause.Kind.ANY, List.of(1), 1), new Clause(relation, literals, 2)));
  }

  private static void assertRefused(String declarations, String name, Code code, String reason) {
    assertRefused(
        Gadgets.relation(Gadgets.module(declarations), name), Gadgets.COMPACT, code, reason);
  }

  private static void assertRefused(
      Relation.OfGadget relation, RoleLibrary library, Code code, String reason) {
    ReductionException fault =
        assertThrows(ReductionException.class, () -> checked(using(relation), library));
    assertEquals(code, fault.code(), fault::reason);
    assertEquals(OptionalInt.of(2), fault.clause(), fault::reason);
    assertTrue(fault.reason().contains(reason), fault::reason);
  }

  @Test
  void manyGadgetsLieSideBySideOnBothSides() {
    Random random = new Random(1);
    List<Relation> all = new ArrayList<>(List.of(Clause.Kind.values()));
    Gadgets.DESIGNED.forEach(name -> all.add(Gadgets.relation(AWKWARD, name)));
    checked(Gadgets.formula(random, 6, all), AWKWARD);
    for (int round = 0; round < Environment.cases(10, 300); round++) {
      List<Relation> some =
          random.ints(1 + random.nextInt(8), 0, all.size()).mapToObj(all::get).toList();
      Reduction reduction = checked(Gadgets.formula(random, 1 + random.nextInt(20), some), AWKWARD);
      assertEquals(reduction.pointCount(), reduction.points().distinct().count());
    }
  }

  @Test
  void gadgetsThatNobodyDesignedAreLaid() {
    Random random = new Random(2);
    int rounds = Environment.cases(10, 300);
    List<String> refused = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      String declaration = Gadgets.random(random, "g", 1 + round % 7);
      Relation relation = Gadgets.relation(Gadgets.module(declaration), "g");
      Formula formula = Gadgets.formula(random, 8, List.of(relation, relation, relation));
      try {
        assertEquals(3, checked(formula, Gadgets.COMPACT).count("g"));
      } catch (ReductionException fault) {
        assertEquals(OptionalInt.of(1), fault.clause(), declaration + fault.reason());
        refused.add(declaration + fault.reason());
      }
    }
    // Ports can face each other so closely that no wires fit.
    assertTrue(refused.size() <= rounds / 10, () -> String.join("\n", refused));
  }

  @Test
  void aGadgetOfTenThousandPointsIsLaid() {
    Relation.OfGadget clause = Gadgets.relation(Gadgets.module("import mwt.classic"), "clause");
    assertEquals(1, checked(using(clause), Gadgets.COMPACT).count("clause"));
  }

  /** The long way round would take 2,739 of them. */
  @Test
  void aPortOffTheLatticeIsReachedTheShorterWay() {
    Reduction reduction = checked(using(Gadgets.relation(AWKWARD, "extendedWire")), AWKWARD);
    assertEquals(2, reduction.count("extendedWire"));
  }

  @Test
  void wiresFromTwoPortsMayHaveToCross() {
    assertEquals(1, checked(using(Gadgets.relation(AWKWARD, "corner")), AWKWARD).crossings());
  }

  @Test
  void aSpreadAboveHalfTheGapIsTheClausesFault() {
    assertRefused(
        "assembly lax { part p: straight  port a = p.a  port b = p.b  allow LL, LR, RL, RR  spread <= 1 }",
        "lax",
        Code.CLAIM,
        "The fault lies most with lax");
  }

  @Test
  void anEnclosedPortIsRefused() {
    assertRefused(
        """
        assembly ring(side = 12) {
          part tap: leftTap at (0, 0) heading east
          part run1: wire * 4 after tap.b
          part turn1: leftBend after run1.b
          part run2: wire * side after turn1.b
          part turn2: leftBend after run2.b
          part run3: wire * side after turn2.b
          part turn3: leftBend after run3.b
          part run4: wire * side after turn3.b
          part turn4: leftBend after run4.b
          part run5: wire * 4 after turn4.b
          port inside = tap.branch
          allow L, R
        }
        """,
        "ring",
        Code.OVERLAP,
        "clause 2 ring(x1) cannot be laid: no wire finds a way out of ring from its port inside");
  }

  @Test
  void aPortOfAnotherTerminalIsRefused() {
    assertRefused(
        "import mwt.classic", "thickening", Code.TERMINAL_MISMATCH, "has the terminal large");
  }

  @Test
  void aGadgetThatFallsApartIsRefused() {
    assertRefused(
        """
        assembly two {
          part first: sink at (0, 0) heading east
          part second: sink at (0, 274) heading east
          port a = first.a
          port b = second.a
          allow LL, LR, RL, RR
        }
        """,
        "two",
        Code.OUTLINE,
        "do not all hang together");
  }

  @Test
  void aClassicLibraryRefusesGadgets() {
    RoleLibrary classic = Gadgets.library("module own\nimport mwt.classic");
    assertRefused(
        Gadgets.relation(AWKWARD, "xor"), classic, Code.UNRESOLVED, "use a compact library");
  }
}
