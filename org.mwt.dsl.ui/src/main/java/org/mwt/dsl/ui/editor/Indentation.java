package org.mwt.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/**
 * Keeps the indentation on a new line, deepens it after an opening brace, and undoes that before a
 * closing one.
 */
public final class Indentation implements IAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String before;
    try {
      int start = document.getLineInformationOfOffset(command.offset).getOffset();
      before = document.get(start, command.offset - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException(e);
    }
    if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
      command.text += before.substring(0, before.length() - before.stripLeading().length());
      command.text += before.stripTrailing().endsWith("{") ? STEP : "";
    } else if ("}".equals(command.text) && before.isBlank()) {
      command.offset -= before.length();
      command.length += before.length();
    }
  }
}
