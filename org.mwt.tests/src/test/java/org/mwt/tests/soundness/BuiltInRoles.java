package org.mwt.tests.soundness;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.Cancellation;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.formula.Sat;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.reduction.Reduction;
import org.mwt.engine.reduction.plan.RoleLibrary;
import org.mwt.tests.language.Texts;

/** The built-in pieces by their roles, and small formulas that lay each. */
final class BuiltInRoles {
  private static final int FORMULAS_OF_A_KIND = 3;
  private static final Map<String, PieceAnalysis> PIECES =
      Stream.of("mwt.wires", "mwt.compact", "mwt.classic")
          .flatMap(module -> Texts.builtIn(module).entries().stream())
          .flatMap(entry -> entry.subject().flatMap(DeclaredValue::gadget).stream())
          .filter(PieceAnalysis.class::isInstance)
          .collect(Collectors.toMap(Gadget::name, PieceAnalysis.class::cast));
  private static final List<Formula> POOL = pool();
  private static final Map<String, Map<Boolean, List<Formula>>> LAYING = new HashMap<>();

  private BuiltInRoles() {}

  static PieceAnalysis piece(String role) {
    return requireNonNull(PIECES.get(role), role);
  }

  static boolean satisfiable(Formula formula) {
    return Sat.solve(formula, List.of()).isPresent();
  }

  /** Returns one of the smallest formulas that lay a user's own piece for a compact role. */
  static Formula laying(String role, boolean satisfiable, Random random) {
    List<Formula> formulas =
        requireNonNull(LAYING.computeIfAbsent(role, BuiltInRoles::laying).get(satisfiable));
    assertFalse(formulas.isEmpty(), "no formula lays " + role);
    return formulas.get(random.nextInt(Math.min(FORMULAS_OF_A_KIND, formulas.size())));
  }

  private static Map<Boolean, List<Formula>> laying(String own) {
    RoleLibrary library =
        new RoleLibrary() {
          @Override
          public String name() {
            return "compact";
          }

          @Override
          public Optional<Gadget> find(String role) {
            return Optional.ofNullable(PIECES.get(role));
          }

          @Override
          public boolean mayDisplace(String optional, String usual) {
            return !usual.equals(own);
          }
        };
    return POOL.stream()
        .map(formula -> Reduction.of(formula, library, Cancellation.NEVER))
        .filter(reduction -> reduction.filledRoles().contains(own))
        .sorted(Comparator.comparingLong(Reduction::pointCount))
        .map(Reduction::formula)
        .collect(Collectors.partitioningBy(BuiltInRoles::satisfiable));
  }

  private static List<Formula> pool() {
    return Stream.of(
            "1 0",
            "-1 0",
            "1 0 1 0",
            "1 0 -1 0",
            "1 0 2 0",
            "1 2 0",
            "1 2 0 -1 0",
            "1 2 0 -1 0 -2 0",
            "1 0 -1 0 2 0",
            "1 2 3 0",
            "1 2 3 0 1 0 2 0",
            "1 2 3 0 4 0 -4 0",
            "1 2 3 0 -1 2 3 0",
            "1 2 3 0 -1 0 -2 0 -3 0",
            "1 2 0 2 3 0 1 3 0",
            "1 2 0 2 3 0 1 3 0 4 0 -4 0",
            "1 2 3 0 -1 2 3 0 1 -2 3 0",
            "1 2 3 0 -1 2 3 0 1 -2 3 0 4 0 -4 0",
            "1 2 3 0 -1 -2 3 0 1 -2 -3 0")
        .flatMap(clauses -> Stream.of(Formulas.any(clauses), Formulas.one(clauses)))
        .toList();
  }
}
