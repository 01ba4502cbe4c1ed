package org.mwt.dsl.ui.jobs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.ui.sources.SavedSources;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.reduction.folder.Manifest;

/**
 * The commands Solve and Decode. They take the files that are selected, or else the instance at the
 * cursor, or else the file in the editor.
 */
public final class SolveHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    boolean decoding = event.getCommand().getId().endsWith(".decode");
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
    List<IResource> selected =
        HandlerUtil.getCurrentStructuredSelection(event).stream()
            .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IResource.class)))
            .toList();
    if (selected.isEmpty() && page.getActiveEditor() != null) {
      selected =
          Stream.ofNullable(ResourceUtil.getResource(page.getActiveEditor().getEditorInput()))
              .toList();
    }
    List<IResource> data =
        selected.stream()
            .filter(file -> file.getLocation() != null && !SavedSources.isSource(file.getName()))
            .toList();
    Optional<SolveJob.Input> input =
        data.isEmpty()
            ? Editors.of(page.getActiveEditor()).flatMap(SolveHandler::declared)
            : stored(data, decoding);
    if (input.isPresent()) {
      Plugin.reveal(page, Plugin.GADGET_VIEW);
      new SolveJob(input.get(), decoding).start();
    } else {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          decoding ? "Decode" : "Solve",
          "Put the cursor on an instance that has no errors, or select "
              + (decoding
                  ? "an instance's folder. Select a file of edges with it, or in it, to decode that one."
                  : "a file of points or an instance's folder."));
    }
    return null;
  }

  private static Optional<SolveJob.Input> stored(List<IResource> selected, boolean decoding) {
    Optional<IResource> file = selected.stream().filter(IFile.class::isInstance).findFirst();
    if (file.isPresent() && !decoding) {
      Path points = file.get().getLocation().toPath();
      return Optional.of(
          new SolveJob.Input(
              file.get().getName(),
              cancellation -> points,
              Optional.empty(),
              file.map(IResource::getProject)));
    }
    return Stream.concat(selected.stream(), file.map(IResource::getParent).stream())
        .filter(folder -> Files.exists(folder.getLocation().toPath().resolve(Manifest.FILE)))
        .findFirst()
        .map(
            folder ->
                new SolveJob.Input(
                    folder.getName(),
                    cancellation -> folder.getLocation().toPath().resolve(Manifest.POINTS),
                    file.filter(
                            edges ->
                                !List.of(Manifest.POINTS, Manifest.FILE).contains(edges.getName()))
                        .map(edges -> edges.getLocation().toPath()),
                    Optional.of(folder.getProject())));
  }

  /** The instance is written anew, so that it is that of the text, saved or not. */
  private static Optional<SolveJob.Input> declared(ITextEditor editor) {
    IDocument document = Editors.document(editor);
    int cursor = Editors.viewer(editor).getSelectedRange().x;
    return Background.await(document, cancellation -> LiveDocument.check(document, cancellation))
        .flatMap(checked -> checked.entryAt(cursor))
        .filter(entry -> entry.declaration() instanceof InstanceDecl && entry.fault().isEmpty())
        .map(
            entry ->
                new SolveJob.Input(
                    entry.name(),
                    cancellation -> write(entry, cancellation),
                    Optional.empty(),
                    Origin.of(document).project()));
  }

  private static Path write(CheckedDeclaration instance, Cancellation cancellation)
      throws IOException {
    Path folder = SolveJob.scratch("instance");
    Map<String, Content> files =
        instance.subject().orElseThrow().files(instance.name(), cancellation);
    Output output = new Output();
    for (String name : List.of(Manifest.POINTS, Manifest.CIRCUIT, Manifest.FILE)) {
      output.file(folder.resolve(name), requireNonNull(files.get(instance.name() + "/" + name)));
    }
    output.write(cancellation);
    return folder.resolve(Manifest.POINTS);
  }
}
