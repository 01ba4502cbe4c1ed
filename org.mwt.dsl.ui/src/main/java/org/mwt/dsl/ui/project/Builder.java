package org.mwt.dsl.ui.project;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.batch.BuildFolder;
import org.mwt.dsl.ide.QuickFixes;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.sources.SavedSources;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.output.Written;

/**
 * Checks a project's saved files, marks their problems, and generates what the sound ones stand
 * for. Every file is checked in every build, so no dependent one is missed; the cache of analyses
 * keeps that cheap.
 */
public final class Builder extends IncrementalProjectBuilder {
  public static final String ID = Plugin.ID + ".builder";
  public static final String MARKER = Plugin.ID + ".problem";

  /** The attribute of a marker that holds its finding's code. */
  public static final String CODE = "code";

  /** The attribute of a marker that says whether it has a quick fix. */
  public static final String FIXABLE = "fixable";

  @Override
  protected IProject[] build(
      int kind, @Nullable Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    List<IProject> projects = SavedSources.withReferences(getProject());
    if (kind == FULL_BUILD
        || projects.stream()
            .map(this::getDelta)
            .anyMatch(delta -> delta == null || SavedSources.matters(delta, Set.of()))) {
      try {
        buildAll(monitor);
      } catch (CancellationException cancelled) {
        forgetLastBuiltState();
        throw new OperationCanceledException();
      }
    }
    return projects.subList(1, projects.size()).toArray(IProject[]::new);
  }

  /** A long check must not keep the user from saving. */
  @Override
  public @Nullable ISchedulingRule getRule(int kind, @Nullable Map<String, String> arguments) {
    return null;
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    getProject().deleteMarkers(MARKER, true, IResource.DEPTH_INFINITE);
    generate(List.of(), false, Cancellation.NEVER);
  }

  private void buildAll(IProgressMonitor monitor) throws CoreException {
    Cancellation cancellation = () -> monitor.isCanceled() || isInterrupted();
    Workspace workspace = SavedSources.of(getProject());
    Modules modules = workspace.modules();
    List<IFile> files = SavedSources.files(getProject());
    SubMonitor progress = SubMonitor.convert(monitor, files.size() + 1);
    List<CheckedFile> sound = new ArrayList<>();
    for (IFile file : files) {
      progress.subTask("Checking " + file.getName());
      Optional<CheckedFile> checked =
          modules
              .source(SavedSources.name(file))
              .map(parsed -> workspace.check(modules, List.of(parsed), cancellation).get(0));
      checked.filter(CheckedFile::valid).ifPresent(sound::add);
      mark(
          file,
          checked
              .map(
                  result ->
                      result.problems().stream()
                          .map(problem -> attributes(result, problem))
                          .toList())
              .orElseGet(() -> List.of(error("Cannot read " + file.getLocation()))));
      progress.worked(1);
    }
    progress.subTask("Generating " + Plugin.OUTPUT);
    generate(sound, sound.size() < files.size(), cancellation);
  }

  /**
   * Brings the generated folder up to date. While some file has an error, no module's last good
   * files are removed, since that file may not even say which module it is.
   */
  private void generate(List<CheckedFile> sound, boolean errors, Cancellation cancellation)
      throws CoreException {
    IFolder folder = getProject().getFolder(Plugin.OUTPUT);
    try {
      Written written =
          BuildFolder.write(
                  sound, folder.getLocation().toPath(), other -> errors, new Output(), cancellation)
              .written();
      folder.refreshLocal(IResource.DEPTH_INFINITE, null);
      if (folder.exists()) {
        folder.setDerived(true, null);
      }
      mark(getProject(), written.warnings().stream().map(Builder::warning).toList());
    } catch (IOException e) {
      mark(
          getProject(),
          List.of(error("Cannot generate " + Plugin.OUTPUT + ": " + FileErrors.describe(e))));
    }
  }

  private static void mark(IResource resource, List<Map<String, Object>> markers)
      throws CoreException {
    // The resource may have gone during the check.
    if (resource.exists()) {
      resource.deleteMarkers(MARKER, true, IResource.DEPTH_ZERO);
      for (Map<String, Object> attributes : markers) {
        resource.createMarker(MARKER, attributes);
      }
    }
  }

  private static Map<String, Object> error(String message) {
    return Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, message);
  }

  private static Map<String, Object> warning(String message) {
    return Map.of(IMarker.SEVERITY, IMarker.SEVERITY_WARNING, IMarker.MESSAGE, message);
  }

  private static Map<String, Object> attributes(CheckedFile checked, LocatedFinding problem) {
    Location place = problem.location();
    return Map.of(
        IMarker.SEVERITY,
        problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE,
        problem.message() + " [" + problem.code() + "]",
        IMarker.LINE_NUMBER,
        place.line(),
        IMarker.CHAR_START,
        place.range().offset(),
        IMarker.CHAR_END,
        place.range().end(),
        CODE,
        problem.code().toString(),
        FIXABLE,
        !QuickFixes.of(checked, problem).isEmpty()
            || !Offer.forProblem(checked, problem).isEmpty());
  }
}
