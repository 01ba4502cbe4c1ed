package org.mwt.dsl.ui.canvas;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.picture.scene.Extent;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Scene;

/**
 * Shows layers of scenes. Frames are painted in the background; until the next one comes, the last
 * one is moved and stretched, so the picture follows the hand at any size.
 */
public final class SceneCanvas extends Canvas {
  public static final double ZOOM_STEP = 1.5;

  /** How strongly a picture that is out of date is veiled, out of 255. */
  private static final int VEIL = 165;

  private final Renderer renderer = new Renderer(getDisplay(), this::receive);
  private List<Scene> layers = List.of();
  private String subject = "";
  private String note = "";
  private boolean veiled;

  /** The user's choice; until there is one, the whole subject is shown. */
  private @Nullable Viewport chosen;

  private Renderer.@Nullable Frame frame;
  private @Nullable Point pointed;
  private @Nullable Point selected;

  public SceneCanvas(Composite parent, PointListener listener) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    new Gestures(this, listener).install();
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> refresh());
    addListener(SWT.Dispose, event -> blank());
  }

  /** Shows scenes. The zoom stays as it is while the subject, which is any name, stays the same. */
  public void show(String newSubject, List<Scene> newLayers) {
    if (!newSubject.equals(subject)) {
      subject = newSubject;
      chosen = null;
      pointed = null;
      blank();
    }
    layers = newLayers;
    note = "";
    if (isPainted()) {
      veiled = false;
    }
    refresh();
  }

  /** Shows a sentence and no picture. */
  public void say(String sentence) {
    blank();
    note = sentence;
    redraw();
  }

  /** Fades the picture, which is out of date, until the next one is painted. */
  public void veil() {
    veiled = true;
    note = "Checking…";
    redraw();
  }

  /** Marks the point whose source is selected. */
  public void select(@Nullable Point point) {
    selected = point;
    redraw();
  }

  /** Returns the scenes that are on the screen and up to date. */
  public List<Scene> painted() {
    return frame == null || veiled ? List.of() : frame.order().layers();
  }

  /** Whether the screen shows the latest scenes at the latest zoom. */
  public boolean isSettled() {
    return frame != null && !veiled && frame.order().equals(order());
  }

  public Viewport viewport() {
    Rectangle area = getClientArea();
    int width = Math.max(1, area.width);
    int height = Math.max(1, area.height);
    if (chosen != null) {
      return chosen.resized(width, height);
    }
    Extent all = layers.stream().map(Scene::extent).reduce(Extent.EMPTY, Extent::union);
    Extent first = layers.isEmpty() ? all : layers.get(0).extent();
    return Viewport.fitting(first.equals(Extent.EMPTY) ? all : first, width, height);
  }

  public void look(Viewport view) {
    chosen = view;
    refresh();
  }

  public void zoom(double factor) {
    Viewport view = viewport();
    look(view.zoomed(factor, view.width() / 2.0, view.height() / 2.0));
  }

  public void fit() {
    chosen = null;
    refresh();
  }

  /** Marks the point under the mouse. */
  void point(@Nullable Point point) {
    if (!Objects.equals(point, pointed)) {
      pointed = point;
      setCursor(point == null ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      redraw();
    }
  }

  private boolean isPainted() {
    return frame != null && frame.order().layers().equals(layers);
  }

  private Renderer.Order order() {
    return new Renderer.Order(layers, viewport(), getMonitor().getZoom(), Plugin.palette(this));
  }

  private void refresh() {
    if (!layers.isEmpty()) {
      renderer.request(order());
    }
    redraw();
  }

  private void receive(Renderer.Frame next) {
    if (frame != null) {
      frame.image().dispose();
    }
    frame = next;
    veiled &= !note.isEmpty();
    redraw();
  }

  private void blank() {
    renderer.stop();
    if (frame != null) {
      frame.image().dispose();
    }
    frame = null;
    layers = List.of();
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
    last.order().layers().forEach(overlay::labels);
    if (veiled) {
      gc.setAlpha(VEIL);
      gc.fillRectangle(getClientArea());
      gc.setAlpha(255);
    } else if (selected != null) {
      overlay.ring(selected, Ink.DIAGONAL);
    }
    if (pointed != null) {
      overlay.ring(pointed, Ink.RIVAL);
    }
    overlay.footnote(pointed == null || veiled ? note : pointed.toString());
  }

  private static void stretch(GC gc, Renderer.Frame last, Viewport view) {
    Viewport old = last.order().view();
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
