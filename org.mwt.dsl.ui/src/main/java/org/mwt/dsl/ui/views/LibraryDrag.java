package org.mwt.dsl.ui.views;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.LibraryEntry;
import org.mwt.dsl.ui.canvas.CanvasListener;
import org.mwt.dsl.ui.canvas.SceneCanvas;

/** Carries a gadget from the library's list into the picture, which shows where it would lie. */
final class LibraryDrag {
  private final Table table;
  private final IntFunction<LibraryEntry> entries;
  private final Supplier<Optional<GadgetPanel>> panels;
  private @Nullable LibraryEntry carried;
  private @Nullable GadgetPanel target;
  private CanvasListener.@Nullable Drag drag;

  LibraryDrag(
      Table table, IntFunction<LibraryEntry> entries, Supplier<Optional<GadgetPanel>> panels) {
    this.table = table;
    this.entries = entries;
    this.panels = panels;
  }

  void install() {
    table.setDragDetect(false);
    table.addListener(SWT.MouseDown, this::press);
    table.addListener(SWT.MouseMove, this::move);
    table.addListener(SWT.MouseUp, event -> end(true));
    table.addListener(SWT.Dispose, event -> end(false));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.ESC) {
            end(false);
          }
        });
  }

  private void press(Event event) {
    end(false);
    TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
    carried = event.button == 1 && item != null ? entries.apply(table.indexOf(item)) : null;
  }

  private void move(Event event) {
    if (carried == null || (target == null && table.getClientArea().contains(event.x, event.y))) {
      return;
    }
    if (target == null) {
      target = panels.get().orElse(null);
      table.setCursor(table.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    }
    if (target != null) {
      SceneCanvas canvas = target.canvas();
      var place = table.getDisplay().map(table, canvas, event.x, event.y);
      if (!canvas.getClientArea().contains(place)) {
        leave(false);
      } else if (drag == null) {
        drag = target.editing().drop(carried).orElse(null);
      }
      if (drag != null) {
        drag.moveTo(canvas.pointer(place.x, place.y, (event.stateMask & SWT.SHIFT) != 0));
      }
    }
  }

  private void leave(boolean keep) {
    CanvasListener.Drag ended = drag;
    drag = null;
    if (ended != null) {
      ended.end(keep);
    }
  }

  /** After a drop the keys go to the picture, so that the new part can be turned at once. */
  private void end(boolean keep) {
    GadgetPanel reached = keep && drag != null ? target : null;
    leave(keep);
    carried = null;
    target = null;
    table.setCursor(null);
    if (reached != null) {
      reached.canvas().setFocus();
    }
  }
}
