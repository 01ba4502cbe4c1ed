package org.mwt.dsl.ui.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.mwt.dsl.generator.Generator;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/** A project's generated files. Only files that were generated are ever removed. */
record Outputs(IProject project) {
  /** Generates from these files, and removes what earlier runs generated besides. */
  void replace(List<CheckedFile> sound, Cancellation cancellation)
      throws IOException, CoreException {
    IFolder folder = project.getFolder(Plugin.OUTPUT);
    Path root = folder.getLocation().toPath();
    Path list = project.getWorkingLocation(Plugin.ID).toPath().resolve("generated.txt");
    Set<String> stale = new HashSet<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
    List<String> written = sound.isEmpty() ? List.of() : Generator.write(sound, root, cancellation);
    written.forEach(stale::remove);
    for (String name : stale) {
      Path file = root.resolve(name);
      Files.deleteIfExists(file);
      // Folders go too, up to the first that still holds something.
      Path parent = file.getParent();
      while (parent != null && !parent.equals(root) && parent.toFile().delete()) {
        parent = parent.getParent();
      }
    }
    Files.write(list, written);
    folder.refreshLocal(IResource.DEPTH_INFINITE, null);
    if (folder.exists()) {
      folder.setDerived(true, null);
    }
  }
}
