package org.mwt.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.lsp.Client.await;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TuningJobsTest {
  private static final String URI = "untitled:tuned";
  private static final String WIRE =
      """
      module demo
      import mwt.terminals
      piece p {
        in a: small at (0, 0) heading east
        out b: small at (82.2, 0) heading east
        allow LL, RR
        spread <= 0.00000001
        breach >= 0.12
      }
      """;

  /** Four ports in a parity check keep a search busy for much longer than a test waits. */
  private static final String PARITY =
      WIRE.replace("82.2", "109.6")
          .replace(
              "allow LL, RR",
              """
          in c: small at (54.8, -54.8) heading north
          out d: small at (54.8, 54.8) heading north
          allow LLLR, LLRL, LRLL, RLLL, LRRR, RLRR, RRLR, RRRL""");

  private static Editor editor;

  /** A client that shows progress, and takes edits for a version of a text. */
  private static final class Editor extends Client {
    final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();
    final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
    final BlockingQueue<TextDocumentEdit> edits = new LinkedBlockingQueue<>();

    /** The search waits for this, which lets a test type while it runs. */
    volatile CompletableFuture<Void> created = CompletableFuture.completedFuture(null);

    Editor(ClientCapabilities capabilities) throws Exception {
      super(capabilities);
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
      return created;
    }

    @Override
    public void notifyProgress(ProgressParams params) {
      progress.add(params);
    }

    @Override
    public void showMessage(MessageParams message) {
      messages.add(message.getMessage());
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(
        ApplyWorkspaceEditParams params) {
      edits.add(params.getEdit().getDocumentChanges().get(0).getLeft());
      return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }
  }

  @BeforeAll
  static void start() throws Exception {
    ClientCapabilities can = Client.modern();
    can.setWindow(new WindowClientCapabilities());
    can.getWindow().setWorkDoneProgress(true);
    can.setWorkspace(new WorkspaceClientCapabilities());
    can.getWorkspace().setApplyEdit(true);
    can.getWorkspace().setWorkspaceEdit(new WorkspaceEditCapabilities());
    can.getWorkspace().getWorkspaceEdit().setDocumentChanges(true);
    editor = new Editor(can);
  }

  @AfterAll
  static void stop() throws Exception {
    assertEquals(0, editor.shutDown());
  }

  @AfterEach
  void forget() {
    editor.closeAll();
    editor.progress.clear();
    editor.messages.clear();
    assertEquals(List.of(), List.copyOf(editor.edits));
  }

  private static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
    T next = queue.poll(90, TimeUnit.SECONDS);
    assertNotNull(next, "the server is silent");
    return next;
  }

  /** Returns the first of the searching fixes for the first problem, which have these titles. */
  private static Command fix(List<Diagnostic> problems, String... titles) throws Exception {
    List<Command> commands =
        await(
                editor
                    .texts()
                    .codeAction(
                        new CodeActionParams(
                            new TextDocumentIdentifier(URI),
                            problems.get(0).getRange(),
                            new CodeActionContext(problems))))
            .stream()
            .map(Either::getRight)
            .filter(action -> action.getEdit() == null)
            .map(action -> action.getCommand())
            .toList();
    assertEquals(List.of(titles), commands.stream().map(Command::getTitle).toList());
    return commands.get(0);
  }

  private static CompletableFuture<Object> run(Command command) {
    return editor
        .server()
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()));
  }

  private static List<Diagnostic> type(int line, int from, int to, String text) throws Exception {
    return editor.edit(
        URI,
        List.of(new TextEdit(new Range(new Position(line, from), new Position(line, to)), text)));
  }

  /** Types something after the search has taken its text, and before it ends. */
  private static Object runWhileTyping(Command command, int line, String text) throws Exception {
    editor.created = new CompletableFuture<>();
    CompletableFuture<Object> job = run(command);
    type(line, 0, 0, text);
    editor.created.complete(null);
    return await(job);
  }

  private static List<Diagnostic> applyEdit(int version) throws Exception {
    TextDocumentEdit edit = next(editor.edits);
    assertEquals(version, edit.getTextDocument().getVersion());
    return editor.edit(URI, edit.getEdits().stream().map(Either::getLeft).toList());
  }

  @Test
  void findsWhileTheUserTypesElsewhereAndThenRepairs() throws Exception {
    assertEquals(
        true, runWhileTyping(fix(editor.open(URI, WIRE), "Find boundaries"), 0, "// mine\n"));
    assertEquals("mwt: found boundaries for p", next(editor.messages));
    assertEquals(List.of(), applyEdit(2));
    int column = "    (0, 0) (3.3, -4.".length();
    assertEquals(
        true, await(run(fix(type(7, column, column + 1, "6"), "Repair piece", "Find boundaries"))));
    assertEquals("mwt: repaired p", next(editor.messages));
    assertEquals(List.of(), applyEdit(4));
  }

  @Test
  void aPieceThatWasChangedMeanwhileIsLeftAlone() throws Exception {
    assertEquals(
        false,
        runWhileTyping(
            fix(editor.open(URI, WIRE), "Find boundaries"), 5, "cost LR in 0.15 .. 0.2\n"));
    assertTrue(next(editor.messages).contains("p was changed during the search"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"button", "request", "fix", "close"})
  void aSearchShowsItsMarginAndCanBeCancelled(String way) throws Exception {
    List<Diagnostic> problems = editor.open(URI, PARITY);
    Command find = fix(problems, "Find boundaries");
    CompletableFuture<Object> job = run(find);
    ProgressParams first = next(editor.progress);
    assertTrue(
        assertInstanceOf(WorkDoneProgressBegin.class, first.getValue().getLeft()).getCancellable());
    assertTrue(
        assertInstanceOf(WorkDoneProgressReport.class, next(editor.progress).getValue().getLeft())
            .getMessage()
            .startsWith("best margin"));
    assertRefused(find, "p is being tuned already");
    switch (way) {
      case "button" ->
          editor.server().cancelProgress(new WorkDoneProgressCancelParams(first.getToken()));
      case "request" -> job.cancel(true);
      case "fix" -> await(run(fix(problems, "Stop tuning p")));
      default -> editor.closeAll();
    }
    String message = next(editor.messages);
    assertTrue(
        message.startsWith("mwt: stopped with no boundaries for p") && message.lines().count() > 1,
        message);
    assertEquals(
        1,
        editor.progress.stream()
            .filter(step -> step.getValue().getLeft() instanceof WorkDoneProgressEnd)
            .count());
    assertTrue(job.isCancelled() || await(job).equals(false));
  }

  @Test
  void anImpossibleClaimIsExplained() throws Exception {
    assertEquals(
        false, await(run(fix(editor.open(URI, WIRE.replace("0.12", "0.2")), "Find boundaries"))));
    assertTrue(next(editor.messages).contains("at most 0.1255932"));
  }

  @Test
  void wrongCommandsAreRefused() {
    assertRefused(new Command("", "mwt.fly", List.of(URI, "p")), "no command mwt.fly");
    assertRefused(new Command("", "mwt.repairPiece"), "takes a document's URI");
    assertRefused(new Command("", "mwt.repairPiece", List.of("untitled:other", "p")), "not open");
  }

  private static void assertRefused(Command command, String reason) {
    String message =
        String.valueOf(
            assertThrows(ExecutionException.class, () -> await(run(command))).getMessage());
    assertTrue(message.contains(reason), message);
  }
}
