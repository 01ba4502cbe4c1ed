package org.mwt.workbench.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.project.Nature;

/** Gives a new workspace a project with a copy of the examples, and opens them. */
public final class FirstStart implements IStartup {
  private static final QualifiedName DONE = new QualifiedName("org.mwt.workbench", "examples");

  /** This example has points to drag. */
  private static final String ON_TOP = "own-piece.mwt";

  @Override
  public void earlyStartup() {
    Runtime.getRuntime().addShutdownHook(new Thread(FirstStart::passOnArguments));
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    Path examples = Path.of(System.getProperty("mwt.examples"));
    IProject project = root.getProject("examples");
    try {
      if (root.getPersistentProperty(DONE) == null && !project.exists()) {
        root.getWorkspace().run((ICoreRunnable) monitor -> copy(examples, project), null);
        root.setPersistentProperty(DONE, "copied");
        List<IFile> files =
            Arrays.stream(project.members())
                .filter(
                    member -> member instanceof IFile && "mwt".equals(member.getFileExtension()))
                .map(IFile.class::cast)
                .toList();
        Plugin.later(() -> open(files));
      }
    } catch (CoreException e) {
      Plugin.log("Cannot copy the examples from " + examples, e);
    }
  }

  /** Eclipse leaves the arguments for its next start to a native launcher, which is not there. */
  private static void passOnArguments() {
    try {
      Files.writeString(
          Path.of(System.getProperty("mwt.relaunch")), System.getProperty("eclipse.exitdata", ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void copy(Path examples, IProject project) throws CoreException {
    project.create(null);
    project.open(null);
    Path folder = project.getLocation().toPath();
    try (Stream<Path> paths = Files.walk(examples)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path relative = examples.relativize(file);
        Path copy = folder.resolve(relative);
        // The sample Maven project is no example of the language.
        if (!Files.exists(examples.resolve(relative.getName(0)).resolve("pom.xml"))
            && !Files.exists(copy)) {
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    } catch (IOException e) {
      throw new CoreException(Status.error(String.valueOf(e.getMessage()), e));
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    Nature.addTo(project);
  }

  private static void open(List<IFile> files) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    Shell window = page.getWorkbenchWindow().getShell();
    // Eclipse's usual 1024 by 768 pixels leave no room for a picture beside the text.
    Rectangle screen = window.getMonitor().getClientArea();
    window.setBounds(screen.intersection(new Rectangle(screen.x, screen.y, 1600, 1000)));
    try {
      IFile top =
          files.stream().filter(file -> file.getName().equals(ON_TOP)).findFirst().orElse(null);
      for (IFile file : files) {
        IDE.openEditor(page, file, false);
      }
      if (top != null) {
        ((ISetSelectionTarget) page.showView(IPageLayout.ID_PROJECT_EXPLORER))
            .selectReveal(new StructuredSelection(top));
        IDE.openEditor(page, top);
      }
      Plugin.reveal(page, Plugin.ID + ".welcome");
    } catch (WorkbenchException e) {
      Plugin.log("Cannot open the examples", e);
    }
  }
}
