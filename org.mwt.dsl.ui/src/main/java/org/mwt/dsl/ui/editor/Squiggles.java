package org.mwt.dsl.ui.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.workspace.CheckedFile;

/** Underlines the findings of the text as it is now, and turns on the language's keys. */
public final class Squiggles extends ViewerFollower {
  private static final String TYPE = "org.eclipse.ui.workbench.texteditor.";

  /** More than this many would slow the editor. The Problems view has them all. */
  private static final int MOST = 500;

  private Annotation[] shown = new Annotation[0];
  private @Nullable IAnnotationModelExtension model;
  private @Nullable IContextActivation keys;

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    Plugin.later(() -> EnterKey.install(viewer));
    viewer.getTextWidget().addListener(SWT.FocusIn, event -> setKeys(true));
    viewer.getTextWidget().addListener(SWT.FocusOut, event -> setKeys(false));
    viewer.getTextWidget().addListener(SWT.Dispose, event -> setKeys(false));
  }

  private void setKeys(boolean active) {
    if (keys != null) {
      keys.getContextService().deactivateContext(keys);
    }
    keys =
        active
            ? PlatformUI.getWorkbench()
                .getService(IContextService.class)
                .activateContext(Plugin.ID + ".editing")
            : null;
  }

  @Override
  public void withdrawn() {
    if (model != null && shown.length > 0) {
      model.replaceAnnotations(shown, Map.of());
      // The editor wipes an underline later, where it was then. More edits may have moved it since.
      Plugin.later(
          () -> {
            if (viewer().getTextWidget() != null) {
              viewer().invalidateTextPresentation();
            }
          });
      shown = new Annotation[0];
    }
  }

  @Override
  public void checked(CheckedFile result) {
    if (viewer() instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension annotations) {
      Map<Annotation, Position> next = new HashMap<>();
      result.problems().stream()
          .limit(MOST)
          .forEach(problem -> next.put(new Mark(problem), position(problem)));
      model = annotations;
      annotations.replaceAnnotations(shown, next);
      shown = next.keySet().toArray(Annotation[]::new);
    }
  }

  /** An empty range could not be underlined, so the character before it stands in. */
  private static Position position(LocatedFinding problem) {
    Range range = problem.location().range();
    return range.length() == 0 && range.offset() > 0
        ? new Position(range.offset() - 1, 1)
        : new Position(range.offset(), range.length());
  }

  /** The annotation of one finding. */
  static final class Mark extends Annotation {
    /** The editor's hover cuts long lines off, so they are broken here. */
    private static final Pattern LINE = Pattern.compile("(?=.{81})(.{1,80}) ");

    Mark(LocatedFinding problem) {
      super(
          TYPE + problem.severity(),
          false,
          LINE.matcher(problem.message() + " [" + problem.code() + "]").replaceAll("$1\n"));
    }
  }
}
