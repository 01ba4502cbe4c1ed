package org.mwt.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.lsp.Wire.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/** What LSP 3.17 asks of a server. */
@Timeout(120)
class SpecificationTest {
  private static final String BASE = "module base\nconst width = 2\n";
  private static final String USER = "module user\nimport base\nconst twice = 2 * width\n";
  private static final String TYPO = "module typo\nconst width = 2\nconst twice = 2 * widht\n";
  private static final String TEXT = "textDocument: {uri: 'untitled:1'}";
  private static final String FIXES =
      "{"
          + TEXT
          + ", range: {start: {line: 2, character: 19}, end: {line: 2, character: 19}},"
          + " context: {diagnostics: []%s}}";

  @TempDir private Path folder;

  private static int code(JsonElement error) {
    return error.getAsJsonObject().get("code").getAsInt();
  }

  private static JsonObject first(JsonElement list) {
    return list.getAsJsonArray().get(0).getAsJsonObject();
  }

  private URI file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toUri();
  }

  private Wire inFolder(String capabilities) throws IOException {
    return Wire.initialized(
        "{rootUri: '" + folder.toUri() + "', capabilities: " + capabilities + "}");
  }

  @Test
  void requestsAreServedOnlyFromInitializeToShutdown() throws Exception {
    try (Wire wire = new Wire(Optional.empty())) {
      assertEquals(-32002, code(wire.ask("workspace/symbol", "{query: ''}")));
      wire.tell(
          "textDocument/didOpen",
          "{textDocument: {uri: 'untitled:1', languageId: 'mwt', version: 1, text: '"
              + BASE
              + "'}}");
      wire.ask("initialize", "{capabilities: {}}");
      assertEquals(json("[]"), wire.ask("workspace/symbol", "{query: ''}"));
      assertEquals(-32600, code(wire.ask("initialize", "{capabilities: {}}")));
      wire.ask("shutdown", "null");
      assertEquals(-32600, code(wire.ask("workspace/symbol", "{query: ''}")));
      wire.tell("exit", "null");
      assertTrue(wire.served.get());
    }
  }

  @Test
  void theServerEndsWithTheClientsProcess() throws Exception {
    Process editor = new ProcessBuilder(Environment.program("cat").toString()).start();
    try (Wire told = Wire.initialized("{processId: " + editor.pid() + ", capabilities: {}}");
        Wire started = new Wire(Optional.of(editor.pid()))) {
      Thread.sleep(1500);
      assertFalse(told.served.isDone() || started.served.isDone());
      editor.destroy();
      assertFalse(told.served.get() || started.served.get());
    } finally {
      editor.destroy();
    }
    assertTrue(Run.mwt("lsp", "--clientProcessId=1", "--help").expect(0).out().contains("PID"));
  }

  @Test
  void aClientWithoutCapabilitiesGetsThePlainForms() throws IOException {
    try (Wire wire = new Wire(Optional.empty())) {
      JsonObject can =
          wire.ask("initialize", "{capabilities: {}}")
              .getAsJsonObject()
              .getAsJsonObject("capabilities");
      assertEquals(json("true"), can.get("renameProvider"));
      assertEquals(json("true"), can.get("codeActionProvider"));
      assertFalse(first(wire.open("untitled:1", TYPO)).has("relatedInformation"));
      JsonObject hover =
          wire.ask("textDocument/hover", "{" + TEXT + ", position: {line: 1, character: 7}}")
              .getAsJsonObject()
              .getAsJsonObject("contents");
      assertEquals("plaintext", hover.get("kind").getAsString());
      assertTrue(hover.get("value").getAsString().startsWith("const typo.width"));
      JsonObject symbol = first(wire.ask("textDocument/documentSymbol", "{" + TEXT + "}"));
      assertTrue(symbol.has("location") && !symbol.has("children"));
      assertEquals(json("[]"), wire.ask("textDocument/codeAction", FIXES.formatted("")));
    }
  }

  @Test
  void withoutCodeActionsAFixIsACommand() throws IOException {
    try (Wire wire = Wire.initialized("{capabilities: {workspace: {applyEdit: true}}}")) {
      wire.open("untitled:1", TYPO);
      JsonObject command = first(wire.ask("textDocument/codeAction", FIXES.formatted("")));
      wire.send("id: 2, method: 'workspace/executeCommand', params: " + command);
      assertEquals(
          json(
              "{edit: {changes: {'untitled:1': [{newText: 'width', range: {start: {line: 2, character: 18}, end: {line: 2, character: 23}}}]}}}"),
          wire.next("workspace/applyEdit").get("params"));
      wire.open("untitled:1", "\n" + TYPO);
      assertEquals(-32803, code(wire.ask("workspace/executeCommand", command.toString())));
    }
  }

  @Test
  void onlyTheKindsOfActionThatWereAskedForCome() throws IOException {
    try (Wire wire =
        inFolder(
            "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}")) {
      wire.open("untitled:1", TYPO);
      assertEquals(
          json("[]"), wire.ask("textDocument/codeAction", FIXES.formatted(", only: ['source']")));
      assertEquals(
          json("'Change to width'"),
          first(
                  wire.ask(
                      "textDocument/codeAction", FIXES.formatted(", only: ['source', 'quickfix']")))
              .get("title"));
    }
  }

  @Test
  void aRenameFitsAClosedFileThatHasChanged() throws IOException {
    URI base = file("base.mwt", BASE);
    file("user.mwt", USER);
    try (Wire wire = inFolder("{workspace: {workspaceEdit: {documentChanges: true}}}")) {
      wire.open(base, BASE);
      URI user = file("user.mwt", USER.replace("const", "const unrelated = 123456789\nconst"));
      String change =
          "{textDocument: {uri: '%s', version: %s}, edits: [{newText: 'span', range:"
              + " {start: {line: %d, character: %d}, end: {line: %3$d, character: %d}}}]}";
      JsonElement edit =
          wire.ask(
              "textDocument/rename",
              "{textDocument: {uri: '"
                  + base
                  + "'}, position: {line: 1, character: 7}, newName: 'span'}");
      assertEquals(
          Set.of(
              json(change.formatted(base, 7, 1, 6, 11)),
              json(change.formatted(user, null, 3, 18, 23))),
          Set.copyOf(edit.getAsJsonObject().getAsJsonArray("documentChanges").asList()));
    }
  }

  @Test
  void otherVersionsAndGeneratedCopiesAreNoDuplicates() throws IOException {
    file("base.mwt", BASE);
    URI user = file("user.mwt", USER);
    Path copy = Files.createDirectory(folder.resolve(".history")).resolve("user.mwt");
    try (Wire wire = inFolder("{}")) {
      String old = "git:" + user.getRawPath() + "?%7B%22ref%22%3A%22HEAD%22%7D";
      assertEquals(json("[]"), wire.open(old, USER));
      assertEquals(
          json("'unresolved'"), first(wire.open(old + "2", USER + "const c = none")).get("code"));
      wire.open(copy.toUri(), USER);
      assertEquals(json("[]"), wire.open(user, USER));
      assertEquals(
          -32803,
          code(
              wire.ask(
                  "textDocument/rename",
                  "{textDocument: {uri: '"
                      + old
                      + "'}, position: {line: 2, character: 20}, newName: 'span'}")));
    }
  }

  @Test
  void aClientThatCanWatchFilesIsAskedTo() throws IOException {
    try (Wire wire =
        inFolder("{workspace: {didChangeWatchedFiles: {dynamicRegistration: true}}}")) {
      assertTrue(wire.next("client/registerCapability").toString().contains("**/*.{mwt,cnf}"));
      URI user = file("user.mwt", USER);
      assertFalse(wire.open(user, USER).isEmpty());
      wire.tell(
          "workspace/didChangeWatchedFiles",
          "{changes: [{type: 1, uri: '" + file("base.mwt", BASE) + "'}]}");
      assertEquals(json("[]"), wire.findings(user));
    }
  }
}
