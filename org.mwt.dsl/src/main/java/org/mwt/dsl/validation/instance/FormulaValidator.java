package org.mwt.dsl.validation.instance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.scoping.Spelling;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.FindingValidator;
import org.mwt.dsl.xtext.model.ClauseDecl;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.VariableDecl;
import org.mwt.dsl.xtext.model.VariableUse;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Relation;
import org.mwt.engine.gadget.table.Gadget;

/** Numbers a formula's variables, and lowers its clauses. */
public final class FormulaValidator extends FindingValidator {
  @Check
  public void reportFormula(FormulaDecl declaration) {
    report(declaration);
  }

  public static FormulaValue analyse(FormulaDecl declaration, Context context) {
    context.requireDistinct(declaration.getVariables(), VariableDecl::getName, "variable");
    Map<String, Integer> numbers = new LinkedHashMap<>();
    declaration.getVariables().forEach(v -> numbers.putIfAbsent(v.getName(), numbers.size() + 1));
    List<Clause> clauses = new ArrayList<>();
    for (ClauseDecl clause : declaration.getClauses()) {
      List<Integer> literals = new ArrayList<>();
      for (VariableUse use : clause.getLiterals()) {
        if (!declaration.getVariables().isEmpty() && !numbers.containsKey(use.getName())) {
          context.report(unlisted(use, List.copyOf(numbers.keySet())));
        }
        int variable = numbers.computeIfAbsent(use.getName(), name -> numbers.size() + 1);
        literals.add(use.isNegated() ? -variable : variable);
      }
      context
          .attempt(Nodes.location(clause), () -> relation(clause, context))
          .ifPresent(relation -> clauses.add(new Clause(relation, literals, clauses.size() + 1)));
    }
    if (clauses.size() < declaration.getClauses().size()) {
      throw new Abandoned();
    }
    return new FormulaValue(new Formula(numbers.size(), List.copyOf(numbers.keySet()), clauses));
  }

  private static Relation relation(ClauseDecl clause, Context context) {
    if (clause.getGadget() == null) {
      return clause.isExactlyOne() ? Clause.Kind.ONE : Clause.Kind.ANY;
    }
    Link link = new Link(clause, ModelPackage.Literals.CLAUSE_DECL__GADGET);
    Gadget gadget =
        context
            .use(link)
            .gadget()
            .orElseThrow(
                () ->
                    context.abandon(
                        Code.UNRESOLVED,
                        clause,
                        link.name()
                            + " has parameters without defaults; name it with arguments, as in assembly mine = "
                            + link.name()
                            + "(…)"));
    Optional<String> objection =
        Relation.OfGadget.objection(link.name(), gadget, clause.getLiterals().size());
    if (objection.isPresent()) {
      throw context.abandon(Code.UNRESOLVED, clause, objection.get());
    }
    return Relation.OfGadget.of(
        ParsedFile.of(clause.getGadget()).module(), clause.getGadget().getName(), gadget);
  }

  private static LocatedFinding unlisted(VariableUse use, List<String> names) {
    return LocatedFinding.error(
        Code.UNRESOLVED,
        Nodes.name(use),
        use.getName()
            + " is not among the formula's variables; "
            + Spelling.closest(use.getName(), names)
                .map(meant -> "did you mean " + meant + "?")
                .orElse("add it to their list"));
  }
}
