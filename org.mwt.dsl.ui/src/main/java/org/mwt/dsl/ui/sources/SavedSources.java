package org.mwt.dsl.ui.sources;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.workspace.Workspace;

/**
 * The saved .mwt files of projects. A file is read and parsed again only when it has changed, and
 * all projects share one cache of analyses.
 */
public final class SavedSources {
  private static final Workspace EMPTY = new Workspace();
  private static final QualifiedName KEY = new QualifiedName(Plugin.ID, "sources");

  private final Map<IFile, Long> stamps = new HashMap<>();
  private List<IFile> files = List.of();
  private Workspace workspace = empty();

  private SavedSources() {}

  /** Returns a workspace with no source, and the cache of all others. */
  public static Workspace empty() {
    return EMPTY.copy();
  }

  /** Returns a workspace of the caller's own, with all that the files of a project can import. */
  public static Workspace of(IProject project) throws CoreException {
    SavedSources sources;
    synchronized (SavedSources.class) {
      sources =
          project.getSessionProperty(KEY) instanceof SavedSources kept ? kept : new SavedSources();
      project.setSessionProperty(KEY, sources);
    }
    List<IFile> files = new ArrayList<>();
    for (IProject reached : withReferences(project)) {
      files.addAll(files(reached));
    }
    return sources.update(files);
  }

  /** Returns a project, then the open projects that it refers to, directly or not. */
  public static List<IProject> withReferences(IProject project) throws CoreException {
    List<IProject> reached = new ArrayList<>(List.of(project));
    for (int i = 0; i < reached.size(); i++) {
      for (IProject next : reached.get(i).getReferencedProjects()) {
        if (next.isAccessible() && !reached.contains(next)) {
          reached.add(next);
        }
      }
    }
    return reached;
  }

  /** Returns a project's sources by name. Derived and hidden folders are passed over. */
  public static List<IFile> files(IProject project) throws CoreException {
    List<IFile> found = new ArrayList<>();
    project.accept(
        proxy -> {
          if (proxy.getType() != IResource.PROJECT
              && (proxy.isDerived() || proxy.getName().startsWith("."))) {
            return false;
          }
          if (proxy.getType() == IResource.FILE && isSource(proxy.getName())) {
            found.add((IFile) proxy.requestResource());
          }
          return true;
        },
        IResource.NONE);
    found.removeIf(file -> file.getLocation() == null);
    found.sort(Comparator.comparing(SavedSources::name));
    return found;
  }

  public static boolean isSource(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".mwt");
  }

  /** Returns the name of a file's source: its path from the root of Eclipse's workspace. */
  public static String name(IFile file) {
    return file.getFullPath().makeRelative().toString();
  }

  /** Returns the file in Eclipse's workspace that a source came from. */
  public static Optional<IFile> file(SourceText source) {
    IPath path = IPath.fromOSString(source.name());
    return source.path().isEmpty() || path.isAbsolute() || path.segmentCount() < 2
        ? Optional.empty()
        : Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(path));
  }

  /**
   * Whether a change may alter a finding: it adds, removes or rewrites a file that is not
   * generated.
   *
   * @param open the names of sources whose saved text is not in use
   */
  public static boolean matters(IResourceDelta delta, Set<String> open) {
    IResource resource = delta.getResource();
    if (resource.isDerived() || resource.getName().equals(Plugin.OUTPUT)) {
      return false;
    }
    if (delta.getKind() != IResourceDelta.CHANGED) {
      return true;
    }
    if ((delta.getFlags() & ~IResourceDelta.MARKERS & ~IResourceDelta.SYNC) != 0) {
      return !(resource instanceof IFile file && open.contains(name(file)));
    }
    return Arrays.stream(delta.getAffectedChildren()).anyMatch(child -> matters(child, open));
  }

  private synchronized Workspace update(List<IFile> now) {
    if (!now.equals(files)) {
      files = now;
      stamps.clear();
      workspace = empty();
    }
    for (IFile file : now) {
      Long stamp = file.getModificationStamp();
      if (!stamp.equals(stamps.get(file))) {
        try {
          workspace.put(SourceText.read(name(file), file.getLocation().toPath()));
          stamps.put(file, stamp);
        } catch (IOException unreadable) {
          // The builder marks each file that the workspace lacks.
          workspace.remove(name(file));
        }
      }
    }
    return workspace.copy();
  }
}
