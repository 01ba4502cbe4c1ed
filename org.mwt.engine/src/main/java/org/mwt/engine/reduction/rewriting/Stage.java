package org.mwt.engine.reduction.rewriting;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.EmbeddingCheck;

/**
 * The steps from a rectilinear formula to a connected one of positive 1-in-3 clauses. After each,
 * the models, cut down to the earlier variables, are the earlier models, and no clauses cross. An
 * inequality x ≠ y is written as the clause one(x, y), and an equality is two of them.
 */
public enum Stage {
  /** The normal form, as it was embedded. */
  EMBEDDED,
  /** No disjunction has fewer than three literals. */
  SHORT_CLAUSES,
  /** No literal is negated: variables have become chains of inequalities. */
  NEGATIONS,
  /** No disjunction is left. */
  DISJUNCTIONS,
  /** No inequality is left. */
  INEQUALITIES,
  /** There is a clause, and a path of clauses joins any two variables. */
  CONNECTED;

  /** Returns the embedding after each stage, all of them checked. */
  public static Map<Stage, Embedding> rewrite(Embedding embedding) {
    Row row = new Row(embedding);
    Rewriter rewriter = new Rewriter(row);
    Map<Stage, Embedding> results = new EnumMap<>(Stage.class);
    for (Stage stage : values()) {
      switch (stage) {
        case EMBEDDED -> {}
        case SHORT_CLAUSES -> rewriter.shortClauses();
        case NEGATIONS -> rewriter.negations();
        case DISJUNCTIONS -> rewriter.disjunctions();
        case INEQUALITIES -> rewriter.inequalities();
        case CONNECTED -> rewriter.connect();
      }
      Embedding result = row.embedding();
      Optional<String> fault = EmbeddingCheck.fault(result);
      if (fault.isPresent()) {
        throw new IllegalStateException("after stage " + stage + ", " + fault.get());
      }
      results.put(stage, result);
    }
    return results;
  }

  /** Returns the fewest 1-in-3 clauses that a clause of the normal form becomes. */
  public static long leastClauses(Clause clause) {
    if (clause.relation() == Clause.Kind.ONE || clause.size() == 2) {
      return 1;
    }
    // The disjunction gadget has four clauses, and three inequalities of four clauses each.
    return clause.size() == 1 ? 3 : 16;
  }

  /** Returns the name that the stage's files have. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
