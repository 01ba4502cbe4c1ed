package org.mwt.dsl.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.formatting2.MwtFormatter;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;

/** Sets the white space of the whole file. */
public final class FormatHandler extends EditorCommand {
  @Override
  void run(ITextEditor editor, IDocument document, ITextSelection selection) {
    Background.await(
            document,
            cancellation -> {
              ParsedFile file = LiveDocument.parse(document).file();
              return Optional.of(file)
                  .filter(sound -> sound.syntaxErrors().isEmpty())
                  .map(MwtFormatter::edits);
            })
        .ifPresent(
            edits ->
                edits.ifPresentOrElse(
                    all -> Editors.apply(document, all),
                    () -> refuse(editor, "Mend the syntax errors first")));
  }
}
