package org.mwt.dsl.ui.editor;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.ui.sources.Editors;

/** Comments the selected lines out or, if all of them are comments, in again. */
public final class ToggleComment extends EditorCommand {
  private static final String MARK = "//";

  @Override
  void run(ITextEditor editor, IDocument document, ITextSelection selection) {
    int first = selection.getStartLine();
    int last = selection.getEndLine();
    Editors.apply(document, edits(document.get(), first, last));
    if (last > first) {
      Lines lines = new Lines(document.get());
      int start = lines.range(first).offset();
      editor.selectAndReveal(start, lines.range(last).end() - start);
    }
  }

  static List<TextEdit> edits(String text, int first, int last) {
    Lines lines = new Lines(text);
    List<Range> filled =
        IntStream.rangeClosed(first, last)
            .mapToObj(lines::range)
            .filter(line -> !line.of(text).isBlank())
            .toList();
    if (filled.stream().allMatch(line -> line.of(text).stripLeading().startsWith(MARK))) {
      return filled.stream()
          .map(
              line -> {
                int start = text.indexOf(MARK, line.offset());
                return new TextEdit(
                    new Range(start, MARK.length() + (text.startsWith(MARK + " ", start) ? 1 : 0)),
                    "");
              })
          .toList();
    }
    int column =
        filled.stream().mapToInt(line -> lines.indentation(line.offset()).length()).min().orElse(0);
    return filled.stream()
        .map(line -> TextEdit.insert(line.offset() + column, MARK + " "))
        .toList();
  }
}
