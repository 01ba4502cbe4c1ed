package org.mwt.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.mwt.tests.cli.Program;

/** An editor that talks to the packaged server over its standard input and output. */
class Client implements LanguageClient {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final Map<String, Integer> versions = new HashMap<>();
  private final Process process;
  private final LanguageServer server;

  /** Starts a server with no workspace folder. */
  Client() throws Exception {
    this(modern());
  }

  /** Returns the capabilities for the richer forms of answers. */
  static ClientCapabilities modern() {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    text.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    text.setCodeAction(
        new CodeActionCapabilities(
            new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix))),
            false));
    return new ClientCapabilities(null, text, null);
  }

  Client(ClientCapabilities capabilities) throws Exception {
    process =
        new ProcessBuilder(Program.jar("lsp"))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(capabilities);
    await(server.initialize(params));
    server.initialized(new InitializedParams());
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(90, TimeUnit.SECONDS);
  }

  LanguageServer server() {
    return server;
  }

  TextDocumentService texts() {
    return server.getTextDocumentService();
  }

  List<Diagnostic> open(String uri, String text) throws InterruptedException {
    published.clear();
    versions.put(uri, 1);
    texts().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "mwt", 1, text)));
    return diagnostics(uri);
  }

  void closeAll() {
    versions
        .keySet()
        .forEach(
            uri ->
                texts().didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri))));
  }

  /** Types edits, the last in the text first. */
  List<Diagnostic> edit(String uri, List<? extends TextEdit> edits) throws InterruptedException {
    published.clear();
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    edits.forEach(
        edit ->
            changes.add(0, new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText())));
    texts()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, versions.merge(uri, 1, Integer::sum)),
                changes));
    return diagnostics(uri);
  }

  /** Waits for the next findings of the latest version of a text. */
  List<Diagnostic> diagnostics(String uri) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = published.poll(90, TimeUnit.SECONDS);
      assertNotNull(next, "no diagnostics for " + uri);
      if (next.getUri().equals(uri) && versions.get(uri).equals(next.getVersion())) {
        return next.getDiagnostics();
      }
    }
  }

  /** Ends the server as the protocol says, and returns its exit code. */
  int shutDown() throws Exception {
    try {
      await(server.shutdown());
      server.exit();
      return await(process.onExit()).exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {
    System.err.println(message.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void logMessage(MessageParams message) {
    showMessage(message);
  }
}
