package org.mwt.dsl.ui.canvas;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.engine.picture.scene.Ink;

/** A line under a picture that says what its inks stand for. */
public final class LegendStrip extends Canvas {
  private static final int SAMPLE = 14;
  private static final int GAP = 5;

  private List<KeyedPicture.Key> keys = List.of();

  public LegendStrip(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  public List<KeyedPicture.Key> keys() {
    return keys;
  }

  public void show(List<KeyedPicture.Key> next) {
    if (!next.equals(keys)) {
      keys = next;
      setToolTipText(
          keys.stream().map(KeyedPicture.Key::meaning).collect(Collectors.joining(", ")));
      redraw();
    }
  }

  private void paint(GC gc) {
    Palette palette = Plugin.palette(this);
    gc.setBackground(Plugin.color(palette.ground()));
    gc.fillRectangle(getClientArea());
    int middle = getClientArea().height / 2;
    int column = 8;
    for (KeyedPicture.Key key : keys) {
      int height = key.ink().filled() ? 10 : (int) Math.ceil(Math.min(3, key.ink().pens() + 0.5));
      gc.setBackground(Plugin.color(palette.rgb(key.ink())));
      gc.fillRectangle(column, middle - height / 2, SAMPLE, height);
      gc.setForeground(Plugin.color(palette.rgb(Ink.LABEL)));
      var size = gc.textExtent(key.meaning());
      gc.drawText(key.meaning(), column + SAMPLE + GAP, middle - size.y / 2, true);
      column += SAMPLE + 3 * GAP + size.x;
    }
  }
}
