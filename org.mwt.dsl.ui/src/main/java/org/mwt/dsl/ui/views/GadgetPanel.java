package org.mwt.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.SceneCanvas;
import org.mwt.dsl.ui.live.Postponed;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.tuning.SearchJob;
import org.mwt.dsl.ui.tuning.SearchState;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.picture.drawing.WitnessDrawing;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;

/** The Gadget view's content: a heading, the picture, and the finding that it shows. */
final class GadgetPanel implements Focus.Viewer {
  private static final int CAPTION_LINES = 3;

  private final Label title;
  private final Label facts;
  private final SceneCanvas canvas;
  private final StyledText caption;
  private final Focus focus;
  private final Postponed click = new Postponed();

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
    facts = new Label(heading, SWT.NONE);
    wide.applyTo(title);
    wide.applyTo(facts);
    SearchStrip strip = new SearchStrip(parent);
    canvas = new SceneCanvas(parent, new Picking(this::focus));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    // Its height is fixed, so that the picture does not jump under the mouse when a finding comes.
    caption = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    caption.setAlwaysShowScrollBars(false);
    caption.setMargins(8, 4, 8, 4);
    caption.setCaret(null);
    wide.copy().hint(SWT.DEFAULT, CAPTION_LINES * caption.getLineHeight()).applyTo(caption);
    focus = Focus.join(page, this);
    parent.addListener(SWT.Dispose, event -> focus.leave(this));
    SearchJob.watch(
        parent,
        () -> {
          strip.update();
          focus.exhibit().ifPresent(this::show);
        });
  }

  private Focus focus() {
    return focus;
  }

  SceneCanvas canvas() {
    return canvas;
  }

  Optional<ITextEditor> editor() {
    return focus.editor();
  }

  /** Selects the source of the file's next finding, and zooms to its witness. */
  void nextFinding() {
    ITextEditor editor = editor().orElse(null);
    if (editor != null) {
      focus
          .exhibit()
          .ifPresentOrElse(
              exhibit -> seekNext(editor, exhibit.checked().problems()),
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

  @Override
  public void show(ViewContent exhibit) {
    draw(exhibit);
    click.resume();
  }

  private void draw(ViewContent exhibit) {
    title.setText(exhibit.title());
    Optional<Scene> best = SearchJob.state().filter(exhibit::isSearched).flatMap(SearchState::best);
    if (best.isPresent()) {
      facts.setText("");
      canvas.show(exhibit.key(), List.of(best.get()));
      canvas.select(null);
      tell(
          "Searching.",
          Ink.DIAGONAL,
          "This is the best attempt so far. The text changes only if the exact checks accept one.");
      return;
    }
    facts.setText(exhibit.facts().replace("&", "&&"));
    facts.setToolTipText(facts.getText());
    if (exhibit.layers().isEmpty()) {
      canvas.say(
          exhibit.entry().fault().isPresent()
              ? "There is no picture until the error is mended."
              : "This has no picture.");
    } else {
      canvas.show(exhibit.key(), exhibit.layers());
      canvas.select(exhibit.pointAt(focus.cursor()).orElse(null));
      if (sought != null) {
        zoomTo(sought.witness());
      }
    }
    sought = null;
    exhibit
        .finding()
        .ifPresentOrElse(
            problem ->
                tell(
                    problem.severity() + "[" + problem.code() + "]",
                    problem.isError() ? Ink.FAULT : Ink.RIVAL,
                    problem.message()),
            () -> tell("No findings.", Ink.LEFT, exhibit.entry().doc().replace('\n', ' ')));
  }

  @Override
  public void withdraw() {
    sought = null;
    facts.setText("");
    caption.setText("");
    canvas.veil();
  }

  @Override
  public void clear(String reason) {
    click.cancel();
    sought = null;
    title.setText("");
    facts.setText("");
    caption.setText("");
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

  private void tell(String verdict, Ink ink, String text) {
    caption.setBackground(title.getParent().getBackground());
    Palette palette = Plugin.palette(canvas);
    caption.setForeground(Plugin.color(palette.rgb(Ink.LABEL)));
    caption.setText(verdict + " " + text);
    caption.setStyleRange(
        new StyleRange(0, verdict.length(), Plugin.color(palette.rgb(ink)), null, SWT.BOLD));
  }
}
