package org.mwt.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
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

  /** Lowers a declaration, has the engine analyse it, and reports to the context. */
  @FunctionalInterface
  public interface Analysis {
    /** Returns what was declared, even if it has errors; or throws {@link Abandoned}. */
    DeclaredValue of(Declaration declaration, Context context);
  }

  /**
   * A suggestion costs a pass over all names, so they end once so many names have been compared.
   */
  private static final int MOST_COMPARED = 500_000;

  private final Modules modules;
  private final Analysis analysis;
  private final AnalysisCache cache;
  private final Cancellation cancellation;
  private final Map<Declaration, CheckedDeclaration> done = new HashMap<>();
  private final List<Declaration> underWay = new ArrayList<>();
  private long compared;

  public Checker(
      Modules modules, Analysis analysis, AnalysisCache cache, Cancellation cancellation) {
    this.modules = modules;
    this.analysis = analysis;
    this.cache = cache;
    this.cancellation = cancellation;
  }

  /**
   * Returns a checker that passes over the errors of whatever can still be built on, so that what
   * stands on it is analysed too.
   */
  public Checker lenient(Predicate<DeclaredValue> usable) {
    Analysis lenient =
        (declaration, context) -> {
          Context aside = context.aside();
          Optional<DeclaredValue> value =
              aside.attempt(Nodes.name(declaration), () -> analysis.of(declaration, aside));
          if (value.filter(usable).isEmpty()) {
            aside.fault().ifPresent(context::report);
          }
          return value.orElseThrow(Abandoned::new);
        };
    return new Checker(modules, lenient, cache, cancellation);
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
          context.attempt(Nodes.name(declaration), () -> analysis.of(declaration, context)));
    } finally {
      underWay.remove(underWay.size() - 1);
    }
  }

  /** Returns the declarations being checked, each for the sake of the one before. */
  List<Declaration> underWay() {
    return underWay;
  }

  List<String> candidates(Supplier<List<String>> known) {
    List<String> names = compared < MOST_COMPARED ? known.get() : List.of();
    compared += names.size();
    return names;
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
