package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.KeyedPicture;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.SceneCanvas;

/** The picture of the declaration at the cursor. */
public final class GadgetView extends ViewPart {
  public static final String ID = Plugin.GADGET_VIEW;

  private @Nullable GadgetPanel panel;

  @Override
  public void createPartControl(Composite parent) {
    GadgetPanel made = new GadgetPanel(parent, getSite().getPage());
    panel = made;
    IActionBars bars = getViewSite().getActionBars();
    tool(Plugin.action("Go to the Next Finding", made::nextFinding), "witness");
    tool(made.optimumSteps().get(0), "previous");
    tool(made.optimumSteps().get(1), "next");
    tool(made.grid(), "grid");
    tool(Plugin.action("Zoom In (+)", () -> made.canvas().zoom(SceneCanvas.ZOOM_STEP)), "zoom-in");
    tool(
        Plugin.action("Zoom Out (-)", () -> made.canvas().zoom(1 / SceneCanvas.ZOOM_STEP)),
        "zoom-out");
    tool(Plugin.action("Show All (0)", made.canvas()::fit), "fit");
    for (int i = 0; i < KeyedPicture.Format.values().length; i++) {
      int format = i;
      bars.getMenuManager()
          .add(
              Plugin.action(
                  made.exports().get(format).getText(),
                  () -> runIfEnabled(made.exports().get(format))));
    }
    forwardHistory(bars, made.focus());
  }

  /** A gesture is undone from a view as it is from the editor. */
  static void forwardHistory(IActionBars bars, Focus focus) {
    for (ActionFactory history : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      bars.setGlobalActionHandler(
          history.getId(),
          Plugin.action(
              history.getId(),
              () ->
                  focus
                      .editor()
                      .map(editor -> editor.getAction(history.getId()))
                      .ifPresent(GadgetView::runIfEnabled)));
    }
  }

  private static void runIfEnabled(IAction action) {
    if (action.isEnabled()) {
      action.run();
    }
  }

  private void tool(Action action, String icon) {
    action.setImageDescriptor(Plugin.icon(icon));
    getViewSite().getActionBars().getToolBarManager().add(action);
  }

  /** Whether the view has caught up with the text. */
  public boolean isCurrent() {
    return panel().focus().content().isPresent();
  }

  GadgetPanel panel() {
    return requireNonNull(panel);
  }

  @Override
  public void setFocus() {
    panel().canvas().setFocus();
  }
}
