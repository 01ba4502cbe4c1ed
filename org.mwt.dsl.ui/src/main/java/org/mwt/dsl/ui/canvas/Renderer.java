package org.mwt.dsl.ui.canvas;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Painter;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.picture.scene.Scene;

/**
 * Paints frames away from the UI thread, one at a time. A frame of another viewport is finished and
 * delivered, so that panning never starves the screen; a frame of other scenes is abandoned.
 */
final class Renderer {
  private static final PaletteData MASKS = new PaletteData(0xFF0000, 0xFF00, 0xFF);

  /**
   * What to paint.
   *
   * @param zoom the screen's, in percent
   */
  record Order(List<Scene> layers, Viewport view, int zoom, Palette palette) {}

  /** A painted order. Whoever receives it disposes of the image. */
  record Frame(Order order, Image image) {}

  private final Display display;
  private final Consumer<Frame> receiver;
  private final Job job =
      Job.createSystem("Drawing the gadget", (ICoreRunnable) monitor -> paint());
  private volatile @Nullable Order wanted;

  /** The receiver is called on the UI thread. */
  Renderer(Display display, Consumer<Frame> receiver) {
    this.display = display;
    this.receiver = receiver;
    job.setPriority(Job.INTERACTIVE);
  }

  void request(Order order) {
    if (!order.equals(wanted)) {
      wanted = order;
      job.schedule();
    }
  }

  void stop() {
    wanted = null;
  }

  private boolean stale(Order order) {
    Order latest = wanted;
    return latest == null || !latest.layers().equals(order.layers());
  }

  private void paint() {
    Order order = wanted;
    if (order == null) {
      return;
    }
    Viewport view = order.view();
    int density = order.zoom() > 100 ? 2 : 1;
    int[] pixels;
    try {
      pixels = Painter.paint(order.layers(), view, density, order.palette(), () -> stale(order));
    } catch (CancellationException superseded) {
      return;
    }
    ImageData data = new ImageData(view.width() * density, view.height() * density, 32, MASKS);
    ByteBuffer.wrap(data.data).asIntBuffer().put(pixels);
    Plugin.later(
        () -> {
          if (!stale(order)) {
            ImageDataProvider sizes = zoom -> sized(data, view, zoom);
            receiver.accept(new Frame(order, new Image(display, sizes)));
          }
        });
  }

  private static ImageData sized(ImageData data, Viewport view, int zoom) {
    int width = view.width() * zoom / 100;
    return width == data.width ? data : data.scaledTo(width, view.height() * zoom / 100);
  }
}
