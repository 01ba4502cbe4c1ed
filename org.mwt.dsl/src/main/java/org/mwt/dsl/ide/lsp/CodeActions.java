package org.mwt.dsl.ide.lsp;

import static org.mwt.dsl.ide.lsp.Protocol.refusal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/**
 * The quick fixes for a range of a document. A client that knows no code actions gets them as
 * commands, if it takes edits from the server.
 */
record CodeActions(Protocol protocol, TuningJobs jobs, Supplier<LanguageClient> client) {
  private static final String APPLY = "mwt.applyFix";
  static final List<String> COMMANDS =
      Stream.concat(TuningJobs.COMMANDS.stream(), Stream.of(APPLY)).toList();

  /** The argument of the command for a fix, with the hash code of the text that it fits. */
  private record OfferedFix(String uri, int text, List<TextEdit> edits) {}

  List<Either<Command, CodeAction>> at(
      Document document, CodeActionParams params, Cancellation cancellation) {
    SourceText source = document.source();
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    if (BuiltIns.isBuiltIn(source)
        || (only != null
            && !only.contains(CodeActionKind.QuickFix)
            && !only.contains(CodeActionKind.Empty))) {
      return List.of();
    }
    Range range = Protocol.range(source.lines(), params.getRange());
    CheckedFile checked = document.checked(cancellation);
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    Set<Fix> offered = new HashSet<>();
    List<Either<Command, CodeAction>> searches = new ArrayList<>();
    Set<Command> commands = new HashSet<>();
    for (LocatedFinding problem :
        checked.problems().stream().filter(p -> p.location().range().meets(range)).toList()) {
      for (Fix fix : QuickFixes.of(checked, problem)) {
        if (offered.add(fix)) {
          offer(source, fix, problem).ifPresent(actions::add);
        }
      }
      for (Offer offer : Offer.forProblem(checked, problem)) {
        jobs.command(source, offer)
            .filter(commands::add)
            .ifPresent(command -> searches.add(offer(command, problem)));
      }
    }
    actions.addAll(searches);
    return actions;
  }

  private Optional<Either<Command, CodeAction>> offer(
      SourceText source, Fix fix, LocatedFinding problem) {
    if (protocol.support().codeActionLiterals()) {
      CodeAction action = action(fix.title(), problem);
      action.setEdit(protocol.edit(Map.of(source, fix.edits())));
      return Optional.of(Either.forRight(action));
    }
    OfferedFix argument =
        new OfferedFix(protocol.projects().uri(source), source.text().hashCode(), fix.edits());
    return protocol.support().applyEdit()
        ? Optional.of(Either.forLeft(new Command(fix.title(), APPLY, List.of(argument))))
        : Optional.empty();
  }

  private Either<Command, CodeAction> offer(Command command, LocatedFinding problem) {
    if (!protocol.support().codeActionLiterals()) {
      return Either.forLeft(command);
    }
    CodeAction action = action(command.getTitle(), problem);
    action.setCommand(command);
    return Either.forRight(action);
  }

  private CodeAction action(String title, LocatedFinding problem) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(protocol.diagnostic(problem)));
    return action;
  }

  /** Runs one of the {@link #COMMANDS}, and answers whether the document was changed. */
  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    if (!params.getCommand().equals(APPLY)) {
      return jobs.execute(params);
    }
    OfferedFix fix = argument(params);
    SourceText source =
        protocol
            .projects()
            .opened(fix.uri)
            .map(Projects.Open::source)
            .filter(now -> now.text().hashCode() == fix.text)
            .orElseThrow(
                () -> refusal(ResponseErrorCode.RequestFailed, "the fix is for an earlier text"));
    return client
        .get()
        .applyEdit(new ApplyWorkspaceEditParams(protocol.edit(Map.of(source, fix.edits))))
        .thenApply(answer -> answer.isApplied());
  }

  private static OfferedFix argument(ExecuteCommandParams params) {
    List<Object> arguments = params.getArguments();
    try {
      if (arguments != null
          && arguments.size() == 1
          && arguments.get(0) instanceof JsonElement json
          && json.isJsonObject()
          && json.getAsJsonObject().keySet().equals(Set.of("uri", "text", "edits"))) {
        return new Gson().fromJson(json, OfferedFix.class);
      }
    } catch (JsonParseException other) {
      // It is refused like any other wrong argument.
    }
    throw refusal(ResponseErrorCode.InvalidParams, APPLY + " takes the argument that it came with");
  }
}
