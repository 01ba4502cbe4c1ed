package org.mwt.dsl.ide.lsp;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.Workspace;

/** Follows the client's folders, finds declarations in them, and takes its commands. */
record FolderService(
    Protocol protocol, Diagnostics diagnostics, CodeActions actions, ExecutorService workers)
    implements WorkspaceService {
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    diagnostics.after("", protocol.projects()::diskChanged);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    diagnostics.after(
        "",
        () -> {
          params
              .getEvent()
              .getRemoved()
              .forEach(folder -> protocol.projects().setFolder(folder.getUri(), false));
          params
              .getEvent()
              .getAdded()
              .forEach(folder -> protocol.projects().setFolder(folder.getUri(), true));
        });
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    List<Workspace> workspaces = protocol.projects().all();
    String query = params.getQuery().toLowerCase(Locale.ROOT);
    return CompletableFuture.supplyAsync(
        () ->
            Either.forRight(
                workspaces.stream()
                    .flatMap(workspace -> workspace.modules().files().stream())
                    .flatMap(
                        file ->
                            OutlineItem.of(file).stream()
                                .filter(
                                    item -> item.name().toLowerCase(Locale.ROOT).contains(query))
                                .map(item -> symbol(file, item)))
                    .toList()),
        workers);
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return actions.execute(params);
  }

  private WorkspaceSymbol symbol(ParsedFile file, OutlineItem item) {
    return new WorkspaceSymbol(
        item.name(),
        protocol.support().knownInWorkspace(Structure.kind(item)),
        Either.forLeft(protocol.location(new Location(file.source(), item.selection()))),
        file.module());
  }
}
