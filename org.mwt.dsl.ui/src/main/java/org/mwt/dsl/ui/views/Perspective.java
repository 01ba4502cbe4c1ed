package org.mwt.dsl.ui.views;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.mwt.dsl.ui.project.NewFileWizard;
import org.mwt.dsl.ui.project.NewProjectWizard;

/** The library on the left; then the editor; the picture and its table on the right. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.15f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout.createFolder("library", IPageLayout.BOTTOM, 0.3f, "files").addView(LibraryView.ID);
    layout.createFolder("picture", IPageLayout.RIGHT, 0.53f, editor).addView(GadgetView.ID);
    layout.createFolder("table", IPageLayout.BOTTOM, 0.74f, "picture").addView(CostTableView.ID);
    IFolderLayout problems = layout.createFolder("problems", IPageLayout.BOTTOM, 0.7f, editor);
    problems.addView(IPageLayout.ID_PROBLEM_VIEW);
    problems.addView(ExplanationView.ID);
    problems.addView(IPageLayout.ID_OUTLINE);
    List.of(
            WelcomeView.ID,
            ProofView.ID,
            IPageLayout.ID_PROGRESS_VIEW,
            "org.eclipse.search.ui.views.SearchView")
        .forEach(problems::addPlaceholder);
    List.of(
            GadgetView.ID,
            CostTableView.ID,
            LibraryView.ID,
            ExplanationView.ID,
            ProofView.ID,
            WelcomeView.ID,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(
            NewProjectWizard.ID,
            NewFileWizard.ID,
            "org.eclipse.ui.wizards.new.file",
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
  }
}
