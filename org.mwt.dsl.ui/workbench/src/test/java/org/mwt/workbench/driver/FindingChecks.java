package org.mwt.workbench.driver;

import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/** Findings come as you type, and go when you undo or take a quick fix. */
final class FindingChecks {
  private FindingChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "typing violates the skeleton", FindingChecks::skeleton,
        "typing misaligns a part", FindingChecks::misalignment,
        "typing makes a breach", FindingChecks::breach,
        "a stale result is never shown", FindingChecks::staleness,
        "a quick fix mends the misalignment", FindingChecks::alignment,
        "a quick fix snaps to the grid", FindingChecks::snapping,
        "a quick fix adds an import", FindingChecks::importing,
        "a quick fix inserts half of W", FindingChecks::neighbourhood,
        "a quick fix writes the claims", FindingChecks::claims);
  }

  private static void skeleton(Author author) throws InterruptedException {
    author.type("(41.1, -«0».1)", "9");
    author.expectError("beta-skeleton (");
    expect(Ui.get(author.editor()::isDirty), "an unsaved text");
    Ui.await("the circle", () -> Author.shapes().stream().anyMatch(Shape.Circle.class::isInstance));
    author.undo();
    author.expectNoError();
    Author.awaitPicture("piece longWire");
    expect(Author.shapes().stream().noneMatch(Shape.Circle.class::isInstance), "the circle to go");
  }

  private static void misalignment(Author author) throws InterruptedException {
    author.type("(54.8, 246.«6»)", "9");
    author.expectError("terminal-misaligned");
    Ui.await("both triangles", () -> faultRings(3) >= 2);
    author.undo();
    author.expectNoError();
  }

  private static void breach(Author author) throws InterruptedException {
    author.type("part top: «inverter»", "wire*4");
    author.expectError("breach");
    Ui.await("the breached part", () -> faultRings(4) >= 1);
    // For Eclipse, the key that replaces a selection is a step of its own.
    author.undo();
    author.undo();
    author.expectNoError();
  }

  private static long faultRings(int corners) {
    return Author.shapes().stream()
        .filter(
            shape ->
                shape instanceof Shape.Polyline ring
                    && ring.ink() == Ink.FAULT
                    && ring.points().size() == corners)
        .count();
  }

  private static void staleness(Author author) throws InterruptedException {
    author.type("(41.1, -«0».1)", "9");
    author.expectError("beta-skeleton");
    Author.awaitPicture("piece longWire");
    author.select("(41.1, -9.1)«»");
    Ui.run(
        () -> {
          author.type(" ");
          expectEqual(List.of(), author.errors());
          expectEqual(List.of(), Author.shapes());
          expectEqual("", Author.cell(0, 2));
        });
    List<String> stale = new ArrayList<>();
    LiveDocument.Follower watcher =
        new LiveDocument.Follower() {
          @Override
          public void withdrawn() {}

          @Override
          public void checked(CheckedFile result) {
            if (!result.source().text().equals(author.text())) {
              stale.add(result.source().text());
            }
          }
        };
    LiveDocument live = Ui.get(() -> LiveDocument.follow(author.document(), watcher));
    // These keys come as checks begin, run and end.
    for (int pause = 0; pause < 50; pause += 7) {
      author.type(" ");
      Thread.sleep(LiveDocument.TYPING_DELAY + pause);
    }
    author.expectError("beta-skeleton");
    Ui.run(() -> live.unfollow(watcher));
    expectEqual(List.of(), stale);
  }

  /** Takes a quick fix at the first error, and expects the text to be as it was saved. */
  private static void mend(Author author, String code, String title) throws InterruptedException {
    author.expectError(code);
    int offset =
        LiveDocument.current(author.document()).orElseThrow().problems().stream()
            .filter(problem -> problem.code().toString().equals(code))
            .findFirst()
            .orElseThrow()
            .location()
            .range()
            .offset();
    Ui.run(() -> author.editor().selectAndReveal(offset, 0));
    String broken = author.text();
    author.quickFix(title);
    Ui.await("the fix", () -> !author.text().equals(broken));
    author.expectNoError();
  }

  private static void alignment(Author author) throws InterruptedException {
    String sound = author.text();
    author.type("(54.8, 246.«6»)", "9");
    mend(author, "terminal-misaligned", "Move");
    expectEqual(sound, author.text());
  }

  private static void snapping(Author author) throws InterruptedException {
    String sound = author.text();
    author.type("(30.7«», -4.9)", "00001");
    mend(author, "off-grid", "Snap");
    expectEqual(sound, author.text());
  }

  private static void importing(Author author) throws InterruptedException {
    author.type("«import mwt.compact»", "\b");
    mend(author, "unresolved", "Import");
  }

  private static void neighbourhood(Author author) throws InterruptedException {
    Ui.run(
        () ->
            author
                .document()
                .set(
                    """
        module example
        import mwt.terminals
        piece period {
          in  a: small at (0, 0) heading east
          out b: small at (27.4, 0) heading east
          allow LL, RR
        }
        """));
    mend(author, "outline", "Insert");
  }

  private static void claims(Author author) throws InterruptedException {
    author.type("RR\n  breach >= 0.«1»2", "9");
    mend(author, "breach", "Write");
  }
}
