package org.mwt.dsl.ide.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.formatting2.MwtFormatter;
import org.mwt.dsl.ide.Completion;
import org.mwt.dsl.ide.Document;
import org.mwt.dsl.ide.Fold;
import org.mwt.dsl.ide.Hover;
import org.mwt.dsl.ide.Navigation;
import org.mwt.dsl.ide.Rename;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;

/** Answers the requests on one document, each for the text as it was when the request came. */
final class TextService implements TextDocumentService {
  private final Protocol protocol;
  private final Projects projects;
  private final Diagnostics diagnostics;
  private final TuningJobs jobs;
  private final ExecutorService workers;
  private final CodeActions actions;

  /** Computes an answer. */
  private interface Request<T> {
    @Nullable T answer(Document document, Cancellation cancellation) throws Rename.RefusedException;
  }

  TextService(
      Protocol protocol,
      Diagnostics diagnostics,
      TuningJobs jobs,
      CodeActions actions,
      ExecutorService workers) {
    this.protocol = protocol;
    this.projects = protocol.projects();
    this.diagnostics = diagnostics;
    this.jobs = jobs;
    this.workers = workers;
    this.actions = actions;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem text = params.getTextDocument();
    diagnostics.after(
        text.getUri(),
        () -> {
          projects.diskChanged();
          projects.open(text.getUri(), text.getText(), text.getVersion());
        });
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    Optional<Projects.Open> open = projects.opened(uri);
    if (open.isEmpty()) {
      return;
    }
    String text = open.get().text();
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      if (change.getRange() == null) {
        text = change.getText();
      } else {
        text =
            TextEdit.apply(
                text,
                List.of(
                    new TextEdit(
                        Protocol.range(new Lines(text), change.getRange()), change.getText())));
      }
    }
    String changed = text;
    diagnostics.after(
        uri, () -> projects.open(uri, changed, params.getTextDocument().getVersion()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    jobs.closed(uri);
    diagnostics.after(uri, () -> projects.close(uri));
    diagnostics.clear(uri);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    diagnostics.after(params.getTextDocument().getUri(), projects::diskChanged);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            Either.forLeft(
                CompletionItems.of(
                    document.source(),
                    Completion.at(
                        document, Protocol.offset(document.source(), params.getPosition())),
                    protocol.support())));
  }

  @Override
  public CompletableFuture<org.eclipse.lsp4j.Hover> hover(HoverParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            Hover.at(
                    document,
                    Protocol.offset(document.source(), params.getPosition()),
                    cancellation)
                .map(
                    hover ->
                        new org.eclipse.lsp4j.Hover(
                            protocol.support().markdownHover()
                                ? new MarkupContent(MarkupKind.MARKDOWN, hover.markdown())
                                : new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                            Protocol.range(document.source(), hover.range())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<
          Either<List<? extends org.eclipse.lsp4j.Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            Either.forLeft(
                Navigation.definition(
                        document, Protocol.offset(document.source(), params.getPosition()))
                    .stream()
                    .map(link -> protocol.location(link.target()))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends org.eclipse.lsp4j.Location>> references(
      ReferenceParams params) {
    projects.diskChanged();
    return serve(
        params.getTextDocument(),
        (own, cancellation) -> {
          Document document = withUsers(own);
          int offset = Protocol.offset(document.source(), params.getPosition());
          boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
          Optional<Location> declaration =
              Navigation.definition(document, offset).map(Navigation.Link::target);
          return Navigation.references(document, offset).stream()
              .filter(place -> all || !declaration.equals(Optional.of(place)))
              .map(protocol::location)
              .toList();
        });
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) -> Structure.outline(document.file(), protocol));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            Fold.of(document.file()).stream()
                .limit(protocol.support().mostFolds())
                .map(fold -> Structure.fold(document.source(), fold))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return serve(
        params.getTextDocument(), (document, cancellation) -> Structure.tokens(document.source()));
  }

  @Override
  public CompletableFuture<List<? extends org.eclipse.lsp4j.TextEdit>> formatting(
      DocumentFormattingParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            Protocol.edits(document.source(), MwtFormatter.edits(document.file())));
  }

  @Override
  public CompletableFuture<
          Either3<org.eclipse.lsp4j.Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            Either3.forFirst(
                Protocol.range(
                    document.source(),
                    Rename.prepare(
                        document, Protocol.offset(document.source(), params.getPosition())))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    if (Projects.versionOf(params.getTextDocument().getUri()).isPresent()) {
      throw refusal("this is another version of a file; rename in the file itself");
    }
    // Not every client tells of a closed file that has changed.
    projects.diskChanged();
    return serve(
        params.getTextDocument(),
        (document, cancellation) ->
            protocol.edit(
                Rename.edits(
                    withUsers(document),
                    Protocol.offset(document.source(), params.getPosition()),
                    params.getNewName(),
                    cancellation)));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return serve(
        params.getTextDocument(),
        (document, cancellation) -> actions.at(document, params, cancellation));
  }

  /** Adds the files beside a lone one that import from it, and so may name what it declares. */
  private static Document withUsers(Document document) {
    Workspace workspace = document.workspace().copy();
    try {
      Neighbours.addImporting(workspace, document.file(), Path::toString);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Document.of(workspace, document.source().name()).orElse(document);
  }

  private <T> CompletableFuture<T> serve(TextDocumentIdentifier text, Request<T> request) {
    Supplier<Optional<Document>> now = projects.document(text.getUri());
    return CompletableFutures.computeAsync(
        workers,
        checker -> {
          Document document = now.get().orElseThrow(() -> refusal(text.getUri() + " is not open"));
          try {
            return request.answer(document, checker::isCanceled);
          } catch (Rename.RefusedException refused) {
            throw refusal(String.valueOf(refused.getMessage()));
          }
        });
  }

  private static ResponseErrorException refusal(String reason) {
    return Protocol.refusal(ResponseErrorCode.RequestFailed, reason);
  }
}
