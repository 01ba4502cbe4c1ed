package org.mwt.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.mwt.dsl.source.FindingText;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.finding.Code;

/**
 * Checks each file under {@code cases/}, with the imports beside it. A comment such as {@code //
 * ^^^ error[code]: part of the message} expects a finding on the line above, with exactly the
 * marked range if there are marks. Any other finding fails the case.
 */
class CasesTest {
  private static final Pattern EXPECTATION =
      Pattern.compile("\\s*//\\s*(\\^*)\\s*((?:error|warning)\\[[a-z-]+\\]):?\\s*(.*)");
  private static final Path CASES =
      Environment.root().resolve("org.mwt.tests/src/test/resources/cases");

  private record Expected(int line, int column, int length, String kind, String message) {
    boolean metBy(LocatedFinding problem) {
      Location at = problem.location();
      int lengthInLine = at.text().lines().findFirst().orElse("").length();
      return at.line() == line
          && (length == 0 || (at.column() == column && lengthInLine == length))
          && kind.equals(problem.severity() + "[" + problem.code() + "]")
          && problem.message().contains(message);
    }
  }

  private static List<Expected> expectations(String text) {
    List<Expected> expected = new ArrayList<>();
    List<String> lines = text.lines().toList();
    int subject = 0;
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = EXPECTATION.matcher(lines.get(i));
      if (comment.matches()) {
        expected.add(
            new Expected(
                subject,
                comment.start(1) + 1,
                comment.group(1).length(),
                comment.group(2),
                comment.group(3)));
      } else {
        subject = i + 1;
      }
    }
    return expected;
  }

  @TestFactory
  Stream<DynamicTest> findingsAreAsTheCommentsSay() throws IOException {
    Workspace analyses = new Workspace();
    return SourceFiles.find(List.of(CASES)).stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    CASES.relativize(file).toString(), () -> check(file, analyses.copy())));
  }

  private static void check(Path file, Workspace workspace) throws IOException {
    SourceText source = SourceText.read(file);
    workspace.put(source);
    Neighbours.addImported(workspace, Path::toString);
    CheckedFile checked = workspace.check(source.name(), Cancellation.NEVER);
    List<LocatedFinding> unexpected = new ArrayList<>(checked.problems());
    List<String> faults = new ArrayList<>();
    for (Expected expected : expectations(source.text())) {
      unexpected.stream()
          .filter(expected::metBy)
          .findFirst()
          .ifPresentOrElse(unexpected::remove, () -> faults.add("missing: " + expected));
    }
    unexpected.forEach(problem -> faults.addAll(FindingText.of(problem)));
    assertTrue(faults.isEmpty(), () -> "\n" + String.join("\n", faults));
    for (CheckedDeclaration entry : checked.entries()) {
      entry
          .subject()
          .filter(subject -> subject.scene().isPresent())
          .ifPresent(
              subject ->
                  entry
                      .problems()
                      .forEach(
                          problem ->
                              assertTrue(
                                  subject.scene(problem.witness()).isPresent(),
                                  problem::toString)));
    }
  }

  @Test
  void everyCodeHasACase() throws IOException {
    Set<String> untested =
        Arrays.stream(Code.values())
            .filter(Code::concernsSource)
            .map(code -> "error[" + code + "]")
            .collect(Collectors.toCollection(TreeSet::new));
    for (Path file : SourceFiles.find(List.of(CASES))) {
      expectations(SourceText.read(file).text())
          .forEach(expected -> untested.remove(expected.kind()));
    }
    assertEquals(Set.of(), untested);
  }
}
