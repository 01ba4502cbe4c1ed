package org.mwt.workbench.product;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.help.IContext;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.help.AbstractHelpUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.mwt.dsl.ui.Plugin;

/** Answers the Help menu with the manual, whose pages it copies into a project. */
public final class ManualHelp extends AbstractHelpUI {
  private static final String PAGE = "eclipse.md";

  @Override
  public void displayHelp() {
    displayHelpResource(PAGE);
  }

  @Override
  public void displayDynamicHelp() {
    displayHelpResource(page().getActivePart() instanceof IEditorPart ? "language.md" : PAGE);
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayDynamicHelp();
  }

  @Override
  public void displayHelpResource(String name) {
    try {
      IFile file = manual().getFile(name);
      IDE.openEditor(
          page(),
          file.exists() ? file : manual().getFile(PAGE),
          "org.eclipse.ui.DefaultTextEditor");
    } catch (CoreException e) {
      Plugin.log("Cannot open the manual", e);
    }
  }

  /** Opens Eclipse's file search, with the manual selected. */
  @Override
  public void displaySearch() {
    try {
      ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
          .selectReveal(new StructuredSelection(manual()));
      page()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand("org.eclipse.search.ui.openFileSearchPage", null);
    } catch (CoreException | CommandException e) {
      Plugin.log("Cannot search the manual", e);
    }
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  /** The pages are those of the checkout as it is now. */
  private static IProject manual() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("mwt-manual");
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    try (DirectoryStream<Path> pages =
        Files.newDirectoryStream(
            Path.of(System.getProperty("mwt.examples")).resolveSibling("docs"), "*.md")) {
      for (Path page : pages) {
        project
            .getFile(page.getFileName().toString())
            .write(Files.readAllBytes(page), true, false, true, null);
      }
    } catch (IOException e) {
      throw new CoreException(Status.error(String.valueOf(e.getMessage()), e));
    }
    return project;
  }
}
