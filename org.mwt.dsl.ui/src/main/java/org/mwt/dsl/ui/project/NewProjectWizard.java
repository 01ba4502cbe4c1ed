package org.mwt.dsl.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;

/** Makes a project with an example, and opens the example. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  public static final String ID = Plugin.ID + ".newProject";

  private static final String EXAMPLE = "example.mwt";

  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New MWT Project");
    page.setTitle("MWT Project");
    page.setDescription("Create a project with a piece and an assembly to start from.");
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    try {
      getContainer()
          .run(
              true,
              false,
              new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                  create(project, location);
                }
              });
      IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
      IWorkbenchPage shown =
          PlatformUI.getWorkbench().showPerspective(Plugin.ID + ".perspective", window);
      IDE.openEditor(shown, project.getFile(EXAMPLE));
      return true;
    } catch (InvocationTargetException | WorkbenchException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      page.setErrorMessage("Cannot create " + project.getName() + ": " + cause.getMessage());
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  private static void create(IProject project, @Nullable URI location) throws CoreException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    project.setDefaultCharset(UTF_8.name(), null);
    IFile example = project.getFile(EXAMPLE);
    if (!example.exists()) {
      example.create(NewProjectWizard.class.getResourceAsStream(EXAMPLE), false, null);
    }
    Nature.addTo(project);
  }
}
