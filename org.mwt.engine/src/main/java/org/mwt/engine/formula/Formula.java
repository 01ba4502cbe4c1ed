package org.mwt.engine.formula;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A conjunction of clauses over the variables from 1 to {@code variables}.
 *
 * @param given how many variables are the user's; those that a rewriting added are t1, t2, …
 * @param names of the first variables; any further variable v of the user's is called x<i>v</i>
 */
public record Formula(int variables, int given, List<String> names, List<Clause> clauses) {
  public static final int MOST_VARIABLES = 10_000_000;

  private static final int LITERALS_SHOWN = 8;

  public Formula {
    names = List.copyOf(names);
    clauses = List.copyOf(clauses);
  }

  /** Makes a formula whose variables are all the user's. */
  public Formula(int variables, List<String> names, List<Clause> clauses) {
    this(variables, variables, names, clauses);
  }

  /** Returns a formula of unnamed variables, with clauses of one kind. */
  public static Formula of(int variables, Clause.Kind kind, List<List<Integer>> clauses) {
    return new Formula(
        variables,
        List.of(),
        IntStream.range(0, clauses.size())
            .mapToObj(i -> new Clause(kind, clauses.get(i), i + 1))
            .toList());
  }

  public String name(int variable) {
    if (variable <= names.size()) {
      return names.get(variable - 1);
    }
    String name = variable <= given ? "x" + variable : "t" + (variable - given);
    while (names.contains(name)) {
      name += "_";
    }
    return name;
  }

  /** Returns a literal as the language writes it. */
  public String text(int literal) {
    return (literal < 0 ? "!" : "") + name(Math.abs(literal));
  }

  /** Returns a clause as the language writes it, with a gadget's module before its name. */
  public String text(Clause clause) {
    String module = clause.relation() instanceof Relation.OfGadget own ? own.module() + "." : "";
    return module + text(clause, clause.size());
  }

  /** Names a clause for a message, by its number and its first literals. */
  public String describe(int number) {
    return "clause " + number + " " + text(clauses.get(number - 1), LITERALS_SHOWN);
  }

  private String text(Clause clause, int most) {
    return clause.literals().stream()
        .limit(most)
        .map(this::text)
        .collect(
            Collectors.joining(
                ", ", clause.relation() + "(", clause.size() > most ? ", ...)" : ")"));
  }

  /** Returns the numbers, from 1, of the clauses that do not hold. */
  public List<Integer> violated(Assignment assignment) {
    return IntStream.rangeClosed(1, clauses.size())
        .filter(number -> !clauses.get(number - 1).holds(assignment))
        .boxed()
        .toList();
  }

  public long literalCount() {
    return clauses.stream().mapToLong(Clause::size).sum();
  }

  /** Returns a formula with the same names, and perhaps further variables. */
  public Formula with(int newVariables, List<Clause> newClauses) {
    return new Formula(newVariables, given, names, newClauses);
  }

  /** Returns disjunctions with the same models. */
  public List<List<Integer>> disjunctions() {
    return clauses.stream()
        .flatMap(clause -> clause.relation().disjunctions(clause.literals()).stream())
        .toList();
  }

  /** Returns the gadgets' relations that occur, each once. */
  public List<Relation.OfGadget> gadgets() {
    return clauses.stream()
        .map(Clause::relation)
        .filter(Relation.OfGadget.class::isInstance)
        .map(Relation.OfGadget.class::cast)
        .distinct()
        .toList();
  }
}
