package org.mwt.dsl.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.mwt.dsl.ui.sources.Editors;

/** A step of the tutorial. It is a file, whose comments say what to try. */
public enum Lesson {
  JOIN("Join pieces", "read a cost table, and expose a free port"),
  CLAIM("Make claims", "see why a row costs what it does"),
  ROUTE("A gate", "place parts, and let a route lay the wires"),
  PARADOX("A layout that cannot work", "find the part that gives way"),
  BUILD("Build with the mouse", "drag a fan-out together from the library"),
  DRAW("Draw a piece", "move points until the claims hold"),
  SOLVE("Solve and prove", "reduce a formula, and read the answer back");

  private static final String PROJECT = "tutorial";

  private final String title;
  private final String summary;

  Lesson(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  public String title() {
    return title;
  }

  public String summary() {
    return summary;
  }

  public int number() {
    return List.of(values()).indexOf(this) + 1;
  }

  public String fileName() {
    return number() + "-" + name().toLowerCase(Locale.ROOT) + ".mwt";
  }

  public String text() {
    try (InputStream in = Lesson.class.getResourceAsStream("tutorial/" + fileName())) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens the file in the tutorial's project, at its last declaration. One that is there is kept.
   */
  public void open(IWorkbenchPage page) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    IFile file = project.getFile(fileName());
    project
        .getWorkspace()
        .run(
            (ICoreRunnable)
                monitor -> {
                  if (!project.exists()) {
                    project.create(null);
                  }
                  project.open(null);
                  if (!file.exists()) {
                    project.setDefaultCharset(UTF_8.name(), null);
                    file.create(new ByteArrayInputStream(text().getBytes(UTF_8)), false, null);
                  }
                  Nature.addTo(project);
                },
            null);
    Editors.of(IDE.openEditor(page, file))
        .ifPresent(editor -> editor.selectAndReveal(Editors.document(editor).getLength(), 0));
  }
}
