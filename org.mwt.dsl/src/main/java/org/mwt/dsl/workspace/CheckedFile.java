package org.mwt.dsl.workspace;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EValidator;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Language;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.validation.FindingDiagnostic;
import org.mwt.dsl.xtext.MwtValidator;

/**
 * One version of a file, checked.
 *
 * @param modules the files as they were for this check
 * @param problems in the order of the text
 */
public record CheckedFile(
    ParsedFile file,
    Modules modules,
    List<CheckedDeclaration> entries,
    List<LocatedFinding> problems) {
  public static CheckedFile of(ParsedFile file, Checker checker) {
    List<CheckedDeclaration> entries = file.declarations().stream().map(checker::check).toList();
    // The validators report what the checker has just found.
    EValidator validator = Language.service(MwtValidator.class);
    Map<Object, Object> context = new HashMap<>(Map.of(Checker.class, checker));
    BasicDiagnostic reported = new BasicDiagnostic();
    validator.validate(file.model(), reported, context);
    file.declarations().forEach(declaration -> validator.validate(declaration, reported, context));
    List<LocatedFinding> problems =
        Stream.concat(
                file.syntaxErrors().stream(),
                reported.getChildren().stream().map(each -> ((FindingDiagnostic) each).finding()))
            .sorted(Comparator.comparingInt(problem -> problem.location().range().offset()))
            .toList();
    return new CheckedFile(file, checker.modules(), entries, problems);
  }

  /** Returns the problems of several files, less those that only pass on one of the others. */
  public static List<LocatedFinding> problems(List<CheckedFile> files) {
    Set<SourceText> sources = files.stream().map(CheckedFile::source).collect(Collectors.toSet());
    return files.stream()
        .flatMap(file -> file.problems().stream())
        .filter(
            problem ->
                problem
                    .cause()
                    .filter(cause -> sources.contains(cause.location().source()))
                    .isEmpty())
        .toList();
  }

  public SourceText source() {
    return file.source();
  }

  public boolean valid() {
    return problems.stream().noneMatch(LocatedFinding::isError);
  }

  public Optional<CheckedDeclaration> entry(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** Returns the last entry that starts at or before an offset, or else the first. */
  public Optional<CheckedDeclaration> entryAt(int offset) {
    return file.declarationAt(offset)
        .flatMap(
            found ->
                entries.stream().filter(entry -> entry.declaration().equals(found)).findFirst())
        .or(() -> entries.stream().findFirst());
  }
}
