package org.mwt.dsl.ui.views;

import static java.util.Objects.requireNonNull;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.project.Lesson;
import org.mwt.engine.picture.scene.Ink;

/** The welcome page, which leads through the tutorial. */
public final class WelcomeView extends ViewPart {
  public static final String ID = Plugin.ID + ".welcome";

  private @Nullable Link page;

  @Override
  public void createPartControl(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite sheet = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 8).applyTo(sheet);
    Label title = new Label(sheet, SWT.NONE);
    title.setFont(JFaceResources.getHeaderFont());
    title.setText("Welcome to MWT");
    Link text = new Link(sheet, SWT.WRAP);
    page = text;
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.setText(
        Stream.of(Lesson.values())
            .map(
                lesson ->
                    lesson.number()
                        + ".  <a href=\""
                        + lesson.name()
                        + "\">"
                        + lesson.title()
                        + "</a>: "
                        + lesson.summary())
            .collect(
                Collectors.joining(
                    "\n",
                    "A gadget is a set of points whose minimum-weight triangulation computes something. "
                        + "Each step of this tutorial opens a file that says what to try.\n\n",
                    "")));
    text.addListener(SWT.Selection, event -> open(Lesson.valueOf(event.text)));
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event -> {
          text.setLinkForeground(Plugin.color(Plugin.palette(text).rgb(Ink.DIAGONAL)));
          scroller.setMinHeight(sheet.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        });
  }

  private void open(Lesson lesson) {
    try {
      lesson.open(getSite().getPage());
      Plugin.reveal(getSite().getPage(), GadgetView.ID);
    } catch (CoreException e) {
      MessageDialog.openError(
          getSite().getShell(),
          "Tutorial",
          "Cannot open " + lesson.fileName() + ": " + e.getMessage());
    }
  }

  @Override
  public void setFocus() {
    requireNonNull(page).setFocus();
  }
}
