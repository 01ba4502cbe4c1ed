package org.mwt.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.lsp.Client.await;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;

class ServerTest {
  private static final String HOOK =
      """
      module hook\r
      import mwt.wires // 😀\r
      assembly hook {\r
        part turn: leftBend at (0, 0) heading east\r
        /* 😀 */ part last: wire at (54.8, 54.8) heading north\r
        join turn.b to last.a\r
        port a = turn.a\r
        port b = last.b\r
      }\r
      """;

  private static Client client;

  @TempDir private Path folder;

  @BeforeAll
  static void start() throws Exception {
    client = new Client();
  }

  @AfterAll
  static void stop() throws Exception {
    assertEquals(0, client.shutDown());
  }

  @AfterEach
  void closeTexts() {
    client.closeAll();
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  private static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file://%s/a%%20b/h%%C3%%B6%%25k.mwt",
        "file:%s/a b/[hook] 100%%.mwt",
        "untitled:Untitled-1"
      })
  void aMisalignmentAppearsAndAQuickFixMendsIt(String form) throws Exception {
    String uri = form.formatted(folder.toUri().getRawPath());
    assertEquals(List.of(), client.open(uri, HOOK));
    List<Diagnostic> found = client.edit(uri, List.of(new TextEdit(range(4, 37, 41), "54.9")));
    assertEquals(List.of("terminal-misaligned"), codes(found));
    CodeAction fix =
        await(
                client
                    .texts()
                    .codeAction(
                        new CodeActionParams(
                            new TextDocumentIdentifier(uri),
                            found.get(0).getRange(),
                            new CodeActionContext(found))))
            .get(0)
            .getRight();
    assertEquals(List.of(), client.edit(uri, fix.getEdit().getChanges().get(uri)));
  }

  @Test
  void theServicesAnswerOnALoneFile() throws Exception {
    TextDocumentIdentifier id =
        new TextDocumentIdentifier(folder.resolve("hook.mwt").toUri().toString());
    client.open(id.getUri(), HOOK.replace("port a", "port  a"));
    Position bend = new Position(3, 15);
    assertTrue(
        await(client.texts().hover(new HoverParams(id, bend)))
            .getContents()
            .getRight()
            .getValue()
            .matches("(?s).*quarter turn.*0\\.125593246.*"));
    assertEquals(
        List.of("a", "b"),
        await(client.texts().completion(new CompletionParams(id, new Position(5, 12))))
            .getLeft()
            .stream()
            .map(CompletionItem::getLabel)
            .toList());
    Location builtIn =
        await(client.texts().definition(new DefinitionParams(id, bend))).getLeft().get(0);
    String library = Files.readString(Path.of(URI.create(builtIn.getUri())));
    assertEquals(
        "piece leftBend {", library.lines().toList().get(builtIn.getRange().getStart().getLine()));
    assertEquals(List.of(), client.open(builtIn.getUri(), library));
    assertEquals(
        4,
        await(client.texts().documentSymbol(new DocumentSymbolParams(id)))
            .get(0)
            .getRight()
            .getChildren()
            .size());
    assertEquals(
        8,
        await(client.texts().foldingRange(new FoldingRangeRequestParams(id))).get(0).getEndLine());
    assertEquals(
        List.of(0, 0, 6, 0, 0, 0, 7, 4, 1, 0),
        await(client.texts().semanticTokensFull(new SemanticTokensParams(id)))
            .getData()
            .subList(0, 10));
    assertTrue(
        await(client.texts().formatting(new DocumentFormattingParams(id, new FormattingOptions())))
            .contains(new TextEdit(range(6, 6, 8), " ")));
  }

  @Test
  void aLoneFileKnowsItsNeighbours() throws Exception {
    String base = "module base\nimport mwt.wires\npiece p = wire\n";
    String user =
        Files.writeString(folder.resolve("the user.mwt"), "module user\nimport base\npiece q = p\n")
            .toUri()
            .toString();
    TextDocumentIdentifier id =
        new TextDocumentIdentifier(
            Files.writeString(folder.resolve("base.mwt"), base).toUri().toString());
    client.open(id.getUri(), base);
    Position name = new Position(2, 6);
    assertEquals(
        List.of(new Location(user, range(2, 10, 11))),
        await(
            client.texts().references(new ReferenceParams(id, name, new ReferenceContext(false)))));
    assertEquals(
        Map.of(
            id.getUri(),
            List.of(new TextEdit(range(2, 6, 7), "r")),
            user,
            List.of(new TextEdit(range(2, 10, 11), "r"))),
        await(client.texts().rename(new RenameParams(id, name, "r"))).getChanges());
    assertTrue(
        assertThrows(
                ExecutionException.class,
                () -> await(client.texts().rename(new RenameParams(id, name, "q"))))
            .getMessage()
            .contains("would clash"));
  }

  @Test
  void anUnsavedEditReachesTheFilesThatDependOnIt() throws Exception {
    List<WorkspaceFolder> folders =
        List.of(new WorkspaceFolder(folder.toUri().toString(), "folder"));
    client
        .server()
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(folders, List.of())));
    String text = "module deep\nimport mwt.wires\npiece sunken = wire\n";
    String deep =
        Files.writeString(Files.createDirectory(folder.resolve("inner")).resolve("deep.mwt"), text)
            .toUri()
            .toString();
    String top = folder.resolve("top.mwt").toUri().toString();
    assertEquals(List.of(), client.open(top, "module top\nimport deep\npiece q = sunken\n"));
    assertTrue(
        await(client.server().getWorkspaceService().symbol(new WorkspaceSymbolParams("SUNK")))
            .toString()
            .contains("deep.mwt"));
    assertEquals(List.of("breach"), codes(client.open(deep, text + "{ breach >= 1 }")));
    assertEquals(List.of("breach"), codes(client.diagnostics(top)));
  }

  @Test
  void theTextMateGrammarKnowsEveryKeyword() throws IOException {
    String grammar =
        Files.readString(
                Environment.root()
                    .resolve("org.mwt.dsl/src/main/resources/org/mwt/dsl/xtext/Mwt.xtext"))
            .replaceFirst("(?s)\nterminal ID.*", "");
    List<Pattern> patterns =
        JsonParser.parseString(
                Files.readString(Environment.root().resolve("editors/vscode/mwt.tmLanguage.json")))
            .getAsJsonObject()
            .getAsJsonArray("patterns")
            .asList()
            .stream()
            .map(rule -> rule.getAsJsonObject().get("match"))
            .filter(Objects::nonNull)
            .map(match -> Pattern.compile(match.getAsString()))
            .toList();
    Set<String> keywords =
        Pattern.compile("'([a-z]+)'")
            .matcher(grammar)
            .results()
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    assertTrue(keywords.contains("boundary"));
    assertEquals(
        List.of(),
        keywords.stream()
            .filter(
                word ->
                    patterns.stream()
                        .noneMatch(pattern -> pattern.matcher(word + " x").lookingAt()))
            .toList());
  }
}
