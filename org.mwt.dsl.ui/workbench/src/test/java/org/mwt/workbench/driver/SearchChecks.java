package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Label;
import org.mwt.dsl.ui.search.SearchJob;
import org.mwt.engine.scene.Shape;

/** The quick fixes that search for boundaries. */
final class SearchChecks {
  /** Four ports and no boundaries: a search that goes on for long. */
  static final String CROSSING =
      """
      piece hard {
        in  a: small at (0, 0) heading east
        out b: small at (164.4, 0) heading east
        in  c: small at (82.2, -82.2) heading north
        out d: small at (82.2, 82.2) heading north
        allow LLLL, LLRR, RRLL, RRRR
        spread <= 0.00000001
        breach >= 0.12
      }

      """;

  private SearchChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "Repair piece mends a moved point", SearchChecks::repair,
        "Find boundaries shows its progress and can be cancelled", SearchChecks::cancel);
  }

  private static void repair(Author author) throws InterruptedException {
    author.type("(41.«1», -0.1)", "4");
    author.awaitCheck();
    String broken = author.text();
    author.selectFirstProblem();
    author.quickFix("Repair piece");
    Ui.await("the repair", () -> !author.text().equals(broken));
    author.expectNoError();
    author.undo();
    expectEqual(broken, author.text());
  }

  /** Starts a search, and waits until the Gadget view shows an attempt. */
  static void search(Author author) throws InterruptedException {
    int offset = author.select("«»/** Three periods");
    Ui.run(() -> author.document().replace(offset, 0, CROSSING));
    author.awaitCheck();
    author.selectFirstProblem();
    author.quickFix("Find boundaries");
    Ui.await(
        "the margin",
        () -> Ui.inWindow(Label.class).anyMatch(label -> label.getText().contains("margin ~")));
    Ui.await(
        "an attempt",
        () ->
            Author.shapes().stream()
                .anyMatch(shape -> shape instanceof Shape.Dots dots && dots.points().size() > 30));
  }

  private static void cancel(Author author) throws InterruptedException {
    search(author);
    String text = author.text();
    expect(Job.getJobManager().find(SearchJob.class).length == 1, "a job");
    Ui.press("Cancel");
    Ui.await("the job to end", () -> Job.getJobManager().find(SearchJob.class).length == 0);
    expectEqual(text, author.text());
  }
}
