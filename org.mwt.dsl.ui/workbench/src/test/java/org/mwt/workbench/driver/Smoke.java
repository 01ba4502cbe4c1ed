package org.mwt.workbench.driver;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.mwt.dsl.ui.jobs.ShownJob;

/**
 * The checks of the editor, the builder and the views. Each begins with the saved example. The
 * property {@code mwt.only} picks some by a regular expression.
 */
final class Smoke {
  /** One check. */
  interface Case {
    void run(Author author) throws Exception;
  }

  void run() throws Exception {
    if (System.getProperty("mwt.examples") != null) {
      Report.check(
          "the examples are open and sound",
          () -> {
            Ui.await("an example in an editor", () -> Ui.page().getActiveEditor() != null);
            Ui.awaitText("Welcome to MWT");
            Ui.settle();
            Report.expectEqual(List.of(), BuilderChecks.errors(Author.project("examples")));
            Ui.run(() -> Ui.page().closeAllEditors(false));
            Author.project("examples").close(null);
          });
      Report.check("every entry of the Help menu does something", WorkbenchChecks::helpMenu);
    }
    Author author = Author.withNewProject("smoke");
    author.expectNoError();
    for (Map<String, Case> cases :
        List.of(
            FindingChecks.all(),
            ViewChecks.all(),
            EditorChecks.all(),
            BuilderChecks.all(),
            SearchChecks.all(),
            StudioChecks.all(),
            ExplanationChecks.all(),
            JobChecks.all(),
            WorkbenchChecks.all())) {
      for (Map.Entry<String, Case> next : new TreeMap<>(cases).entrySet()) {
        if (!Pattern.compile(System.getProperty("mwt.only", "")).matcher(next.getKey()).find()) {
          continue;
        }
        Report.check(next.getKey(), () -> next.getValue().run(author));
        Ui.closePopups();
        Ui.run(ShownJob::dismiss);
        Ui.run(() -> Ui.page().activate(author.editor()));
        author.revert();
      }
    }
  }
}
