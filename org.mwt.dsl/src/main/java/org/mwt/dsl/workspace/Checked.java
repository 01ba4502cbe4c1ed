package org.mwt.dsl.workspace;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.check.Checker;
import org.mwt.dsl.check.Entry;
import org.mwt.dsl.check.ModuleValidator;
import org.mwt.dsl.scope.Modules;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Problem;
import org.mwt.dsl.source.Source;
import org.mwt.dsl.syntax.ParsedFile;

/**
 * One version of a file, checked.
 *
 * @param modules the files as they were for this check
 * @param problems in the order of the text
 */
public record Checked(
    ParsedFile file, Modules modules, List<Entry> entries, List<Problem> problems) {
  static Checked of(ParsedFile file, Checker checker) {
    List<Entry> entries = file.declarations().stream().map(checker::check).toList();
    Set<Location> passedOn = new HashSet<>();
    List<Problem> problems =
        Stream.of(
                file.syntaxErrors().stream(),
                ModuleValidator.check(file, checker.modules()).stream(),
                entries.stream().flatMap(entry -> entry.problems().stream()))
            .flatMap(Function.identity())
            .filter(
                problem ->
                    problem.cause().map(cause -> passedOn.add(cause.location())).orElse(true))
            .sorted(Comparator.comparingInt(problem -> problem.location().range().offset()))
            .toList();
    return new Checked(file, checker.modules(), entries, problems);
  }

  /** Returns the problems of several files, less those that only pass on one of the others. */
  public static List<Problem> problems(List<Checked> files) {
    Set<Source> sources = files.stream().map(Checked::source).collect(Collectors.toSet());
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

  public Source source() {
    return file.source();
  }

  public boolean valid() {
    return problems.stream().noneMatch(Problem::isError);
  }

  public Optional<Entry> entry(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** Returns the last entry that starts at or before an offset, or else the first. */
  public Optional<Entry> entryAt(int offset) {
    return file.declarationAt(offset)
        .flatMap(
            found ->
                entries.stream().filter(entry -> entry.declaration().equals(found)).findFirst())
        .or(() -> entries.stream().findFirst());
  }
}
