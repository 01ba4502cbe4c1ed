package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/**
 * Checks the open texts after each change. A later change cancels the check, and hides its results.
 */
final class Diagnostics {
  private static final int TYPING_DELAY_MS = 60;

  private final Protocol protocol;
  private final Consumer<PublishDiagnosticsParams> client;
  private final BiFunction<Document, Cancellation, CheckedFile> check;
  private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
  private final AtomicLong changes = new AtomicLong();

  Diagnostics(
      Protocol protocol,
      Consumer<PublishDiagnosticsParams> client,
      BiFunction<Document, Cancellation, CheckedFile> check) {
    this.check = check;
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
    client.accept(new PublishDiagnosticsParams(uri, List.of()));
  }

  void stop() {
    changes.incrementAndGet();
    worker.shutdownNow();
  }

  private void checkAll(String first, Cancellation stale) {
    List<Projects.Open> texts = new ArrayList<>(protocol.projects().openTexts());
    texts.sort(Comparator.comparing(text -> !text.uri().equals(first)));
    for (Projects.Open text : texts) {
      if (!stale.requested()) {
        publish(text, findings(text, stale), stale);
      }
    }
  }

  /** A check that fails is a finding too, so that the text does not pass for sound. */
  private List<Diagnostic> findings(Projects.Open text, Cancellation stale) {
    List<Diagnostic> known = new ArrayList<>();
    try {
      Optional<Document> document = protocol.projects().document(text.uri()).get();
      if (document.isEmpty()) {
        return List.of();
      }
      document.get().file().syntaxErrors().forEach(error -> known.add(protocol.diagnostic(error)));
      return check.apply(document.get(), stale).problems().stream()
          .map(protocol::diagnostic)
          .toList();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
      known.add(
          new Diagnostic(
              Protocol.range(text.source(), text.source().lines().range(0)),
              "mwt could not check this file: " + failure,
              DiagnosticSeverity.Error,
              "mwt"));
      return known;
    }
  }

  private synchronized void publish(
      Projects.Open text, List<Diagnostic> found, Cancellation stale) {
    if (!stale.requested()) {
      client.accept(new PublishDiagnosticsParams(text.uri(), found, text.version()));
    }
  }
}
