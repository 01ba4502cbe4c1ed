package org.mwt.dsl.ui.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;

/** Each step of the tutorial has the finding that it tells of, and its remedy works. */
class LessonTest {
  private static final Workspace WORKSPACE = new Workspace();

  private static CheckedFile check(String text) {
    WORKSPACE.put(SourceText.of("lesson.mwt", text));
    return WORKSPACE.check("lesson.mwt", Cancellation.NEVER);
  }

  private static String findings(String text) {
    return check(text).problems().stream()
        .map(problem -> problem.code().toString())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "JOIN, terminal-open",
    "CLAIM, claim",
    "ROUTE, terminal-misaligned",
    "PARADOX, breach",
    "BUILD, limit",
    "DRAW, claim",
    "SOLVE, ''"
  })
  void aLessonBeginsWithItsFinding(Lesson lesson, String code) {
    assertEquals(code, findings(lesson.text()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CLAIM | allow LR, RL | allow LR, RL spread <= 0.000001",
        "PARADOX | flip: inverter | flip: straight",
        "DRAW | (24.7, 12) | (24.7, 11.2)"
      })
  void whatALessonSaysToWriteMendsIt(Lesson lesson, String old, String written) {
    assertEquals("", findings(lesson.text().replace(old, written)));
  }

  @ParameterizedTest
  @CsvSource({"JOIN", "ROUTE"})
  void theQuickFixOfALessonMendsIt(Lesson lesson) {
    CheckedFile checked = check(lesson.text());
    assertEquals(
        "",
        findings(
            TextEdit.apply(
                lesson.text(), QuickFixes.of(checked, checked.problems().get(0)).get(0).edits())));
  }
}
