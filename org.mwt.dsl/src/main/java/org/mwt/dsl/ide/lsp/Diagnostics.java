package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/**
 * Checks the open texts after each change. A later change cancels the check, and hides its results.
 */
final class Diagnostics {
  private static final int TYPING_DELAY_MS = 60;

  private final Protocol protocol;
  private final Supplier<LanguageClient> client;
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
  private final AtomicLong changes = new AtomicLong();

  Diagnostics(Protocol protocol, Supplier<LanguageClient> client) {
    this.protocol = protocol;
    this.client = client;
  }

  /** Applies a change, then checks all open texts, the one with this URI first. */
  @SuppressWarnings("FutureReturnValueIgnored") // The check reports its own failures.
  synchronized void after(String uri, Runnable change) {
    long number = changes.incrementAndGet();
    change.run();
    worker.schedule(
        () -> checkAll(uri, () -> changes.get() != number), TYPING_DELAY_MS, TimeUnit.MILLISECONDS);
  }

  void clear(String uri) {
    client.get().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  void stop() {
    changes.incrementAndGet();
    worker.shutdownNow();
  }

  private void checkAll(String first, Cancellation stale) {
    List<Projects.Open> texts = new ArrayList<>(protocol.projects().openTexts());
    texts.sort(Comparator.comparing(text -> !text.uri().equals(first)));
    for (Projects.Open text : texts) {
      try {
        stale.check();
        protocol
            .projects()
            .document(text.uri())
            .get()
            .ifPresent(document -> publish(text, document.checked(stale), stale));
      } catch (CancellationException superseded) {
        return;
      } catch (RuntimeException | VirtualMachineError failure) {
        clear(text.uri());
        client
            .get()
            .showMessage(
                new MessageParams(
                    MessageType.Error,
                    "mwt could not check " + text.source().name() + ": " + failure));
      }
    }
  }

  private synchronized void publish(Projects.Open text, CheckedFile checked, Cancellation stale) {
    stale.check();
    client
        .get()
        .publishDiagnostics(
            new PublishDiagnosticsParams(
                text.uri(),
                checked.problems().stream().map(protocol::diagnostic).toList(),
                text.version()));
  }
}
