package org.mwt.dsl.ui.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Output;
import org.osgi.framework.FrameworkUtil;

/** Opens sources in editors, and changes their text. */
public final class Editors {
  private static final String GENERIC = "org.eclipse.ui.genericeditor.GenericEditor";

  private Editors() {}

  /** Returns a part as a text editor, if it edits an .mwt file. */
  public static Optional<ITextEditor> of(@Nullable Object part) {
    return part instanceof ITextEditor editor
            && editor.getEditorInput() != null
            && SavedSources.isSource(editor.getEditorInput().getName())
        ? Optional.of(editor)
        : Optional.empty();
  }

  public static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public static ITextViewer viewer(ITextEditor editor) {
    return editor.getAdapter(ITextViewer.class);
  }

  /** Opens a source. A built-in one opens as a read-only copy. */
  public static ITextEditor open(IWorkbenchPage page, SourceText source)
      throws IOException, PartInitException {
    Optional<IFile> file = SavedSources.file(source);
    if (file.isPresent()) {
      return (ITextEditor) IDE.openEditor(page, file.get(), GENERIC);
    }
    Path path = source.path().isPresent() ? source.path().get() : copy(source);
    return (ITextEditor) IDE.openEditor(page, path.toUri(), GENERIC, true);
  }

  /** Opens a source, and selects a place in it. If it does not open, a dialog says why. */
  public static void reveal(IWorkbenchPage page, Location place) {
    try {
      open(page, place.source()).selectAndReveal(place.range().offset(), place.range().length());
    } catch (IOException | PartInitException e) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "Open",
          "Cannot open " + place.source() + ": " + e.getMessage());
    }
  }

  private static Path copy(SourceText builtIn) throws IOException {
    Path path =
        Platform.getStateLocation(FrameworkUtil.getBundle(Editors.class))
            .toPath()
            .resolve(builtIn.name());
    if (!Files.exists(path) || !SourceText.read(path).text().equals(builtIn.text())) {
      path.toFile().setWritable(true);
      new Output().file(path, Content.of(builtIn.text())).write();
      path.toFile().setReadOnly();
    }
    return path;
  }

  /** Whether the editor's text may be changed. This may ask the user to make the file writable. */
  public static boolean mayEdit(ITextEditor editor) {
    return editor instanceof ITextEditorExtension2 guarded
        ? guarded.validateEditorInputState()
        : editor.isEditable();
  }

  /** Applies edits, whose ranges all refer to the present text, as one step to undo. */
  public static void apply(IDocument document, List<TextEdit> edits) {

    List<TextEdit> sorted = new ArrayList<>(edits);
    sorted.sort(
        Comparator.comparingInt((TextEdit edit) -> edit.range().offset())
            .thenComparingInt(edit -> edit.range().length()));
    Collections.reverse(sorted);
    String text = document.get();
    inOneStep(
        document,
        () ->
            sorted.forEach(
                edit ->
                    replace(document, edit.range().offset(), edit.range().of(text), edit.text())));
  }

  static void inOneStep(IDocument document, Runnable changes) {
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    changes.run();
    undo.ifPresent(IDocumentUndoManager::endCompoundChange);
  }

  /**
   * Replaces the text at an offset, touching only what differs, so that the cursor and folds stay.
   */
  public static void replace(IDocument document, int offset, String old, String text) {
    int most = Math.min(old.length(), text.length());
    int head = 0;
    while (head < most && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail < most - head
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    // The text widget refuses a change that begins or ends between CR and LF.
    head -= head > 0 && old.charAt(head - 1) == '\r' ? 1 : 0;
    tail -= tail > 0 && old.charAt(old.length() - tail) == '\n' ? 1 : 0;
    try {
      if (!old.equals(text)) {
        document.replace(
            offset + head, old.length() - head - tail, text.substring(head, text.length() - tail));
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
