package org.mwt.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.studio.ProofSteps;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.jobs.JobReport;
import org.mwt.dsl.ui.jobs.ShownJob;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.ui.sources.SavedSources;
import org.mwt.dsl.workspace.Workspace;

/** The command that replays the proof, for the library of the editor's file. */
public final class ProveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    Plugin.reveal(page, GadgetView.ID);
    new ProveJob(page, Editors.of(page.getActiveEditor()).map(Editors::document)).start();
    return null;
  }

  private static final class ProveJob extends ShownJob {
    private final IWorkbenchPage page;
    private final Optional<IDocument> document;

    ProveJob(IWorkbenchPage page, Optional<IDocument> document) {
      super("Prove library");
      this.page = page;
      this.document = document;
    }

    @Override
    protected Runnable work(IProgressMonitor monitor) {
      Workspace workspace = document.map(LiveDocument::workspace).orElseGet(SavedSources::empty);
      Modules modules = workspace.modules();
      ParsedFile library =
          ProofSteps.libraryOf(
              modules, document.flatMap(open -> modules.source(Origin.of(open).name())));
      Optional<LocatedFinding> syntax =
          modules.withImports(List.of(library)).stream()
              .flatMap(file -> file.syntaxErrors().stream())
              .findFirst();
      if (syntax.isPresent()) {
        return () -> tell(JobReport.ended("Nothing was proved: " + syntax.get()));
      }
      ProofSteps steps = ProofSteps.of(workspace, modules, library, monitor::isCanceled);
      return () -> {
        dismiss();
        Plugin.reveal(page, ProofView.ID).ifPresent(view -> ((ProofView) view).show(steps));
      };
    }
  }
}
