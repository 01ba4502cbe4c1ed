package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Label;
import org.mwt.dsl.ui.tuning.SearchJob;
import org.mwt.engine.picture.scene.Shape;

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

  /** One port: a search that ends at once. */
  private static final String END =
      """
      piece easy {
        in a: small at (0, 0) heading east
        allow L, R
        spread <= 0.00000001
      }

      """;

  private SearchChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "Repair piece mends a moved point", SearchChecks::repair,
        "Find boundaries writes a piece that holds", SearchChecks::find,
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

  /** Adds a piece, starts the search for its boundaries, and returns the text as it was then. */
  private static String start(Author author, String piece) throws InterruptedException {
    int offset = author.select("«»/** Three periods");
    Ui.run(() -> author.document().replace(offset, 0, piece));
    author.awaitCheck();
    String bare = author.text();
    author.selectFirstProblem();
    author.quickFix("Find boundaries");
    return bare;
  }

  private static void find(Author author) throws InterruptedException {
    String bare = start(author, END);
    Ui.await("the boundaries", () -> !author.text().equals(bare));
    author.expectNoError();
    author.undo();
    expectEqual(bare, author.text());
  }

  /** Starts a search, and waits until the Gadget view shows an attempt. */
  static void search(Author author) throws InterruptedException {
    start(author, CROSSING);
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
