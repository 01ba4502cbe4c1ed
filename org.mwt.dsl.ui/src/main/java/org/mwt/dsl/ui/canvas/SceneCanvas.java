package org.mwt.dsl.ui.canvas;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;
import org.mwt.engine.picture.scene.Shape;

/**
 * Shows layers of scenes. Frames are painted in the background; until the next one comes, the last
 * one is moved and stretched, so the picture follows the hand at any size.
 */
public final class SceneCanvas extends Canvas {
  public static final double ZOOM_STEP = 1.5;

  /** How strongly a picture that is out of date is veiled, out of 255. */
  private static final int VEIL = 165;

  /** Something is picked from this many pixels away. */
  private static final int REACH = 7;

  /** Guides are drawn with the broadest pen at any zoom. */
  private static final double BROAD = 1e9;

  private final Renderer renderer = new Renderer(getDisplay(), this::receive);

  /** The user's choice for each subject; until there is one, all of it is shown. */
  private final Map<String, Viewport> chosen = new HashMap<>();

  private List<Scene> layers = List.of();
  private Scene guides = new Scene(List.of(), BROAD);
  private Extent whole = Extent.EMPTY;
  private String subject = "";
  private String note = "";
  private String readout = "";
  private boolean veiled;
  private boolean grid;

  /**
   * The screen's zoom, in percent. Asking the window system for it takes too long for each frame.
   */
  private int screenZoom = 100;

  private boolean collecting;
  private Renderer.@Nullable Frame frame;
  private @Nullable Point selected;

  public SceneCanvas(Composite parent, CanvasListener listener) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    new Gestures(this, listener).install();
    addListener(SWT.Paint, event -> paint(event.gc));
    for (int change : List.of(SWT.Resize, SWT.ZoomChanged, SWT.MouseEnter)) {
      addListener(
          change,
          event -> {
            screenZoom = getMonitor().getZoom();
            refresh();
          });
    }
    addListener(SWT.Dispose, event -> blank());
  }

  /**
   * Shows scenes. Each subject, which is any name, keeps its zoom.
   *
   * @param extent what is in sight until the user zooms or pans
   */
  public void show(String newSubject, List<Scene> newLayers, Extent extent) {
    if (!newSubject.equals(subject)) {
      subject = newSubject;
      blank();
    }
    layers = newLayers;
    whole = extent;
    note = "";
    veiled &= frame != null && !frame.order().layers().equals(layers);
    refresh();
  }

  /** Makes changes, and paints their outcome at once and as one frame. For small scenes only. */
  public void paintAfter(Runnable changes) {
    collecting = true;
    try {
      changes.run();
    } finally {
      collecting = false;
    }
    if (!layers.isEmpty()) {
      renderer.paintNow(order());
    }
  }

  /** Converts what the {@link Painter} has painted. */
  public static ImageData image(int[] pixels, int width, int height) {
    ImageData data = new ImageData(width, height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
    return data;
  }

  /** Shows a sentence and no picture. */
  public void say(String sentence) {
    blank();
    note = sentence;
    redraw();
  }

  /** Fades the picture, which is out of date for this reason, until the next one is painted. */
  public void veil(String reason) {
    veiled = true;
    note = reason;
    redraw();
  }

  /** Draws the marks of a selection or a gesture over the picture. */
  public void guide(List<Shape> shapes) {
    if (!shapes.equals(guides.shapes())) {
      guides = new Scene(shapes, BROAD);
      refresh();
    }
  }

  /** Writes a line of coordinates and lengths under the picture. */
  public void read(String line) {
    if (!line.equals(readout)) {
      readout = line;
      redraw();
    }
  }

  /** Marks the point whose source is at the cursor. */
  public void select(@Nullable Point point) {
    selected = point;
    redraw();
  }

  /** Shows or hides the grid, to which points snap while it shows. */
  public void setGrid(boolean shown) {
    grid = shown;
    redraw();
  }

  /** Returns the scenes that are on the screen and up to date. */
  public List<Scene> painted() {
    return frame == null || veiled ? List.of() : frame.order().scenes();
  }

  /** Returns the lines of text over and under the picture. */
  public List<String> notes() {
    return List.of(note, readout);
  }

  /** Whether the screen shows the latest scenes at the latest zoom. */
  public boolean isSettled() {
    return frame != null && !veiled && frame.order().equals(order());
  }

  public Viewport viewport() {
    Rectangle area = getClientArea();
    int width = Math.max(1, area.width);
    int height = Math.max(1, area.height);
    Viewport own = chosen.get(subject);
    return own == null ? Viewport.fitting(whole, width, height) : own.resized(width, height);
  }

  /** Returns the mouse at a pixel. */
  public Pointer pointer(int column, int row, boolean shift) {
    Viewport view = viewport();
    return new Pointer(
        view.place(column, row),
        (long) Math.ceil(REACH * Grid.ONE / view.scale()),
        grid ? view.gridStep() : view.finestStep(),
        shift);
  }

  public void look(Viewport view) {
    chosen.put(subject, view);
    refresh();
  }

  public void zoom(double factor) {
    Viewport view = viewport();
    look(view.zoomed(factor, view.width() / 2.0, view.height() / 2.0));
  }

  public void fit() {
    chosen.remove(subject);
    refresh();
  }

  private Renderer.Order order() {
    return new Renderer.Order(
        subject, layers, guides, viewport(), screenZoom, Plugin.palette(this));
  }

  private void refresh() {
    if (!layers.isEmpty() && !collecting) {
      renderer.request(order());
    }
    // Unless the old frame is to move, it is painted again only when the new one comes.
    if (frame == null
        || veiled
        || !frame.order().view().equals(viewport())
        || frame.order().equals(order())) {
      redraw();
    }
  }

  private void receive(Renderer.Frame next) {
    if (frame != null) {
      frame.image().dispose();
    }
    frame = next;
    veiled &= !note.isEmpty() || !next.order().layers().equals(layers);
    redraw();
  }

  private void blank() {
    renderer.stop();
    if (frame != null) {
      frame.image().dispose();
    }
    frame = null;
    layers = List.of();
    readout = "";
  }

  private void paint(GC gc) {
    Viewport view = viewport();
    Palette palette = Plugin.palette(this);
    Overlay overlay = new Overlay(gc, view, palette);
    gc.setBackground(Plugin.color(palette.ground()));
    gc.fillRectangle(getClientArea());
    Renderer.Frame last = frame;
    if (last == null) {
      overlay.centred(note);
      return;
    }
    if (last.order().palette() != palette) {
      refresh();
    }
    stretch(gc, last, view);
    if (grid) {
      overlay.grid();
    }
    overlay.labels(last.order().scenes());
    if (veiled) {
      gc.setAlpha(VEIL);
      gc.fillRectangle(getClientArea());
      gc.setAlpha(255);
      overlay.headnote(note);
    } else if (selected != null) {
      overlay.ring(selected, Ink.DIAGONAL);
    }
    overlay.footnote(readout);
  }

  private static void stretch(GC gc, Renderer.Frame last, Viewport view) {
    Viewport old = last.order().view();
    if (old.equals(view) && last.order().zoom() == 100) {
      // On GTK, drawing an image first converts all its pixels; filling with it does not.
      Pattern image = new Pattern(gc.getDevice(), last.image());
      gc.setBackgroundPattern(image);
      gc.fillRectangle(0, 0, view.width(), view.height());
      gc.setBackgroundPattern(null);
      image.dispose();
      return;
    }
    double factor = view.scale() / old.scale();
    double left = view.column(old.planeX(0));
    double top = view.row(old.planeY(0));
    // Beyond these bounds nothing useful is left of the old frame.
    if (factor > 0.05 && factor < 20 && Math.abs(left) + Math.abs(top) < 30_000) {
      gc.drawImage(
          last.image(),
          0,
          0,
          old.width(),
          old.height(),
          (int) Math.round(left),
          (int) Math.round(top),
          (int) Math.round(old.width() * factor),
          (int) Math.round(old.height() * factor));
    }
  }
}
