package org.mwt.dsl.scoping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.LanguageFixture;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Definition;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.dsl.xtext.model.Use;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Code;

class LinkingTest extends LanguageFixture {
  @Inject private IScopeProvider scopes;

  private static String fullName(EObject declaration) {
    return ((ModuleFile) declaration.eContainer()).getName() + "." + Nodes.nameOf(declaration);
  }

  private static List<Definition> used(EObject element) {
    return EcoreUtil2.getAllContentsOfType(element, Use.class).stream()
        .map(Use::getDefinition)
        .toList();
  }

  @Test
  void everyKindOfNameIsAnEmfReference() throws Exception {
    ModuleFile module =
        parse(
            """
            module m
            import mwt.terminals
            import mwt.wires
            const n = 2
            terminal big = small scaled n
            piece turn = leftBend mirrored
            assembly row(unit = wire) {
              const twice = 2 * n
              part run: unit * twice
              part last: turn after run.b
              port a = run.a
              port b = last.b
            }
            formula f { any(x) }
            instance i = reduce f with mwt.compact
            """);
    validation.assertNoIssues(module);
    assertEquals("mwt.wires", module.getImports().get(1).getModule().getName());
    assertEquals(
        "mwt.terminals.small", fullName(declared(module, "big", TerminalDecl.class).getBase()));
    PieceDecl bend = declared(module, "turn", PieceDecl.class).getBase();
    assertEquals("mwt.wires.leftBend", fullName(bend));
    assertSame(
        declared(module, "big", TerminalDecl.class).getBase(),
        bend.getPorts().get(0).getTerminal());
    AssemblyDecl row = declared(module, "row", AssemblyDecl.class);
    assertEquals("mwt.wires.wire", fullName(used(row.getParameters().get(0)).get(0)));
    assertEquals(List.of(module.getDeclarations().get(0)), used(row.getConstants().get(0)));
    assertEquals(
        List.of(row.getParameters().get(0), row.getConstants().get(0)),
        used(row.getParts().get(0)));
    assertSame(row.getParts().get(0), row.getParts().get(1).getAfter().getFirst().getPart());
    InstanceDecl instance = declared(module, "i", InstanceDecl.class);
    assertSame(declared(module, "f", FormulaDecl.class), instance.getFormula());
    assertEquals("mwt.compact", instance.getLibrary().getName());
  }

  @Test
  void nearerNamesHideOthersButNotQualifiedOnes() throws Exception {
    parse("module mine import mwt.wires piece wire = extendedWire");
    ModuleFile module =
        parse(
            "module m import mwt.wires import mine const wire = 1 piece p = wire piece q = mwt.wires.wire");
    PieceDecl p = declared(module, "p", PieceDecl.class);
    assertEquals("mine.wire", fullName(p.getBase()));
    PieceDecl hidden = declared(module, "q", PieceDecl.class).getBase();
    assertEquals(
        "mwt.wires.wire",
        scopes
            .getScope(p, ModelPackage.Literals.PIECE_DECL__BASE)
            .getSingleElement(hidden)
            .getName()
            .toString());
  }

  @Test
  void anImportIsFoundBesideTheFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other name.mwt"), "module base const k = 3");
    ModuleFile module =
        load(Files.writeString(folder.resolve("m.mwt"), "module m import base const c = k"));
    assertEquals("base.k", fullName(used(module).get(0)));
    validation.assertNoIssues(module);
  }

  @Test
  void aLinkKeepsItsNameWhenTheImportedFileChanges(@TempDir Path folder) throws IOException {
    Path base = Files.writeString(folder.resolve("base.mwt"), "module base const k = 3");
    ModuleFile module =
        load(Files.writeString(folder.resolve("m.mwt"), "module m import base const c = k"));
    Definition old = used(module).get(0);
    Files.writeString(base, "module base const first = 1 const k = 4");
    old.eResource().unload();
    assertNotSame(old, used(module).get(0));
    assertEquals("base.k", fullName(used(module).get(0)));
  }

  @Test
  void aWorkspaceLinksAnewWhatImportsAChangedFileAndSharesTheRest() {
    Workspace workspace = new Workspace();
    workspace.put(SourceText.of("a", "module a const k = 1"));
    workspace.put(SourceText.of("b", "module b import a const c = k"));
    workspace.put(SourceText.of("c", "module c import b import mwt.wires"));
    workspace.put(SourceText.of("d", "module d import mwt.wires"));
    List<ParsedFile> before = workspace.modules().files();
    workspace.put(SourceText.of("a", "module a const j = 0 const k = 2"));
    List<ParsedFile> after = workspace.modules().files();
    assertSame(before.get(0).declaration("k").orElseThrow(), used(before.get(1).model()).get(0));
    assertSame(after.get(0).declaration("k").orElseThrow(), used(after.get(1).model()).get(0));
    assertSame(after.get(1), Modules.imported(after.get(2)).get(0));
    assertSame(before.get(3), after.get(3));
  }

  @Test
  void builtInModulesFollowAFileThatReplacesOneAndCyclesEnd() {
    Workspace workspace = new Workspace();
    workspace.put(SourceText.of("own", "module mwt.terminals import mwt.classic"));
    Modules modules = workspace.modules();
    assertSame(
        modules.files().get(0), Modules.imported(modules.module("mwt.wires").orElseThrow()).get(0));
    assertEquals(Code.CYCLE, workspace.check("own", Cancellation.NEVER).problems().get(0).code());
    assertEquals(
        List.of(), new Workspace().check("built-in/mwt.wires.mwt", Cancellation.NEVER).problems());
  }
}
