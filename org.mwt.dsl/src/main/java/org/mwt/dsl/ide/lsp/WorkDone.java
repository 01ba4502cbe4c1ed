package org.mwt.dsl.ide.lsp;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** A job's progress, with a button to cancel it. It is silent if the client cannot show it. */
final class WorkDone implements AutoCloseable {
  private static final AtomicLong TOKENS = new AtomicLong();
  private static final int ANSWER_SECONDS = 5;

  private final LanguageClient client;
  private final Either<String, Integer> token;
  private final boolean create;
  private boolean shown;
  private String last = "";

  /** Uses the request's token, or else one of its own if the client accepts those. */
  WorkDone(LanguageClient client, Optional<Either<String, Integer>> given, boolean accepts) {
    this.client = client;
    token = given.orElseGet(() -> Either.forLeft("mwt-" + TOKENS.incrementAndGet()));
    create = given.isEmpty() && accepts;
    shown = given.isPresent();
  }

  Either<String, Integer> token() {
    return token;
  }

  synchronized void begin(String title) {
    if (create) {
      shown =
          client
              .createProgress(new WorkDoneProgressCreateParams(token))
              .orTimeout(ANSWER_SECONDS, TimeUnit.SECONDS)
              .handle((answer, failure) -> failure == null)
              .join();
    }
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    send(begin);
  }

  synchronized void report(String message) {
    if (!message.equals(last)) {
      last = message;
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(message);
      send(report);
    }
  }

  @Override
  public synchronized void close() {
    send(new WorkDoneProgressEnd());
  }

  private void send(WorkDoneProgressNotification step) {
    if (shown) {
      client.notifyProgress(new ProgressParams(token, Either.forLeft(step)));
    }
  }
}
