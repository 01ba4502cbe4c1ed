package org.mwt.dsl.ui.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** What the views have in common. */
final class Views {
  private Views() {}

  /** Gives a view a column of controls, and returns a line of text at its top. */
  static Label heading(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(parent);
    Label heading = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).indent(8, 4).applyTo(heading);
    return heading;
  }

  /**
   * Shows plain text, also as a tool tip. The same text again would make the desktop lay out anew.
   */
  static void setText(Label label, String text) {
    String escaped = text.replace("&", "&&");
    if (!label.getText().equals(escaped)) {
      label.setText(escaped);
      label.setToolTipText(escaped);
    }
  }

  /** Runs an action whenever a view comes into sight. */
  static void whenShown(IViewPart view, Widget owner, Runnable action) {
    IWorkbenchPage page = view.getSite().getPage();
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (view.equals(part.getPart(false))) {
              action.run();
            }
          }
        };
    page.addPartListener(listener);
    owner.addListener(SWT.Dispose, event -> page.removePartListener(listener));
  }
}
