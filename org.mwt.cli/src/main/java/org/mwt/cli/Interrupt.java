package org.mwt.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;

/**
 * Turns the first Ctrl-C into a request to stop, so that a command can end in its own way. A second
 * one ends the program as usual.
 *
 * <p>A shutdown hook would not do, since no output can be written safely once shutdown has begun.
 * Java's only other way is {@code sun.misc.Signal}, in the module jdk.unsupported. It is reached by
 * reflection, and where it is missing Ctrl-C keeps its usual effect.
 */
final class Interrupt implements Cancellation, AutoCloseable {
  private volatile boolean requested;
  private @Nullable Object previous;

  private Interrupt() {}

  static Interrupt watch() {
    Interrupt interrupt = new Interrupt();
    interrupt.install();
    return interrupt;
  }

  private synchronized void install() {
    try {
      Consumer<Object> listener =
          signal -> {
            requested = true;
            close();
          };
      previous =
          handle(
              MethodHandleProxies.asInterfaceInstance(
                  Class.forName("sun.misc.SignalHandler"),
                  MethodHandles.publicLookup()
                      .findVirtual(
                          Consumer.class, "accept", MethodType.methodType(void.class, Object.class))
                      .bindTo(listener)));
    } catch (ReflectiveOperationException unsupported) {
      previous = null;
    }
  }

  private static Object handle(Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    return signal
        .getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
        .invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
  }

  @Override
  public boolean requested() {
    return requested;
  }

  @Override
  public synchronized void close() {
    try {
      if (previous != null) {
        handle(previous);
        previous = null;
      }
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("the handler of Ctrl-C cannot be put back", failure);
    }
  }
}
