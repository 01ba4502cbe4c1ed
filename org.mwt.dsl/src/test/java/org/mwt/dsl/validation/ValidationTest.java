package org.mwt.dsl.validation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.LanguageFixture;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModelPackage.Literals;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.NumberLiteral;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;

class ValidationTest extends LanguageFixture {
  private static String describe(Issue issue) {
    return "%s %s %d+%d %d:%d %s"
        .formatted(
            issue.getSeverity().toString().toLowerCase(Locale.ROOT),
            issue.getCode(),
            issue.getOffset(),
            issue.getLength(),
            issue.getLineNumber(),
            issue.getColumn(),
            issue.getMessage());
  }

  private static String describe(LocatedFinding finding) {
    Location place = finding.location();
    return "%s %s %d+%d %d:%d %s"
        .formatted(
            finding.severity(),
            finding.code(),
            place.range().offset(),
            place.range().length(),
            place.line(),
            place.column(),
            finding.message());
  }

  @Test
  void theIssuesOfEveryCaseAreTheFindingsOfCheck() throws IOException {
    Path cases = Path.of(System.getProperty("mwt.root"), "org.mwt.tests/src/test/resources/cases");
    Workspace analyses = new Workspace();
    int findings = 0;
    for (Path file : SourceFiles.find(List.of(cases))) {
      set.getResources().clear();
      set.getURIResourceMap().clear();
      Workspace workspace = analyses.copy();
      workspace.put(SourceText.read(file));
      Neighbours.addImported(workspace, Path::toString);
      List<String> expected =
          workspace.check(file.toString(), Cancellation.NEVER).problems().stream()
              .map(ValidationTest::describe)
              .sorted()
              .toList();
      assertEquals(
          expected,
          validation.validate(load(file)).stream().map(ValidationTest::describe).sorted().toList(),
          file.toString());
      findings += expected.size();
    }
    assertTrue(findings > 100, "only " + findings);
  }

  @Test
  void anUnknownNameIsReportedOnceWithItsSuggestion() throws Exception {
    ModuleFile module = parse("module m import mwt.wires piece p = wirre");
    validation.assertError(module, Literals.PIECE_DECL, "unresolved", 36, 5, "did you mean wire?");
    assertEquals(1, validation.validate(module).size());
  }

  @Test
  void syntaxErrorsAndLimitsAreTheResourcesErrors() throws Exception {
    ModuleFile deep = parse("module m const c = " + "(".repeat(100_000));
    assertEquals(List.of("limit"), validation.validate(deep).stream().map(Issue::getCode).toList());
    assertEquals(1, deep.eResource().getErrors().size());
    assertTrue(validation.validate(parse("module n piece {")).get(0).isSyntaxError());
  }

  @Test
  void anyEncodingIsRead(@TempDir Path folder) throws IOException {
    byte[] bytes = "\uFEFFmodule m\r\nconst c = −1 // é\r\n".getBytes(StandardCharsets.UTF_16LE);
    Path file = Files.write(folder.resolve("m.mwt"), bytes);
    ModuleFile module = load(file);
    validation.assertNoIssues(module);
    module.getDeclarations().get(0).setName("d");
    module.eResource().save(Map.of());
    assertEquals(
        "\uFEFFmodule m\r\nconst d = −1 // é\r\n",
        Files.readString(file, StandardCharsets.UTF_16LE));
  }

  @Test
  void aChangedModelIsCheckedAsItIsNow() throws Exception {
    ModuleFile module =
        parse("module m import mwt.wires piece p = wire { allow LL, RR breach >= 0.1 }");
    validation.assertNoIssues(module);
    EcoreUtil2.getAllContentsOfType(module, NumberLiteral.class).get(0).setDigits("9");
    validation.assertError(module, Literals.BREACH_CLAIM, "breach");
    module.getImports().clear();
    validation.assertError(module, Literals.PIECE_DECL, "unresolved", "add import mwt.wires");
  }

  @Test
  void aModelWithoutTextHasAllItsFindings() throws Exception {
    ModuleFile copy =
        EcoreUtil.copy(
            parse(
                """
                module m
                import mwt.wires
                import mwt.compact
                assembly a {
                  part s: source at (0, 0.001) heading east
                  part t: sink at (548, 0.001) heading east
                }
                assembly b {
                  part s: source at (0, 0) heading east
                  part t: sink at (548, 0) heading east
                  route s.b to t.a
                }
                const c = 1
                """));
    copy.setName("copy");
    set.createResource(URI.createURI("copy.mwt")).getContents().add(copy);
    assertEquals(
        List.of("off-grid", "off-grid"),
        validation.validate(copy).stream().map(Issue::getCode).toList());
    declared(copy, "c", ConstantDecl.class).setValue(null);
    validation.assertError(copy, Literals.CONSTANT_DECL, "syntax", "lacks its value");
  }

  /** Every declaration is cut short at every token, with the rest of the file after it. */
  @Test
  void aHalfTypedDeclarationIsAFindingWithAPlace() throws IOException {
    Workspace analyses = new Workspace();
    Set<String> shapes = new HashSet<>();
    int errors = 0;
    for (Path sample : samples()) {
      ParsedFile whole = ParsedFile.parse(SourceText.read(sample));
      String text = whole.source().text();
      String head =
          text.substring(0, Nodes.range(whole.declarations().get(0)).offset())
              .replaceAll("(?m)^module ", "module cut.");
      for (Declaration declaration : whole.declarations()) {
        String own = Nodes.location(declaration).text();
        List<Token> tokens = Token.of(own);
        for (int i = 0; i < tokens.size() - 1; i++) {
          String shape =
              declaration.eClass().getName()
                  + tokens.subList(Math.max(0, i - 3), i + 1).stream()
                      .map(
                          token ->
                              token.kind() == Token.Kind.KEYWORD
                                      || token.kind() == Token.Kind.SYMBOL
                                  ? token.text()
                                  : token.kind())
                      .toList();
          // The thousands of points of a boundary are all cut alike.
          if (shapes.add(shape) || Boolean.getBoolean("mwt.full")) {
            for (String later :
                List.of("const later = 1", "piece later {\n}", "formula later { any(x) }")) {
              Workspace workspace = analyses.copy();
              String cut =
                  head + own.substring(0, tokens.get(i).range().end()) + "\n\n" + later + "\n";
              workspace.put(SourceText.of("cut.mwt", cut));
              for (LocatedFinding finding :
                  assertDoesNotThrow(() -> workspace.check("cut.mwt", Cancellation.NEVER), cut)
                      .problems()) {
                assertTrue(
                    finding.location().range().offset() > 0
                        && finding.location().range().end() <= cut.length(),
                    cut);
                errors += finding.code() == Code.SYNTAX ? 1 : 0;
              }
            }
          }
        }
      }
    }
    assertTrue(errors > 500, "only " + errors);
  }
}
