package org.mwt.dsl.ui.views;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.mwt.dsl.ui.project.NewProjectWizard;

/** The editor on the left; the picture and its table on the right. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.14f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("picture", IPageLayout.RIGHT, 0.54f, editor).addView(GadgetView.ID);
    layout.createFolder("table", IPageLayout.BOTTOM, 0.7f, "picture").addView(CostTableView.ID);
    IFolderLayout problems = layout.createFolder("problems", IPageLayout.BOTTOM, 0.8f, editor);
    problems.addView(IPageLayout.ID_PROBLEM_VIEW);
    problems.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    List.of(
            GadgetView.ID,
            CostTableView.ID,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(
            NewProjectWizard.ID,
            "org.eclipse.ui.wizards.new.file",
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
  }
}
