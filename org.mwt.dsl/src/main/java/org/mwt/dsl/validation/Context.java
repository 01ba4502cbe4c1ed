package org.mwt.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.Definition;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.geometry.OffGridException;

/** What a validator works with while it checks one declaration. */
public final class Context {
  private static final int MOST_PROBLEMS = 50;

  private final Checker checker;
  private final Declaration declaration;
  private final List<LocatedFinding> problems = new ArrayList<>();
  private Optional<LocatedFinding> fault = Optional.empty();

  Context(Checker checker, Declaration declaration) {
    this.checker = checker;
    this.declaration = declaration;
  }

  public Modules modules() {
    return checker.modules();
  }

  public AnalysisCache cache() {
    return checker.cache();
  }

  public Cancellation cancellation() {
    return checker.cancellation();
  }

  /** Returns the error for an unknown name, with the closest known one or else some advice. */
  public LocatedFinding misspelt(
      Location place, String message, Supplier<List<String>> known, String advice) {
    return ModuleValidator.misspelt(place, message, checker.candidates(known), advice);
  }

  /** Reports a problem. With too many, the check of this declaration ends. */
  public void report(LocatedFinding problem) {
    if (problems.stream()
        .noneMatch(
            p ->
                p.location().equals(problem.location())
                    && p.code() == problem.code()
                    && p.severity() == problem.severity())) {
      problems.add(problem);
    }
    if (problem.isError() && fault.isEmpty()) {
      fault = Optional.of(problem);
    }
    if (problems.size() > MOST_PROBLEMS && failed()) {
      throw new Abandoned();
    }
  }

  /** Reports an error, and returns the exception that gives the declaration up. */
  public Abandoned abandon(LocatedFinding problem) {
    report(problem);
    return new Abandoned();
  }

  public Abandoned abandon(Code code, EObject at, String message) {
    return abandon(LocatedFinding.error(code, Nodes.location(at), message));
  }

  /**
   * Gives up because something that is used has an error. Within one file, the error is shown once;
   * from another file it is passed on to the use.
   */
  public Abandoned dependOn(LocatedFinding error, Location use, String what) {
    if (fault.isEmpty()) {
      fault = Optional.of(error);
    }
    if (!error.location().source().equals(use.source())) {
      report(error.passedOn(use, what));
    }
    return new Abandoned();
  }

  /** Returns a context for the same declaration whose problems stay out of this one. */
  public Context aside() {
    return new Context(checker, declaration);
  }

  /** Returns the first error so far, of the declaration or of something that it uses. */
  public Optional<LocatedFinding> fault() {
    return fault;
  }

  public boolean failed() {
    return fault.isPresent();
  }

  /** Gives the declaration up if it has an error so far. */
  public void requireNoError() {
    if (failed()) {
      throw new Abandoned();
    }
  }

  /**
   * Runs a step whose failure need not stop the others. Limits that it meets are errors at a place.
   */
  public <T> Optional<T> attempt(Location place, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (Abandoned reported) {
      return Optional.empty();
    } catch (LimitException limit) {
      report(LocatedFinding.error(Code.LIMIT, place, limit.reason()));
    } catch (OffGridException offGrid) {
      report(LocatedFinding.error(Code.OFF_GRID, place, String.valueOf(offGrid.getMessage())));
    }
    return Optional.empty();
  }

  /** Returns what a cross-reference leads to, or says why it leads nowhere. */
  public Definition resolve(Link link) {
    return new Resolution(this, link).target();
  }

  /** Returns the module that a cross-reference names, or gives some advice. */
  public ParsedFile module(Link link, String advice) {
    return link.target()
        .map(ParsedFile::of)
        .orElseThrow(
            () ->
                abandon(
                    misspelt(
                        link.location(),
                        "there is no module " + link.name(),
                        modules()::names,
                        advice)));
  }

  /** Returns the value of the declaration that a cross-reference names, if it is free of errors. */
  public DeclaredValue use(Link link) {
    return use(link::location, (Declaration) resolve(link));
  }

  /** Returns the subject of a declaration that is used at an element, if it is free of errors. */
  public DeclaredValue use(EObject at, Declaration used) {
    return use(() -> Nodes.location(at), used);
  }

  private DeclaredValue use(Supplier<Location> at, Declaration used) {
    List<Declaration> chain = checker.underWay();
    if (chain.contains(used)) {
      String path =
          chain.subList(chain.indexOf(used), chain.size()).stream()
              .map(d -> d.getName() + " → ")
              .collect(Collectors.joining());
      throw abandon(
          LocatedFinding.error(
              Code.CYCLE,
              at.get(),
              used.getName() + " is made from itself: " + path + used.getName()));
    }
    if (chain.size() >= Checker.DEEPEST && !checker.isDone(used)) {
      throw abandon(
          LocatedFinding.error(
              Code.LIMIT,
              at.get(),
              "at most "
                  + Checker.DEEPEST
                  + " declarations can stand on each other; declare each before its use"));
    }
    CheckedDeclaration entry = checker.check(used);
    if (entry.fault().isPresent()) {
      throw dependOn(entry.fault().get(), at.get(), used.getName());
    }
    return entry.subject().orElseThrow();
  }

  /** Reports each element that has the name of an earlier one; {@code what} is their kind. */
  public <T extends EObject> void requireDistinct(
      List<T> elements, Function<T, String> name, String what) {
    Map<String, T> seen = new HashMap<>();
    for (T element : elements) {
      T earlier = seen.putIfAbsent(name.apply(element), element);
      if (earlier != null) {
        report(
            LocatedFinding.error(
                    Code.DUPLICATE,
                    Nodes.name(element),
                    "there is already a " + what + " " + name.apply(element) + "; rename one")
                .relatedTo(Nodes.name(earlier)));
      }
    }
  }

  CheckedDeclaration entry(Optional<DeclaredValue> subject) {
    return new CheckedDeclaration(declaration, subject, List.copyOf(problems), fault);
  }
}
