package org.mwt.dsl.ui.canvas;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.Board;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.engine.geometry.Point;

/** Turns the mouse and the keys into zooming and panning, and tells a listener of all else. */
final class Gestures {
  /** A press that strays less than this many pixels is a click. */
  private static final int SLACK = 3;

  private static final double WHEEL_ZOOM = 1.25;
  private static final int KEY_PAN = 40;

  private final SceneCanvas canvas;
  private final CanvasListener listener;
  private int button;
  private int column;
  private int row;
  private boolean shift;
  private boolean moving;
  private CanvasListener.@Nullable Drag drag;

  Gestures(SceneCanvas canvas, CanvasListener listener) {
    this.canvas = canvas;
    this.listener = listener;
  }

  void install() {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.FocusOut, event -> finish(true));
    canvas.addListener(SWT.Dispose, event -> finish(true));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(entries -> listener.menu(entries, canvas.pointer(column, row, false)));
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  private static boolean shifted(Event event) {
    return (event.stateMask & SWT.SHIFT) != 0;
  }

  private Pointer pointer(Event event) {
    return canvas.pointer(event.x, event.y, shifted(event));
  }

  private void press(Event event) {
    if (button == 0) {
      canvas.setFocus();
      button = event.button <= 2 ? event.button : 0;
      column = event.x;
      row = event.y;
      shift = shifted(event);
    }
  }

  private void move(Event event) {
    if (button != 0 && !moving) {
      if (Math.hypot(event.x - column, event.y - row) < SLACK) {
        return;
      }
      moving = true;
      drag = button == 1 ? listener.drag(canvas.pointer(column, row, shift)).orElse(null) : null;
    }
    if (button == 0) {
      canvas.setCursor(
          listener.hover(pointer(event))
              ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND)
              : null);
    } else if (drag == null) {
      canvas.look(canvas.viewport().panned(event.x - column, event.y - row));
    } else {
      drag.moveTo(pointer(event));
    }
    column = event.x;
    row = event.y;
  }

  private void release(Event event) {
    if (event.button != button) {
      return;
    }
    if (!moving && button == 1) {
      listener.clicked(pointer(event));
    } else if (drag != null) {
      drag.moveTo(pointer(event));
    }
    finish(true);
  }

  /** The second press is then no click of its own. */
  private void doubleClick(Event event) {
    if (event.button == 1) {
      finish(true);
      listener.doubleClicked(pointer(event));
    }
  }

  private void finish(boolean keep) {
    CanvasListener.Drag ended = drag;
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
    if (event.character == SWT.ESC && button != 0) {
      finish(false);
    } else if (button == 0 && (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
      switch (event.character == 0 ? event.keyCode : Character.toLowerCase(event.character)) {
        case '+', '=' -> canvas.zoom(SceneCanvas.ZOOM_STEP);
        case '-' -> canvas.zoom(1 / SceneCanvas.ZOOM_STEP);
        case '0', SWT.HOME -> canvas.fit();
        case SWT.ARROW_LEFT -> arrow(-1, 0, event);
        case SWT.ARROW_RIGHT -> arrow(1, 0, event);
        case SWT.ARROW_UP -> arrow(0, 1, event);
        case SWT.ARROW_DOWN -> arrow(0, -1, event);
        case SWT.BS -> listener.key(Board.DELETE, canvas.pointer(column, row, false));
        default ->
            listener.key(
                Character.toLowerCase(event.character),
                canvas.pointer(column, row, shifted(event)));
      }
    }
  }

  private void arrow(int right, int up, Event event) {
    long step = pointer(event).step() * (shifted(event) ? 10 : 1);
    if (!listener.nudge(new Point(right * step, up * step))) {
      canvas.look(canvas.viewport().panned(-right * KEY_PAN, up * KEY_PAN));
    }
  }
}
