package org.mwt.workbench.driver;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.ui.canvas.SceneCanvas;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Scene;

/**
 * Times keystrokes and frames in the running workbench, and watches its memory. The property {@code
 * mwt.only} picks among drag, keys, frames and memory.
 */
final class Benchmark {
  private static final int WARM_UP = 20;
  private static final int MOVES = Integer.getInteger("mwt.moves", 200);

  /** At this zoom each pixel is a place of its own. */
  private static final double SCALE = 31;

  /** The first 500 fill the cache of analyses. */
  private static final int EDITS = 1_500;

  private int serial;

  void run() throws Exception {
    Ui.await("the examples", () -> Ui.page().getActiveEditor() != null);
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Author.project("examples").close(null);
    Author.withNewProject("benchmark");
    Ui.run(() -> Ui.page().closeAllEditors(false));
    IProject project = Author.project("benchmark");
    project.getFile("example.mwt").delete(true, null);

    String only = System.getProperty("mwt.only", "drag keys frames memory");
    if (only.contains("drag")) {
      drag(copy(project, "mwt.wires"), "leftBend");
      drag(copy(project, "mwt.compact"), "crossing");
    }
    if (only.contains("keys")) {
      keys(project);
    }
    if (only.contains("frames")) {
      frames(project);
    }
    if (only.contains("memory")) {
      memory(copy(project, "mwt.wires"));
    }
  }

  /**
   * Leads a point over the pixels beside it, so that no place comes twice. Times from each move of
   * the mouse to the paint of the new picture, by when the table has its new numbers.
   */
  private static void drag(Author author, String piece) throws Exception {
    String passage = freePoint(author, piece);
    author.select("«»" + passage);
    Author.awaitPicture("piece " + piece);
    String[] numbers = passage.substring(1).split(", ", -1);
    Point start = Point.of(numbers[0], numbers[1]);
    SceneCanvas canvas = Author.canvas();
    Ui.run(() -> canvas.look(new Viewport(start.drawX(), start.drawY(), SCALE, 1, 1)));
    Hand.awaitCurrent(author);
    Hand.at(SWT.MouseDown, start, SWT.NONE);
    Viewport view = Ui.get(canvas::viewport);
    double[] times = new double[MOVES];
    Cpu cpu = Cpu.now();
    for (int i = -MOVES / 2; i < MOVES; i++) {
      cpu = i == 0 ? Cpu.now() : cpu;
      int step = i + MOVES / 2;
      List<String> before = costs();
      Scene old = Ui.get(() -> canvas.painted().get(0));
      CompletableFuture<Long> painted = new CompletableFuture<>();
      long began = System.nanoTime();
      Ui.run(
          () -> {
            onPaint(painted, () -> !canvas.painted().get(0).equals(old));
            Ui.mouse(
                canvas,
                SWT.MouseMove,
                view.width() / 2 + 4 + step % 17,
                view.height() / 2 - 8 + step / 17);
          });
      times[Math.max(0, i)] = (painted.get(1, TimeUnit.MINUTES) - began) / 1e6;
      Report.expect(!costs().contains("") && !costs().equals(before), "a new table");
    }
    Report.say(piece + ", a drag: " + summary(times) + cpu.each(MOVES));
    Hand.key(SWT.ESC);
    author.revert();
  }

  private static List<String> costs() {
    return Ui.get(
        () -> Arrays.stream(Author.table().getItems()).map(row -> row.getText(2)).toList());
  }

  /** The nanoseconds of CPU that the process and its UI thread have taken. */
  private record Cpu(long all, long ui) {
    static Cpu now() {
      return new Cpu(
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos(),
          ManagementFactory.getThreadMXBean().getThreadCpuTime(Ui.display().getThread().getId()));
    }

    /** Says how much each event since this has taken, with the compilers and the collector. */
    String each(int events) {
      return "; each takes "
          + (now().all - all) / events / 1_000_000
          + " ms of CPU, "
          + (now().ui - ui) / events / 1_000_000
          + " on the UI thread";
    }
  }

  private void keys(IProject project) throws Exception {
    Author wires = copy(project, "mwt.wires");
    time("leftBend, a point", wires, "piece leftBend", "(45.015, -7.197«»", 60);
    Author compact = copy(project, "mwt.compact");
    time("crossing, a point", compact, "piece crossing", freePoint(compact, "crossing") + "«»", 60);
    Author classic = copy(project, "mwt.classic");
    time("clause, a claim", classic, "assembly clause", "cost RRR in 0.08774 .. 0.08775«»", 60);
    // Each pitch from here on is a wider clause that holds.
    serial = 45;
    String pitch = classic.text().replaceFirst("(?s).*(const pitch = \\d\\d).*", "$1«»");
    time("clause, laid out anew", classic, "assembly clause", pitch, 30);
  }

  /** Opens a copy of a built-in module, whole, so that each keystroke rechecks all of it. */
  private static Author copy(IProject project, String module) throws Exception {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    String text = BuiltIns.module(module).orElseThrow().source().text();
    IFile file = Author.write(project, module + ".mwt", text);
    Ui.settle();
    return Author.opening(file);
  }

  /** Returns a piece's first point that has three or more decimals, without its parenthesis. */
  private static String freePoint(Author author, String piece) {
    Matcher point = Pattern.compile("\\(-?[\\d.]+, -?\\d+\\.\\d{3,}").matcher(author.text());
    Report.expect(point.find(author.text().indexOf("piece " + piece)), "a free point");
    return point.group();
  }

  /**
   * Types digits that the place has not held before, so that no cache has the answer. Returns the
   * time just before the last key. Call this on the UI thread.
   */
  private long edit(Author author, int offset, int old, int digits) {
    String typed = String.format(Locale.ROOT, "%04d", ++serial).substring(4 - digits);
    author.editor().selectAndReveal(offset, old);
    author.type(typed.substring(0, digits - 1));
    long last = System.nanoTime();
    author.type(typed.substring(digits - 1));
    return last;
  }

  /**
   * Retypes the two digits before the cursor, and times from the last key to the paint of the new
   * picture. The findings come before it.
   */
  private void time(String name, Author author, String title, String passage, int count)
      throws Exception {
    int offset = author.select(passage) - 2;
    Author.awaitPicture(title);
    double[] times = new double[count];
    Cpu cpu = Cpu.now();
    for (int i = -WARM_UP; i < count; i++) {
      cpu = i == 0 ? Cpu.now() : cpu;
      CompletableFuture<Long> painted = new CompletableFuture<>();
      long start =
          Ui.get(
              () -> {
                long last = edit(author, offset, 2, 2);
                onPaint(painted);
                return last;
              });
      double time = (painted.get(1, TimeUnit.MINUTES) - start) / 1e6 - LiveDocument.TYPING_DELAY;
      times[Math.max(0, i)] = time;
      Report.expect(!Author.cell(0, 2).isEmpty(), "a whole analysis, with its table");
    }
    serial = 0;
    Report.say(name + ": " + summary(times) + " after the typing delay" + cpu.each(count));
    author.revert();
  }

  private static void onPaint(CompletableFuture<Long> painted) {
    onPaint(painted, () -> true);
  }

  private static void onPaint(CompletableFuture<Long> painted, BooleanSupplier isNew) {
    SceneCanvas canvas = Author.canvas();
    canvas.addListener(
        SWT.Paint,
        new Listener() {
          @Override
          public void handleEvent(Event event) {
            if (canvas.isSettled() && isNew.getAsBoolean()) {
              canvas.removeListener(SWT.Paint, this);
              painted.complete(System.nanoTime());
            }
          }
        });
  }

  /** Pans an assembly of over a million points, at five zooms. */
  private static void frames(IProject project) throws Exception {
    Ui.run(() -> Ui.page().closeAllEditors(false));
    Author author = Author.opening(Author.write(project, "field.mwt", "module field\n"));
    long typed = System.nanoTime();
    Ui.run(() -> author.document().set(field()));
    author.select("assembly «»field");
    Author.awaitPicture("assembly field");
    Report.say(
        "field, checked and drawn in "
            + (System.nanoTime() - typed) / 1_000_000
            + " ms: "
            + Ui.get(
                () ->
                    Ui.within(Author.canvas().getParent(), Label.class)
                        .map(Label::getText)
                        .filter(text -> text.contains("points"))
                        .findFirst()
                        .orElseThrow()));
    for (int zoom = 1; zoom <= 256; zoom *= 4) {
      double[] times = new double[20];
      for (int i = 0; i < times.length; i++) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        long start = System.nanoTime();
        Ui.run(
            () -> {
              Author.canvas().look(Author.canvas().viewport().panned(3, 1));
              onPaint(painted);
            });
        times[i] = (painted.get(1, TimeUnit.MINUTES) - start) / 1e6;
      }
      Report.say("a sharp frame at zoom " + zoom + ": " + summary(times));
      Ui.run(() -> Author.canvas().zoom(4));
    }
    Ui.run(() -> Ui.page().closeAllEditors(false));
  }

  /** Returns a wire that winds to and fro. */
  static String field() {
    return """
        module field
        import mwt.wires
        assembly lap {
          part there: wire * 360 at (0, 0) heading east
          part up: leftBend * 2 after there.b
          part back: wire * 360 after up.b
          part down: rightBend * 2 after back.b
          port a = there.a
          port b = down.b
        }
        assembly field {
          part laps: lap * 98 at (0, 0) heading east
          port a = laps.a
          port b = laps.b
        }
        """;
  }

  private void memory(Author author) throws Exception {
    int offset = author.select("(45.015, -7.«197»");
    Author.awaitPicture("piece leftBend");
    serial = 1_000;
    StringJoiner heaps = new StringJoiner(", ");
    for (int i = 0; i <= EDITS; i++) {
      int old = i == 0 ? 3 : 4;
      CompletableFuture<Long> painted = new CompletableFuture<>();
      Ui.run(
          () -> {
            edit(author, offset, old, 4);
            onPaint(painted);
          });
      painted.get(1, TimeUnit.MINUTES);
      if (i % (EDITS / 6) == 0) {
        System.gc();
        heaps.add(
            (ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20)
                + " MB after "
                + i);
      }
    }
    Report.say("heap in use over distinct edits of leftBend: " + heaps);
  }

  private static String summary(double[] times) {
    Arrays.sort(times);
    return String.format(
        Locale.ROOT,
        "median %.0f ms, 95th percentile %.0f ms (%d times)",
        times[times.length / 2],
        times[(int) Math.ceil(0.95 * times.length) - 1],
        times.length);
  }
}
