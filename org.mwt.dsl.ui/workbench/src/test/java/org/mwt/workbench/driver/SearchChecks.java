package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.mwt.dsl.ui.jobs.ShownJob;
import org.mwt.engine.geometry.Point;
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
        "Find boundaries shows its progress and can be cancelled", SearchChecks::cancel,
        "Tune Piece takes the options of the command", SearchChecks::options);
  }

  private static void repair(Author author) throws InterruptedException {
    author.type("(41.«1», -0.1)", "4");
    author.awaitCheck();
    String broken = author.text();
    author.selectFirstProblem();
    author.quickFix("Repair piece");
    Ui.awaitText("This moves 1 of 45 points: (41.4, -0.1) to ");
    expectEqual(broken, author.text());
    Ui.await(
        "the preview",
        () ->
            Author.shapes().stream()
                .anyMatch(
                    shape ->
                        shape instanceof Shape.Dots dots
                            && dots.points().equals(List.of(Point.of("41.4", "-0.1")))));
    Ui.press("Apply");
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
  private static void search(Author author) throws InterruptedException {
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

  private static void options(Author author) throws InterruptedException {
    int offset = author.select("«»/** Three periods");
    Ui.run(() -> author.document().replace(offset, 0, END));
    author.select("piece «»easy");
    Ui.choose(Ui.menu("MWT"), "Tune Piece…");
    Ui.awaitDialog("Tune Piece");
    Text decimals =
        Ui.get(
            () ->
                Ui.inPopups(Text.class)
                    .filter(Text::getEditable)
                    .reduce((one, next) -> next)
                    .orElseThrow());
    Text pins =
        Ui.get(
            () ->
                Ui.inPopups(Text.class)
                    .filter(text -> text.getMessage().startsWith("("))
                    .findFirst()
                    .orElseThrow());
    Ui.run(() -> decimals.setText("7"));
    expect(
        Ui.get(
            () ->
                Ui.inPopups(Text.class).anyMatch(text -> text.getText().contains("from 2 to 4"))
                    && !decimals.getShell().getDefaultButton().isEnabled()),
        "a refusal");
    Ui.run(
        () -> {
          decimals.setText("4");
          pins.setText("(33.3, 7.7)");
        });
    Ui.press("OK");
    author.awaitText("(33.3, 7.7)");
    author.expectNoError();
  }

  private static void cancel(Author author) throws InterruptedException {
    search(author);
    String text = author.text();
    expect(Job.getJobManager().find(ShownJob.class).length == 1, "a job");
    Ui.press("Cancel");
    Ui.await("the job to end", () -> Job.getJobManager().find(ShownJob.class).length == 0);
    expectEqual(text, author.text());
  }
}
