package org.mwt.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Cancellation;

/**
 * One check of a fixed set of files, on one thread. Each declaration is checked once, on demand.
 */
public final class Checker {
  /** The longest chain of declarations that stand on each other. */
  public static final int DEEPEST = 64;

  private final Modules modules;
  private final Validator validator;
  private final AnalysisCache cache;
  private final Cancellation cancellation;
  private final Map<Declaration, CheckedDeclaration> done = new HashMap<>();
  private final List<Declaration> underWay = new ArrayList<>();

  public Checker(
      Modules modules, Validator validator, AnalysisCache cache, Cancellation cancellation) {
    this.modules = modules;
    this.validator = validator;
    this.cache = cache;
    this.cancellation = cancellation;
  }

  public CheckedDeclaration check(Declaration declaration) {
    CheckedDeclaration entry = done.get(declaration);
    if (entry == null) {
      cancellation.check();
      Optional<LocatedFinding> syntax = ParsedFile.of(declaration).syntaxError(declaration);
      entry =
          syntax.isPresent()
              ? new CheckedDeclaration(declaration, Optional.empty(), List.of(), syntax)
              : validate(declaration);
      done.put(declaration, entry);
    }
    return entry;
  }

  private CheckedDeclaration validate(Declaration declaration) {
    Context context = new Context(this, declaration);
    underWay.add(declaration);
    try {
      return context.entry(
          context.attempt(Nodes.name(declaration), () -> validator.check(declaration, context)));
    } finally {
      underWay.remove(underWay.size() - 1);
    }
  }

  /** Returns the declarations being checked, each for the sake of the one before. */
  List<Declaration> underWay() {
    return underWay;
  }

  boolean isDone(Declaration declaration) {
    return done.containsKey(declaration);
  }

  public Modules modules() {
    return modules;
  }

  AnalysisCache cache() {
    return cache;
  }

  Cancellation cancellation() {
    return cancellation;
  }
}
