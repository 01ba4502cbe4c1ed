package org.mwt.dsl.ui.editor;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.project.Builder;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.SavedSources;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/** Offers quick fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getAttribute(Builder.FIXABLE, false);
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    IMarkerResolution[] none = new IMarkerResolution[0];
    if (!hasResolutions(marker) || !(marker.getResource() instanceof IFile file)) {
      return none;
    }
    if (Display.getCurrent() == null) {
      return find(marker, file, Cancellation.NEVER);
    }
    // An editor has the fixes of its live findings already.
    if (Editors.of(page().getActivePart()).isPresent()) {
      return none;
    }
    return Background.await(cancellation -> find(marker, file, cancellation)).orElse(none);
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  private static IMarkerResolution[] find(IMarker marker, IFile file, Cancellation cancellation) {
    try {
      CheckedFile checked =
          SavedSources.of(file.getProject()).check(SavedSources.name(file), cancellation);
      return checked.problems().stream()
          .filter(
              problem ->
                  problem.location().range().offset() == marker.getAttribute(IMarker.CHAR_START, -1)
                      && problem.code().toString().equals(marker.getAttribute(Builder.CODE, "")))
          .limit(1)
          .flatMap(problem -> Remedy.of(checked, problem).stream())
          .map(remedy -> new Resolution(checked.source(), remedy))
          .toArray(IMarkerResolution[]::new);
    } catch (CoreException closed) {
      return new IMarkerResolution[0];
    }
  }

  private record Resolution(SourceText source, Remedy remedy) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return remedy.title();
    }

    @Override
    public void run(IMarker marker) {
      try {
        ITextEditor editor = Editors.open(page(), source);
        IDE.gotoMarker(editor, marker);
        if (!Editors.document(editor).get().equals(source.text())) {
          EditorCommand.refuse(
              editor, "The file has changed since it was saved: use Quick Fix here");
        } else if (Editors.mayEdit(editor)) {
          remedy.effect().accept(Editors.document(editor));
        }
      } catch (IOException | PartInitException e) {
        Plugin.log("Cannot open " + source, e);
      }
    }
  }
}
