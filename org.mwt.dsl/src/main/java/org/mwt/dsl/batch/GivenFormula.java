package org.mwt.dsl.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.instance.FormulaValue;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.engine.finding.Code;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Dimacs;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.reduction.plan.ReductionException;

/**
 * The formula that a user asks to reduce, from a DIMACS file or from one in the language.
 *
 * @param title what its instance is called
 * @param declaration present if it is written in the language
 */
public record GivenFormula(
    Formula formula, String title, Path file, Optional<FormulaDecl> declaration) {
  /** Reads a DIMACS file, after which the instance is named. */
  public static GivenFormula dimacs(Path file, Clause.Kind kind, Consumer<String> warnings)
      throws IOException {
    Dimacs dimacs = Dimacs.read(file, kind);
    dimacs.warnings().forEach(warnings);
    String title = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return new GivenFormula(dimacs.formula(), title, file, Optional.empty());
  }

  /**
   * Checks a formula of a file that is among the loaded ones, with the gadgets that it names. An
   * error in them is reported, and then is an {@link InputException}.
   *
   * @param name may be absent if the file has only one formula
   */
  public static GivenFormula declared(
      LoadedFiles loaded, Path file, Optional<String> name, Consumer<LocatedFinding> report)
      throws IOException {
    ParsedFile parsed = parsed(loaded, file);
    requireNoError(parsed.syntaxErrors(), file, report);
    String wanted = name.orElseGet(() -> onlyFormula(parsed, file));
    NamedDeclaration named =
        NamedDeclaration.check(
            new LoadedFiles(loaded.workspace(), loaded.modules(), List.of(parsed)),
            file.toString(),
            wanted);
    requireNoError(named.findings(), file, report);
    named.findings().forEach(report);
    CheckedDeclaration entry = named.entry().orElseThrow();
    if (!(entry.declaration() instanceof FormulaDecl declaration)) {
      throw new InputException(file.toString(), Code.UNRESOLVED, wanted + " is not a formula");
    }
    Formula formula = ((FormulaValue) entry.subject().orElseThrow()).formula();
    return new GivenFormula(formula, declaration.getName(), file, Optional.of(declaration));
  }

  private static ParsedFile parsed(LoadedFiles loaded, Path file) throws IOException {
    for (ParsedFile parsed : loaded.modules().files()) {
      Optional<Path> path = parsed.source().path();
      if (path.isPresent() && Files.isSameFile(path.get(), file)) {
        return parsed;
      }
    }
    throw new UsageException(file + " is a folder; name one file in it");
  }

  private static void requireNoError(
      List<LocatedFinding> findings, Path file, Consumer<LocatedFinding> report) {
    Optional<LocatedFinding> error = findings.stream().filter(LocatedFinding::isError).findFirst();
    if (error.isPresent()) {
      findings.forEach(report);
      throw new InputException(file.toString(), error.get().code(), "the formula cannot be read");
    }
  }

  private static String onlyFormula(ParsedFile parsed, Path file) {
    List<String> names =
        parsed.declarations().stream()
            .filter(FormulaDecl.class::isInstance)
            .map(Declaration::getName)
            .toList();
    if (names.isEmpty()) {
      throw new InputException(
          file.toString(),
          Code.UNRESOLVED,
          "there is no formula in it; declare one, as in formula f { any(x, !y) }");
    } else if (names.size() > 1) {
      throw new UsageException(
          file + " has the formulas " + String.join(", ", names) + "; pick one with --formula");
    }
    return names.get(0);
  }

  /** Returns the error for the user, at the clause if the fault is one clause's. */
  public InputException blame(ReductionException fault) {
    if (declaration.isEmpty() || fault.clause().isEmpty()) {
      return new InputException(file.toString(), fault.code(), fault.reason());
    }
    Location place =
        Nodes.location(declaration.get().getClauses().get(fault.clause().getAsInt() - 1));
    return new InputException(
        place.source().name() + ":" + place.line() + ":" + place.column(),
        fault.code(),
        fault.reason());
  }
}
