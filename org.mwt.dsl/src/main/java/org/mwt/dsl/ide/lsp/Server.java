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
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.mwt.dsl.ide.Document;

/** The language server's life, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer {
  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Lifecycle lifecycle = new Lifecycle();
  private final ClientSupport support = new ClientSupport();
  private final Protocol protocol = new Protocol(new Projects(this::log), support);
  private final Diagnostics diagnostics =
      new Diagnostics(
          protocol, params -> client.join().publishDiagnostics(params), Document::checked);
  private final TuningJobs jobs = new TuningJobs(protocol, client::join, workers);
  private final CodeActions actions = new CodeActions(protocol, jobs, client::join);
  private final TextService texts = new TextService(protocol, diagnostics, jobs, actions, workers);

  private Server() {}

  /**
   * Serves a client until it exits or goes away, and returns whether it shut the server down first.
   *
   * @param clientProcess a process with which the server ends
   */
  public static boolean serve(InputStream in, OutputStream out, Optional<Long> clientProcess) {
    Server server = new Server();
    clientProcess.ifPresent(server::exitAfter);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, server.workers, server.lifecycle::guard);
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

  private void exitAfter(long process) {
    Optional<ProcessHandle> handle = ProcessHandle.of(process);
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (handle.filter(ProcessHandle::isAlive).isPresent()) {
                exitAfter(process);
              } else {
                exit();
              }
            });
  }

  private void log(String warning) {
    client.join().logMessage(new MessageParams(MessageType.Warning, warning));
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
    support.declare(params.getCapabilities());
    if (params.getProcessId() != null && params.getProcessId() > 0) {
      exitAfter(params.getProcessId());
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("mwt")));
  }

  private ServerCapabilities capabilities() {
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
    can.setRenameProvider(
        support.prepareRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    can.setCodeActionProvider(
        support.codeActionLiterals()
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
            : Either.forLeft(true));
    ExecuteCommandOptions commands = new ExecuteCommandOptions(CodeActions.COMMANDS);
    commands.setWorkDoneProgress(true);
    can.setExecuteCommandProvider(commands);
    return can;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // Without it, files are read on saving.
  public void initialized(InitializedParams params) {
    if (support.watchesFiles()) {
      FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.{mwt,cnf}"));
      Registration watching =
          new Registration(
              "mwt-files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
      client.join().registerCapability(new RegistrationParams(List.of(watching)));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    diagnostics.stop();
    jobs.stopAll();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(lifecycle.shutDown());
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
    return new FolderService(protocol, diagnostics, actions, workers);
  }
}
