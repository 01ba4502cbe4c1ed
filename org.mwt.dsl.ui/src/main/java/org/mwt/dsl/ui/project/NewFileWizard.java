package org.mwt.dsl.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.NewModule;
import org.mwt.dsl.ui.Plugin;

/** Makes a file with an empty piece or assembly, and opens it. */
public final class NewFileWizard extends Wizard implements INewWizard {
  public static final String ID = Plugin.ID + ".newFile";

  private @Nullable FilePage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New MWT File");
    page = new FilePage(selection);
  }

  @Override
  public void addPages() {
    addPage(requireNonNull(page));
  }

  @Override
  public boolean performFinish() {
    IFile file = requireNonNull(page).createNewFile();
    try {
      if (file != null) {
        IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
      }
    } catch (PartInitException e) {
      Plugin.log("Cannot open " + file, e);
    }
    return file != null;
  }

  private static final class FilePage extends WizardNewFileCreationPage {
    private NewModule kind = NewModule.ASSEMBLY;

    FilePage(IStructuredSelection selection) {
      super("file", selection);
      setTitle("MWT File");
      setDescription("Create a module with an empty gadget.");
      setFileExtension("mwt");
    }

    /** The choice of the gadget stands where Eclipse would offer to link a file. */
    @Override
    protected void createAdvancedControls(Composite parent) {
      for (NewModule each : NewModule.values()) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(each.title());
        button.setSelection(each == kind);
        button.addListener(SWT.Selection, event -> kind = button.getSelection() ? each : kind);
      }
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(kind.text(getFileName()).getBytes(UTF_8));
    }
  }
}
