package org.mwt.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer {
  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Protocol protocol =
      new Protocol(
          new Projects(
              text -> client.join().logMessage(new MessageParams(MessageType.Warning, text))));
  private final Diagnostics diagnostics = new Diagnostics(protocol, client::join);
  private final TuningJobs jobs = new TuningJobs(protocol, client::join, workers);
  private volatile boolean snippets;
  private volatile boolean shutDown;
  private final TextService texts =
      new TextService(protocol, diagnostics, jobs, workers, () -> snippets);

  private Server() {}

  /**
   * Serves a client until it exits or goes away, and returns whether it shut the server down first.
   */
  public static boolean serve(InputStream in, OutputStream out) {
    Server server = new Server();
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, server.workers, messages -> messages);
    server.client.complete(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    server.workers.execute(() -> server.exitAfter(listening));
    boolean orderly = server.ended.join();
    server.jobs.stopAll();
    server.diagnostics.stop();
    server.workers.shutdownNow();
    return orderly;
  }

  private void exitAfter(Future<Void> listening) {
    try {
      listening.get();
    } catch (InterruptedException | ExecutionException gone) {
      // However the connection ends, so does the server.
    }
    exit();
  }

  /** Older clients send only the root's URI. */
  @Override
  @SuppressWarnings("deprecation")
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (params.getWorkspaceFolders() != null) {
      params
          .getWorkspaceFolders()
          .forEach(folder -> protocol.projects().setFolder(folder.getUri(), true));
    } else if (params.getRootUri() != null) {
      protocol.projects().setFolder(params.getRootUri(), true);
    }
    jobs.initialize(Optional.ofNullable(params.getCapabilities()));
    snippets =
        Optional.ofNullable(params.getCapabilities())
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false);
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("mwt")));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(sync);
    can.setWorkspace(new WorkspaceServerCapabilities(folders));
    can.setCompletionProvider(new CompletionOptions(false, List.of(".")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setWorkspaceSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Structure.legend(), true));
    can.setDocumentFormattingProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setCodeActionProvider(true);
    ExecuteCommandOptions commands = new ExecuteCommandOptions(TuningJobs.COMMANDS);
    commands.setWorkDoneProgress(true);
    can.setExecuteCommandProvider(commands);
    return can;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    jobs.stopAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public void setTrace(org.eclipse.lsp4j.SetTraceParams params) {
    // The server sends no traces.
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    jobs.cancelled(params.getToken());
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return texts;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new FolderService(protocol, diagnostics, jobs, workers);
  }
}
