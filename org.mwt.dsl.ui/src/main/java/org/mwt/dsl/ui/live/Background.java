package org.mwt.dsl.ui.live;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.PlatformUI;
import org.mwt.dsl.ui.Plugin;
import org.mwt.engine.Cancellation;

/** Work that a command needs before it can go on. */
public final class Background {
  private Background() {}

  /**
   * Computes on another thread while the workbench goes on painting. If that takes long, a dialog
   * offers to cancel. There is no result after a cancellation, or if the document has changed.
   */
  public static <T> Optional<T> await(IDocument document, Function<Cancellation, T> work) {
    String text = document.get();
    return await(work).filter(value -> text.equals(document.get()));
  }

  /** Computes so from saved files. */
  public static <T> Optional<T> await(Function<Cancellation, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> result.set(work.apply(monitor::isCanceled)));
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof CancellationException)) {
        Plugin.log("An editor command failed", e);
      }
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return Optional.ofNullable(result.get());
  }
}
