package org.mwt.dsl.ide.lsp;

import static org.mwt.dsl.ide.lsp.Protocol.refusal;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.engine.Cancellation;

/**
 * The quick fixes that search. Each is a command with a document's URI and a piece's name, and
 * answers whether the piece now holds. It stops when its request or its progress is cancelled, when
 * its document is closed, and at a command for editors that can cancel neither.
 */
final class TuningJobs {
  private static final String FIND = "mwt.findBoundaries";
  private static final String REPAIR = "mwt.repairPiece";
  private static final String STOP = "mwt.stopTuning";
  static final List<String> COMMANDS = List.of(FIND, REPAIR, STOP);

  private final Protocol protocol;
  private final Supplier<LanguageClient> client;
  private final ExecutorService workers;
  private final Map<Target, Job> running = new ConcurrentHashMap<>();

  private record Target(String uri, String piece) {
    Command command(String title, String name) {
      return new Command(title, name, List.of(uri, piece));
    }
  }

  private record Job(WorkDone progress, AtomicBoolean stopped) {
    void stop() {
      stopped.set(true);
    }
  }

  TuningJobs(Protocol protocol, Supplier<LanguageClient> client, ExecutorService workers) {
    this.protocol = protocol;
    this.client = client;
    this.workers = workers;
  }

  /**
   * Returns the command for an offer, or the one that stops its piece's search. There is none for a
   * client that takes no edits from the server.
   */
  Optional<Command> command(SourceText source, Offer offer) {
    Target target = new Target(protocol.projects().uri(source), offer.piece());
    if (running.containsKey(target)) {
      return Optional.of(target.command("Stop tuning " + offer.piece(), STOP));
    }
    return protocol.support().applyEdit()
        ? Optional.of(target.command(offer.title(), offer.fresh() ? FIND : REPAIR))
        : Optional.empty();
  }

  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    Target target = target(params);
    if (params.getCommand().equals(STOP)) {
      Optional.ofNullable(running.get(target)).ifPresent(Job::stop);
      return CompletableFuture.completedFuture(false);
    }
    if (open(target).filter(text -> !BuiltIns.isBuiltIn(text.source())).isEmpty()) {
      throw refusal(ResponseErrorCode.RequestFailed, target.uri + " is not open for editing");
    }
    Offer offer = new Offer(target.piece, params.getCommand().equals(FIND));
    Supplier<Optional<Document>> now = protocol.projects().document(target.uri);
    Job job =
        new Job(
            new WorkDone(
                client.get(),
                Optional.ofNullable(params.getWorkDoneToken()),
                protocol.support().progress()),
            new AtomicBoolean());
    if (running.putIfAbsent(target, job) != null) {
      throw refusal(ResponseErrorCode.RequestFailed, target.piece + " is being tuned already");
    }
    return CompletableFutures.computeAsync(
        workers,
        request -> {
          Tuned tuned;
          try (WorkDone progress = job.progress) {
            progress.begin(offer.title() + ": " + target.piece);
            Document document = now.get().orElseThrow();
            Cancellation stop = () -> job.stopped.get() || request.isCanceled();
            tuned =
                offer.run(
                    document.workspace(),
                    document.source().name(),
                    stop,
                    best -> progress.report(best.label()));
            job.stopped.set(stop.requested());
          } finally {
            running.remove(target);
          }
          if (tuned.accepted() && !job.stopped.get()) {
            return apply(target, tuned);
          }
          tell(
              job.stopped.get() ? MessageType.Info : MessageType.Warning,
              tuned.accepted() ? "stopped tuning " + target.piece : tuned.report());
          return false;
        });
  }

  private static Target target(ExecuteCommandParams params) {
    if (!COMMANDS.contains(params.getCommand())) {
      throw refusal(ResponseErrorCode.InvalidParams, "there is no command " + params.getCommand());
    }
    List<Object> arguments = params.getArguments();
    if (arguments != null
        && arguments.size() == 2
        && arguments.get(0) instanceof JsonPrimitive uri
        && arguments.get(1) instanceof JsonPrimitive piece) {
      return new Target(uri.getAsString(), piece.getAsString());
    }
    throw refusal(
        ResponseErrorCode.InvalidParams,
        params.getCommand() + " takes a document's URI and a piece's name");
  }

  private Optional<Projects.Open> open(Target target) {
    return protocol.projects().opened(target.uri);
  }

  /** The user may have typed on during the search, so the edits follow the piece to its place. */
  private boolean apply(Target target, Tuned tuned) {
    Optional<WorkspaceEdit> edit =
        open(target)
            .flatMap(
                text ->
                    tuned
                        .editsFor(text.text())
                        .map(edits -> protocol.edit(Map.of(text.source(), edits))));
    boolean applied =
        edit.isPresent()
            && (tuned.edits().isEmpty()
                || client
                    .get()
                    .applyEdit(new ApplyWorkspaceEditParams(edit.get(), "Tune " + target.piece))
                    .join()
                    .isApplied());
    if (applied) {
      tell(tuned.problems().isEmpty() ? MessageType.Info : MessageType.Warning, tuned.report());
    } else {
      tell(
          MessageType.Warning,
          edit.isPresent()
              ? "the editor did not take the new boundaries of "
                  + target.piece
                  + "; run the fix again"
              : target.piece
                  + " was changed during the search, and is left as it is; run the fix again");
    }
    return applied;
  }

  private void tell(MessageType type, String message) {
    client.get().showMessage(new MessageParams(type, "mwt: " + message));
  }

  void cancelled(Either<String, Integer> token) {
    running.values().stream().filter(job -> job.progress.token().equals(token)).forEach(Job::stop);
  }

  void closed(String uri) {
    running.entrySet().stream()
        .filter(entry -> entry.getKey().uri.equals(uri))
        .forEach(entry -> entry.getValue().stop());
  }

  void stopAll() {
    running.values().forEach(Job::stop);
  }
}
