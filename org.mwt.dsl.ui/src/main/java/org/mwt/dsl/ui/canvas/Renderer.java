package org.mwt.dsl.ui.canvas;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Painter;
import org.mwt.dsl.ui.picture.Palette;
import org.mwt.dsl.ui.picture.Viewport;
import org.mwt.engine.Cancellation;
import org.mwt.engine.picture.scene.Scene;

/**
 * Paints frames away from the UI thread, one at a time. A frame is finished and delivered even if
 * another is wanted by then, so that a moving hand never starves the screen. Only a frame of
 * another subject is abandoned.
 */
final class Renderer {

  /**
   * What to paint.
   *
   * @param zoom the screen's, in percent
   */
  record Order(
      String subject, List<Scene> layers, Scene guides, Viewport view, int zoom, Palette palette) {
    List<Scene> scenes() {
      return Stream.concat(layers.stream(), Stream.of(guides)).toList();
    }
  }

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
    return latest == null || !latest.subject().equals(order.subject());
  }

  /** Paints on the UI thread, which saves a turn of the screen. It suits small scenes only. */
  void paintNow(Order order) {
    wanted = null;
    deliver(order, pixels(order, Cancellation.NEVER));
  }

  private void paint() {
    Order order = wanted;
    if (order == null) {
      return;
    }
    ImageData data;
    try {
      data = pixels(order, () -> stale(order));
    } catch (CancellationException superseded) {
      return;
    }
    Plugin.later(
        () -> {
          if (!stale(order)) {
            deliver(order, data);
          }
        });
  }

  private static ImageData pixels(Order order, Cancellation cancellation) {
    Viewport view = order.view();
    int density = order.zoom() > 100 ? 2 : 1;
    return SceneCanvas.image(
        Painter.paint(order.scenes(), view, density, order.palette(), cancellation),
        view.width() * density,
        view.height() * density);
  }

  private void deliver(Order order, ImageData data) {
    ImageDataProvider sizes = zoom -> sized(data, order.view(), zoom);
    receiver.accept(new Frame(order, new Image(display, sizes)));
  }

  private static ImageData sized(ImageData data, Viewport view, int zoom) {
    int width = view.width() * zoom / 100;
    return width == data.width ? data : data.scaledTo(width, view.height() * zoom / 100);
  }
}
