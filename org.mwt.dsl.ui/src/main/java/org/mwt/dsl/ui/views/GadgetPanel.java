package org.mwt.dsl.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.AssemblyBoard;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.LegendStrip;
import org.mwt.dsl.ui.canvas.SceneCanvas;
import org.mwt.dsl.ui.jobs.JobReport;
import org.mwt.dsl.ui.jobs.SavedFiles;
import org.mwt.dsl.ui.jobs.ShownJob;
import org.mwt.dsl.ui.live.Postponed;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;

/** The Gadget view's content: a heading, the picture with its legend, and a caption. */
final class GadgetPanel implements Focus.Viewer {
  private static final int CAPTION_LINES = 3;
  private static final int FACT_LINES = 2;
  private static final String STALE = "Stale: this is the last picture before the error.";
  private static final String NO_PICTURE = "There is no picture until the error is mended.";

  private final Label title;
  private final Label facts;
  private final SceneCanvas canvas;
  private final LegendStrip legend;
  private final StyledText caption;
  private final Editing editing = new Editing(this);
  private final Postponed click = new Postponed();
  private final Action grid;
  private final Action previousOptimum;
  private final Action nextOptimum;
  private final Focus focus;
  private KeyedPicture picture = KeyedPicture.NONE;

  /** The key of the declaration that the picture is of, and that of the one at the cursor. */
  private String drawn = "";

  private String focused = "";
  private String idle = "";

  /** The finding whose witness is to fill the view when it is next shown. */
  private @Nullable LocatedFinding sought;

  GadgetPanel(Composite parent, IWorkbenchPage page) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite heading = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 2).applyTo(heading);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);
    wide.applyTo(heading);
    title = new Label(heading, SWT.NONE);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    facts = new Label(heading, SWT.WRAP);
    JobStrip strip = new JobStrip(parent);
    canvas = new SceneCanvas(parent, editing);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    legend = new LegendStrip(parent);
    caption = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    caption.setAlwaysShowScrollBars(false);
    caption.setMargins(8, 4, 8, 4);
    caption.setCaret(null);
    // The heights are fixed, so that the picture does not jump under the mouse when a finding
    // comes.
    int line = caption.getLineHeight();
    wide.applyTo(title);
    wide.copy().hint(100, FACT_LINES * line).applyTo(facts);
    wide.copy().hint(SWT.DEFAULT, line + 6).applyTo(legend);
    wide.copy().hint(SWT.DEFAULT, CAPTION_LINES * line).applyTo(caption);
    grid = new Action("Snap to the Grid (G)", IAction.AS_CHECK_BOX) {};
    grid.addPropertyChangeListener(event -> canvas.setGrid(grid.isChecked()));
    previousOptimum = Plugin.action("Previous Tied Optimum ([)", () -> focus().stepOptimum(-1));
    nextOptimum = Plugin.action("Next Tied Optimum (])", () -> focus().stepOptimum(1));
    focus = Focus.join(page, this, parent);
    ShownJob.watch(
        parent,
        () -> {
          strip.update();
          if (!drawJob()) {
            focus.content().ifPresentOrElse(this::show, () -> clear(idle));
          }
        });
  }

  Focus focus() {
    return focus;
  }

  SceneCanvas canvas() {
    return canvas;
  }

  Editing editing() {
    return editing;
  }

  Action grid() {
    return grid;
  }

  List<Action> optimumSteps() {
    return List.of(previousOptimum, nextOptimum);
  }

  void toggleGrid() {
    grid.setChecked(!grid.isChecked());
  }

  /** Returns the entries that write the picture to a file. */
  List<Action> exports() {
    List<Action> actions = new ArrayList<>();
    for (KeyedPicture.Format format : KeyedPicture.Format.values()) {
      KeyedPicture shown = picture;
      String name = title.getText();
      Optional<IProject> project =
          focus.editor().flatMap(editor -> Origin.of(Editors.document(editor)).project());
      Action action =
          Plugin.action(
              "Export as " + format.title() + "…",
              () ->
                  SavedFiles.saveAs(
                      project,
                      name.substring(name.lastIndexOf(' ') + 1) + "." + format.extension(),
                      List.of(),
                      () -> shown.export(name, format)));
      action.setEnabled(!canvas.painted().isEmpty());
      actions.add(action);
    }
    return actions;
  }

  /** Selects the source of the file's next finding, and zooms to its witness. */
  void nextFinding() {
    ITextEditor editor = focus.editor().orElse(null);
    if (editor != null) {
      focus
          .content()
          .ifPresentOrElse(
              content -> seekNext(editor, content.checked().problems()),
              () -> click.keep(editor, this::nextFinding));
    }
  }

  private void seekNext(ITextEditor editor, List<LocatedFinding> problems) {
    if (problems.isEmpty()) {
      return;
    }
    int cursor = Editors.viewer(editor).getSelectedRange().x;
    LocatedFinding next =
        problems.stream()
            .filter(problem -> problem.location().range().offset() > cursor)
            .findFirst()
            .orElse(problems.get(0));
    sought = next;
    editor.selectAndReveal(next.location().range().offset(), next.location().range().length());
    focus.cursorMoved();
  }

  private Optional<JobReport.Picture> jobPicture() {
    return ShownJob.report()
        .flatMap(JobReport::picture)
        .filter(shown -> shown.subject().map(focused::equals).orElse(true));
  }

  boolean showsJob() {
    return jobPicture().isPresent();
  }

  /** Draws a job's picture in place of the declaration's, and tells whether there is one. */
  private boolean drawJob() {
    jobPicture()
        .ifPresent(
            job -> {
              title.setText(job.title().replace("&", "&&"));
              facts.setText("");
              editing.reset();
              paint(
                  job.subject().orElse(job.title()),
                  job.drawing(),
                  job.drawing().layers().get(0).extent());
              canvas.select(null);
              tell("", Ink.LABEL, job.caption());
              optimumSteps().forEach(step -> step.setEnabled(false));
            });
    return showsJob();
  }

  private void paint(String key, KeyedPicture drawing, Extent extent) {
    drawn = key;
    picture = drawing;
    canvas.show(key, drawing.layers(), extent);
    legend.show(drawing.legend());
  }

  @Override
  public void show(ViewContent content) {
    Runnable changes =
        () -> {
          focused = content.key();
          if (!drawJob()) {
            draw(content);
          }
          sought = null;
          editing.shown(content);
        };
    if (editing.awaitsPreview()) {
      canvas.paintAfter(changes);
    } else {
      changes.run();
    }
    click.resume();
  }

  private void draw(ViewContent content) {
    facts.setText(content.facts().replace("&", "&&"));
    optimumSteps().forEach(step -> step.setEnabled(content.ties() > 1));
    explain(content);
    if (!content.picture().layers().isEmpty()) {
      Views.setText(title, content.title());
      paint(content.key(), content.picture(), content.extent());
      canvas.select(content.board().flatMap(board -> board.pointAt(focus.cursor())).orElse(null));
      if (sought != null) {
        zoomTo(sought.witness());
      }
    } else if (content.entry().fault().isPresent()
        && !drawn.isEmpty()
        && (drawn.equals(content.key()) || isRenamed(content))) {
      canvas.veil(STALE);
    } else {
      title.setText(content.title());
      blank(content.entry().fault().isPresent() ? NO_PICTURE : "This has no picture.");
    }
  }

  /** Whether a syntax error has taken the name of the declaration that is drawn. */
  private boolean isRenamed(ViewContent content) {
    CheckedFile checked = content.checked();
    return drawn.startsWith(checked.source().name() + "#")
        && checked.entries().stream()
            .noneMatch(entry -> ViewContent.key(checked, entry).equals(drawn));
  }

  private void explain(ViewContent content) {
    String tie =
        content.ties() > 1
            ? "Optimum "
                + (content.optimum() + 1)
                + " of "
                + content
                    .listing()
                    .orElseThrow()
                    .table()
                    .rows()
                    .get(content.rows().get(0))
                    .cells()
                    .get(1)
                + ". "
            : "";
    LocatedFinding problem = content.finding().orElse(null);
    if (content.comparison().isPresent()) {
      tell(
          String.join(" against ", content.rowNames()) + ".",
          Ink.DIAGONAL,
          tie + content.comparison().get().summary());
    } else if (content.board().isPresent()
        && content.picture().layers().stream()
            .allMatch(layer -> layer.extent().equals(Extent.EMPTY))
        && content.entry().fault().isPresent()) {
      tell(
          "Nothing here yet.",
          Ink.RIVAL,
          content.board().get() instanceof AssemblyBoard
              ? "Drag a gadget here from the Library view."
              : "Point at a place, and press I for an in port or O for an out port. A right click shows all that you can do.");
    } else if (problem != null) {
      tell(
          problem,
          tie + (content.isFlat() ? "No small move changes this; try Repair piece. " : ""));
    } else {
      tell("No findings.", Ink.LEFT, tie + content.entry().doc().replace('\n', ' '));
    }
  }

  @Override
  public void withdraw() {
    sought = null;
    if (!showsJob()) {
      facts.setText("");
      caption.setText("");
      canvas.veil("Checking…");
    }
  }

  @Override
  public void unreadable(LocatedFinding error) {
    if (!showsJob()) {
      editing.reset();
      canvas.veil(drawn.isEmpty() ? NO_PICTURE : STALE);
      tell(error, "");
    }
  }

  @Override
  public void clear(String reason) {
    click.cancel();
    sought = null;
    idle = reason;
    focused = "";
    editing.reset();
    if (!drawJob()) {
      title.setText("");
      facts.setText("");
      caption.setText("");
      blank(reason);
    }
  }

  private void blank(String reason) {
    drawn = "";
    picture = KeyedPicture.NONE;
    legend.show(List.of());
    canvas.say(reason);
  }

  private void zoomTo(Witness witness) {
    Extent box = new Scene(WitnessDrawing.shapes(witness), 1).extent();
    if (!box.equals(Extent.EMPTY)) {
      double margin = Math.max(5, Math.max(box.width(), box.height()) / 2);
      Extent around =
          new Extent(
              box.minX() - margin, box.minY() - margin, box.maxX() + margin, box.maxY() + margin);
      canvas.look(Viewport.fitting(around, canvas.viewport().width(), canvas.viewport().height()));
    }
  }

  private void tell(LocatedFinding problem, String preface) {
    tell(
        problem.severity() + "[" + problem.code() + "]",
        problem.isError() ? Ink.FAULT : Ink.RIVAL,
        preface + problem.message());
  }

  private void tell(String verdict, Ink ink, String text) {
    Palette palette = Plugin.palette(canvas);
    Color ground = title.getParent().getBackground();
    // Setting a colour makes GTK read a style sheet.
    if (!ground.equals(caption.getBackground())
        || !Plugin.color(palette.rgb(Ink.LABEL)).equals(caption.getForeground())) {

      caption.setBackground(ground);
      caption.setForeground(Plugin.color(palette.rgb(Ink.LABEL)));
    }
    caption.setText((verdict + " " + text).strip());
    caption.setStyleRange(
        new StyleRange(0, verdict.length(), Plugin.color(palette.rgb(ink)), null, SWT.BOLD));
  }
}
