package org.mwt.dsl.validation.instance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.Cancellation;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.NormalForm;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.reduction.embedding.Embedder;
import org.mwt.engine.reduction.embedding.EmbeddingDrawing;

/** A formula. Its variables are numbered as they are listed, or else as they first occur. */
public record FormulaValue(Formula formula) implements DeclaredValue {
  /** A larger formula is not drawn, since the search for an embedding could take seconds. */
  private static final int MOST_DRAWN_CLAUSES = 60;

  @Override
  public List<Fact> facts() {
    return List.of(
        new Fact("variables", Decimals.grouped(formula.variables())),
        new Fact("clauses", Decimals.grouped(formula.clauses().size())));
  }

  /** Draws a small formula's rectilinear embedding, if it has one. */
  @Override
  public Optional<Scene> scene() {
    if (formula.literalCount() > 3 * MOST_DRAWN_CLAUSES || formula.clauses().isEmpty()) {
      return Optional.empty();
    }
    return Embedder.embed(NormalForm.of(formula)) instanceof Embedder.Found found
        ? Optional.of(EmbeddingDrawing.of(found.embedding()).scene())
        : Optional.empty();
  }

  /** Gives a SAT solver the formula, with the numbering that {@code mwt encode} expects back. */
  @Override
  public Map<String, Content> files(String name, Cancellation cancellation) {
    return Map.of(
        name + ".cnf",
        out -> {
          for (int variable = 1; variable <= formula.variables(); variable++) {
            out.write("c " + variable + " " + formula.name(variable) + "\n");
          }
          Dimacs.content(formula).writeTo(out);
        });
  }
}
