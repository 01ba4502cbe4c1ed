package org.mwt.dsl.ui.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.workspace.Neighbours;
import org.mwt.dsl.workspace.Workspace;

/**
 * Where a document's text comes from.
 *
 * @param name the name of its source
 */
public record Origin(String name, Optional<IProject> project, Optional<Path> path) {
  public static Origin of(IDocument document) {
    ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    if (buffer == null || buffer.getLocation() == null) {
      return new Origin("untitled.mwt", Optional.empty(), Optional.empty());
    }
    IPath location = buffer.getLocation();
    if (ResourcesPlugin.getWorkspace().getRoot().findMember(location) instanceof IFile file) {
      return new Origin(
          SavedSources.name(file),
          Optional.of(file.getProject()),
          Optional.ofNullable(file.getLocation()).map(IPath::toPath));
    }
    return new Origin(location.toOSString(), Optional.empty(), Optional.of(location.toPath()));
  }

  /**
   * Returns this file's workspace, with the texts of open documents in place of the saved ones. A
   * file outside all projects imports from the files beside it, as on the command line.
   */
  public Workspace workspace(String text, Map<String, String> open)
      throws CoreException, IOException {
    Workspace workspace =
        project.filter(IProject::isAccessible).isPresent()
            ? SavedSources.of(project.get())
            : SavedSources.empty();
    workspace.put(
        path.map(file -> SourceText.of(name, text, file))
            .orElseGet(() -> SourceText.of(name, text)));
    if (project.isEmpty() && path.filter(Files::exists).isPresent()) {
      Neighbours.addImported(workspace, Path::toString);
    }
    for (SourceText source : workspace.sources()) {
      String unsaved = open.get(source.name());
      if (unsaved != null && !source.name().equals(name)) {
        workspace.put(source.withText(unsaved));
      }
    }
    return workspace;
  }
}
