package org.mwt.dsl.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Navigation;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Editors;
import org.mwt.dsl.ui.sources.Origin;
import org.mwt.dsl.ui.sources.Word;

/** Makes each name a link to its declaration, which is looked up when the link is followed. */
public final class Definitions extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = Editors.of(getAdapter(ITextEditor.class)).orElse(null);
    if (editor == null) {
      return null;
    }
    String text = viewer.getDocument().get();
    Range word = Word.at(text, region.getOffset());
    int line = text.lastIndexOf('\n', word.offset() - 1) + 1;
    List<Token> tokens = Token.of(text.substring(line, Math.min(text.length(), word.end() + 1)));
    boolean name =
        tokens.stream()
            .anyMatch(
                token ->
                    token.range().offset() == word.offset() - line
                        && (token.kind() == Token.Kind.NAME
                            || token.kind() == Token.Kind.DECLARED));
    return name ? new IHyperlink[] {new Link(editor, word)} : null;
  }

  private record Link(ITextEditor editor, Range word) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(word.offset(), word.length());
    }

    @Override
    public String getTypeLabel() {
      return "MWT definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Definition";
    }

    @Override
    public void open() {
      IDocument document = Editors.document(editor);
      Background.await(
              document,
              cancellation -> Navigation.definition(LiveDocument.parse(document), word.offset()))
          .ifPresent(
              found ->
                  found.ifPresentOrElse(
                      link -> reveal(editor, link.target()),
                      () -> EditorCommand.refuse(editor, "This name has no declaration")));
    }
  }

  /** Selects a place, in this editor if it is in its document. */
  static void reveal(ITextEditor editor, Location target) {
    if (target.source().name().equals(Origin.of(Editors.document(editor)).name())) {
      editor.selectAndReveal(target.range().offset(), target.range().length());
    } else {
      Editors.reveal(editor.getSite().getPage(), target);
    }
  }
}
