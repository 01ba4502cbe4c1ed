package org.mwt.dsl.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client has said that it understands. It is sent nothing else. */
final class ClientSupport {
  private volatile Optional<ClientCapabilities> declared = Optional.empty();

  void declare(@Nullable ClientCapabilities capabilities) {
    declared = Optional.ofNullable(capabilities);
  }

  private <T> Optional<T> text(Function<TextDocumentClientCapabilities, T> part) {
    return declared.map(ClientCapabilities::getTextDocument).map(part);
  }

  private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> part) {
    return declared.map(ClientCapabilities::getWorkspace).map(part);
  }

  boolean snippets() {
    return text(can -> can.getCompletion())
        .map(can -> can.getCompletionItem())
        .map(can -> can.getSnippetSupport())
        .orElse(false);
  }

  /** A client that names its kinds falls back by itself; others know those of the first version. */
  CompletionItemKind known(CompletionItemKind kind) {
    boolean any =
        text(can -> can.getCompletion())
            .map(can -> can.getCompletionItemKind())
            .map(can -> can.getValueSet())
            .isPresent();
    return any || kind.getValue() <= CompletionItemKind.Reference.getValue()
        ? kind
        : CompletionItemKind.Value;
  }

  SymbolKind knownInOutline(SymbolKind kind) {
    return known(
        kind,
        text(can -> can.getDocumentSymbol())
            .map(can -> can.getSymbolKind())
            .map(can -> can.getValueSet()));
  }

  SymbolKind knownInWorkspace(SymbolKind kind) {
    return known(
        kind,
        workspace(can -> can.getSymbol())
            .map(can -> can.getSymbolKind())
            .map(can -> can.getValueSet()));
  }

  private static SymbolKind known(SymbolKind kind, Optional<List<SymbolKind>> named) {
    return named.isPresent() || kind.getValue() <= SymbolKind.Array.getValue()
        ? kind
        : SymbolKind.Variable;
  }

  /** The client lists its formats with the preferred one first. */
  boolean markdownHover() {
    return text(can -> can.getHover()).map(can -> can.getContentFormat()).orElse(List.of()).stream()
        .filter(List.of(MarkupKind.MARKDOWN, MarkupKind.PLAINTEXT)::contains)
        .findFirst()
        .equals(Optional.of(MarkupKind.MARKDOWN));
  }

  boolean nestedSymbols() {
    return text(can -> can.getDocumentSymbol())
        .map(can -> can.getHierarchicalDocumentSymbolSupport())
        .orElse(false);
  }

  boolean codeActionLiterals() {
    return text(can -> can.getCodeAction())
        .map(can -> can.getCodeActionLiteralSupport())
        .isPresent();
  }

  boolean relatedInformation() {
    return text(can -> can.getPublishDiagnostics())
        .map(can -> can.getRelatedInformation())
        .orElse(false);
  }

  boolean prepareRename() {
    return text(can -> can.getRename()).map(can -> can.getPrepareSupport()).orElse(false);
  }

  int mostFolds() {
    return text(can -> can.getFoldingRange())
        .map(can -> can.getRangeLimit())
        .filter(limit -> limit >= 0)
        .orElse(Integer.MAX_VALUE);
  }

  boolean applyEdit() {
    return workspace(can -> can.getApplyEdit()).orElse(false);
  }

  boolean versionedEdits() {
    return workspace(can -> can.getWorkspaceEdit())
        .map(can -> can.getDocumentChanges())
        .orElse(false);
  }

  boolean watchesFiles() {
    return workspace(can -> can.getDidChangeWatchedFiles())
        .map(can -> can.getDynamicRegistration())
        .orElse(false);
  }

  boolean progress() {
    return declared.map(can -> can.getWindow()).map(can -> can.getWorkDoneProgress()).orElse(false);
  }
}
