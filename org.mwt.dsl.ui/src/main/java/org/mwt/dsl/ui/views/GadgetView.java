package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.canvas.SceneCanvas;

/** The picture of the declaration at the cursor. */
public final class GadgetView extends ViewPart {
  public static final String ID = Plugin.ID + ".gadget";

  private @Nullable GadgetPanel panel;

  @Override
  public void createPartControl(Composite parent) {
    GadgetPanel made = new GadgetPanel(parent, getSite().getPage());
    panel = made;
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(action("Go to the Next Finding", "witness", made::nextFinding));
    tools.add(action("Zoom In (+)", "zoom-in", () -> made.canvas().zoom(SceneCanvas.ZOOM_STEP)));
    tools.add(
        action("Zoom Out (-)", "zoom-out", () -> made.canvas().zoom(1 / SceneCanvas.ZOOM_STEP)));
    tools.add(action("Show All (0)", "fit", made.canvas()::fit));
    // A drag is undone from here as it is from the editor.
    for (ActionFactory history : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
      getViewSite()
          .getActionBars()
          .setGlobalActionHandler(
              history.getId(),
              new Action() {
                @Override
                public void run() {
                  made.editor()
                      .map(editor -> editor.getAction(history.getId()))
                      .filter(IAction::isEnabled)
                      .ifPresent(IAction::run);
                }
              });
    }
  }

  private static Action action(String text, String icon, Runnable effect) {
    return new Action(text, Plugin.icon(icon)) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }

  @Override
  public void setFocus() {
    requireNonNull(panel).canvas().setFocus();
  }
}
