package org.mwt.dsl.ui.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.mwt.dsl.ui.live.Background;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.Output;

/** Asks where in the workspace a file is to go, and writes it whole or not at all. */
public final class SavedFiles {
  private SavedFiles() {}

  /** The content is made away from the UI thread. None of the inputs is overwritten. */
  public static void saveAs(
      Optional<IProject> near, String name, List<Path> inputs, Supplier<Content> content) {
    Shell shell = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell();
    SaveAsDialog dialog = new SaveAsDialog(shell);
    near.ifPresentOrElse(
        project -> dialog.setOriginalFile(project.getFile(name)),
        () -> dialog.setOriginalName(name));
    if (dialog.open() == Window.OK) {
      IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(dialog.getResult());
      Background.await(cancellation -> write(file, inputs, content, cancellation))
          .flatMap(fault -> fault)
          .ifPresent(
              fault -> MessageDialog.openError(shell, "Save As", "Nothing was written: " + fault));
    }
  }

  private static Optional<String> write(
      IFile file, List<Path> inputs, Supplier<Content> content, Cancellation cancellation) {
    try {
      new Output()
          .reads(inputs)
          .file(file.getLocation().toPath(), content.get())
          .write(cancellation);
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(FileErrors.describe(e));
    } catch (CoreException | LimitException | InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
