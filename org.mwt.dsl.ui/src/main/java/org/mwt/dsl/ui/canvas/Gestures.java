package org.mwt.dsl.ui.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.geometry.Point;

/** Turns the mouse and the keys into zooming, panning, clicks and drags. */
final class Gestures {
  /** A point is picked from this many pixels away. */
  private static final int REACH = 7;

  /** A press that strays less than this many pixels is a click. */
  private static final int SLACK = 3;

  private static final double WHEEL_ZOOM = 1.25;
  private static final int KEY_PAN = 40;

  private final SceneCanvas canvas;
  private final PointListener listener;
  private int button;
  private int column;
  private int row;
  private boolean moving;
  private @Nullable Point pressed;
  private PointListener.@Nullable Drag drag;

  Gestures(SceneCanvas canvas, PointListener listener) {
    this.canvas = canvas;
    this.listener = listener;
  }

  void install() {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseExit, event -> canvas.point(null));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.FocusOut, event -> finish(true));
    canvas.addListener(SWT.Dispose, event -> finish(true));
  }

  private @Nullable Point pointAt(Event event) {
    Viewport view = canvas.viewport();
    return listener
        .pointNear(view.planeX(event.x), view.planeY(event.y), REACH / view.scale())
        .orElse(null);
  }

  private void press(Event event) {
    if (button == 0 && event.button <= 2) {
      canvas.setFocus();
      button = event.button;
      column = event.x;
      row = event.y;
      pressed = button == 1 ? pointAt(event) : null;
    }
  }

  private void move(Event event) {
    if (button == 0) {
      canvas.point(pointAt(event));
      return;
    }
    if (!moving) {
      if (Math.hypot(event.x - column, event.y - row) < SLACK) {
        return;
      }
      moving = true;
      drag = pressed == null ? null : listener.drag(pressed).orElse(null);
    }
    if (drag == null) {
      canvas.look(canvas.viewport().panned(event.x - column, event.y - row));
      column = event.x;
      row = event.y;
    } else {
      canvas.look(canvas.viewport());
      Point place = canvas.viewport().snap(event.x, event.y);
      canvas.point(place);
      drag.moveTo(place);
    }
  }

  private void release(Event event) {
    if (event.button != button) {
      return;
    }
    if (!moving && pressed != null) {
      listener.clicked(pressed);
    } else if (!moving && button == 1) {
      Viewport view = canvas.viewport();
      listener.clickedBeside(view.planeX(event.x), view.planeY(event.y), REACH / view.scale());
    }
    finish(true);
  }

  private void finish(boolean keep) {
    PointListener.Drag ended = drag;
    drag = null;
    button = 0;
    moving = false;
    if (ended != null) {
      ended.end(keep);
    }
  }

  private void wheel(Event event) {
    double factor = Math.pow(WHEEL_ZOOM, Integer.signum(event.count));
    canvas.look(canvas.viewport().zoomed(factor, event.x, event.y));
  }

  private void key(Event event) {
    Viewport view = canvas.viewport();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> canvas.zoom(SceneCanvas.ZOOM_STEP);
      case '-' -> canvas.zoom(1 / SceneCanvas.ZOOM_STEP);
      case '0', SWT.HOME -> canvas.fit();
      case SWT.ARROW_LEFT -> canvas.look(view.panned(KEY_PAN, 0));
      case SWT.ARROW_RIGHT -> canvas.look(view.panned(-KEY_PAN, 0));
      case SWT.ARROW_UP -> canvas.look(view.panned(0, KEY_PAN));
      case SWT.ARROW_DOWN -> canvas.look(view.panned(0, -KEY_PAN));
      case SWT.ESC -> {
        finish(false);
        canvas.point(null);
      }
      default -> {}
    }
  }
}
