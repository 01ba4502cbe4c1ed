package org.mwt.workbench.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mwt.workbench.driver.Report.expect;
import static org.mwt.workbench.driver.Report.expectEqual;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.markers.MarkerSupportView;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.project.Builder;

/** The builder's markers and generated files. */
final class BuilderChecks {
  private static final String BASE =
      "module base\nimport mwt.wires\npiece straight = wire mirrored\n";
  private static final String USER = "module user\nimport base\npiece back = straight mirrored\n";

  private BuilderChecks() {}

  static Map<String, Smoke.Case> all() {
    return Map.of(
        "the builder generates",
        author -> generating(),
        "the builder reduces formulas, and follows their files",
        author -> instances(),
        "the Problems view offers quick fixes",
        BuilderChecks::fixing,
        "the builder checks dependent files",
        author -> dependents(),
        "an open file follows unsaved changes to its imports",
        author -> unsaved(),
        "files keep their ranges in any encoding",
        author -> encodings());
  }

  /** Returns the errors of the Problems view, each as its file, line and code. */
  static List<String> errors(IProject project) throws CoreException {
    return Arrays.stream(project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(
            marker ->
                marker.getResource().getName()
                    + ":"
                    + marker.getAttribute(IMarker.LINE_NUMBER, 0)
                    + " "
                    + marker.getAttribute(Builder.CODE, ""))
        .sorted()
        .toList();
  }

  private static void generating() throws Exception {
    Ui.settle();
    IFolder output = Author.project("smoke").getFolder(Plugin.OUTPUT);
    expect(output.isDerived() && output.getFile("index.html").exists(), "the report");
    expectEqual(
        45,
        Files.readAllLines(output.getFile("example/longWire.txt").getLocation().toPath()).size());
  }

  private static void instances() throws Exception {
    IProject project = Author.project("smoke");
    IFile clauses = Author.write(project, "a.cnf", "p cnf 3 1\n1 2 3 0\n");
    IFile source =
        Author.write(
            project,
            "logic.mwt",
            "module logic\nformula f { any(x, y, z) }\ninstance tiny = reduce f\ninstance read = reduce \"a.cnf\"\n");
    Ui.settle();
    expectEqual(List.of(), errors(project));
    expect(project.getFile(Plugin.OUTPUT + "/logic/tiny/instance.json").exists(), "the instance");
    Author reader = Author.opening(source);
    reader.select("instance «»tiny");
    Author.awaitPicture("instance tiny");
    Author.write(project, "a.cnf", "p cnf 3 1\n1 two 3 0\n");
    Ui.settle();
    expectEqual(List.of("logic.mwt:4 syntax"), errors(project));
    Ui.await("the editor to follow", () -> reader.errors().size() == 1);
    Ui.run(() -> Ui.page().closeEditor(reader.editor(), false));
    project.getWorkspace().delete(new IResource[] {clauses, source}, true, null);
    Ui.settle();
    expect(!project.getFolder(Plugin.OUTPUT + "/logic").exists(), "the module's folder to go");
  }

  private static void fixing(Author author) throws Exception {
    String sound = author.text();
    author.type("(54.8, 246.«6»)", "9");
    author.save();
    IMarker marker =
        Author.project("smoke").findMarkers(Builder.MARKER, true, IResource.DEPTH_INFINITE)[0];
    Ui.await(
        "the marker in the Problems view",
        () -> {
          var problems = (MarkerSupportView) Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
          MarkerViewUtil.showMarker(Ui.page(), marker, true);
          return problems.getSelectedMarkers().length == 1;
        });
    Ui.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
    Ui.press("Finish");
    Ui.await(
        "the fix",
        () -> author.text().equals(sound) && Ui.inPopups(Button.class).findAny().isEmpty());
    author.save();
    expectEqual(List.of(), errors(Author.project("smoke")));
  }

  private static void dependents() throws Exception {
    IProject project = Author.project("smoke");
    IFile base = Author.write(project, "base.mwt", BASE);
    IFile user = Author.write(project, "user.mwt", USER);
    IFile generated = project.getFile(Plugin.OUTPUT + "/user/back.csv");
    Ui.settle();
    expect(errors(project).isEmpty() && generated.exists(), "a table and no error");
    Author.write(project, "base.mwt", BASE.replace("straight", "other"));
    Ui.settle();
    expectEqual(List.of("user.mwt:3 unresolved"), errors(project));
    expect(generated.exists(), "the last good table to stay");
    Author.write(project, "base.mwt", BASE);
    Ui.settle();
    expectEqual(List.of(), errors(project));
    Author.write(project, generated.getProjectRelativePath().toString(), "edited");
    project.getWorkspace().delete(new IResource[] {base, user}, true, null);
    Ui.settle();
    expect(generated.exists(), "an edited file to stay");
    expect(!project.getFile(Plugin.OUTPUT + "/user/back.svg").exists(), "a stale one to go");
    generated.getParent().delete(true, null);
  }

  private static void unsaved() throws Exception {
    IProject project = Author.project("smoke");
    IFile[] files = {
      Author.write(project, "base.mwt", BASE), Author.write(project, "user.mwt", USER)
    };
    Author user = Author.opening(files[1]);
    Author base = Author.opening(files[0]);
    base.type("piece «s»traight", "S");
    user.expectError("unresolved straight");
    Ui.run(() -> Ui.page().closeEditor(base.editor(), false));
    user.expectNoError();
    Ui.run(() -> Ui.page().closeEditor(user.editor(), false));
    project.getWorkspace().delete(files, true, null);
  }

  private static void encodings() throws Exception {
    String text = "\uFEFF// β ≥ 1.18\r\nmodule odd\r\npiece back = missing mirrored\r\n";
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
      IFile file =
          Author.write(
              Author.project("smoke"), "odd 100% " + charset + ".mwt", text.getBytes(charset));
      Ui.settle();
      Author reader = Author.opening(file);
      reader.expectError("unresolved missing");
      Ui.run(() -> IDE.gotoMarker(reader.editor(), file.findMarkers(Builder.MARKER, true, 0)[0]));
      expectEqual("missing", reader.selection());
      Ui.run(() -> Ui.page().closeEditor(reader.editor(), false));
      file.delete(true, null);
    }
  }
}
