package org.mwt.dsl.ui.editor;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.picture.Palette;

/** Colours the words of the language, for a light or a dark editor. */
public final class SyntaxColouring extends PresentationReconciler {
  /** Beyond this offset, words are read from the start of the damaged line and not of the file. */
  private static final int FAR = 200_000;

  private static final Pattern COMMENT_MARK = Pattern.compile("/\\*\\*?|\\*/|//|\"");

  private @Nullable ITextViewer viewer;

  public SyntaxColouring() {
    Words words = new Words();
    setDamager(words, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(words, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(textViewer);
  }

  private static @Nullable Color colour(Token.Kind kind, boolean light) {
    return switch (kind) {
      case KEYWORD -> Plugin.color(light ? 0x7F2A8F : 0xD79BF0);
      case DECLARED -> Plugin.color(light ? 0x12508F : 0x82BDF7);
      case STATE, STRING -> Plugin.color(light ? 0x1E7146 : 0x6FD6A0);
      case NUMBER -> Plugin.color(light ? 0x9A4A08 : 0xF0B77C);
      case COMMENT -> Plugin.color(light ? 0x68717C : 0x959DA8);
      case DOC_COMMENT -> Plugin.color(light ? 0x4A6A94 : 0x8FA9CC);
      case NAME, SYMBOL -> null;
    };
  }

  private final class Words implements IPresentationDamager, IPresentationRepairer {
    private IDocument document = new Document();
    private long marks;

    @Override
    public void setDocument(IDocument next) {
      document = next;
      marks = countMarks();
    }

    private long countMarks() {
      return document.getLength() > FAR
          ? 0
          : COMMENT_MARK.matcher(document.get()).results().count();
    }

    /** A change damages its lines or, if it opens or closes a comment, all that follows. */
    @Override
    public IRegion getDamageRegion(
        ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
      long before = marks;
      marks = countMarks();
      try {
        int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
        IRegion last =
            document.getLineInformationOfOffset(
                event.getOffset() + Objects.toString(event.getText(), "").length());
        return marks == before
            ? new Region(start, last.getOffset() + last.getLength() - start)
            : new Region(0, document.getLength());
      } catch (BadLocationException e) {
        return partition;
      }
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      boolean light = Plugin.palette(requireNonNull(viewer).getTextWidget()) == Palette.LIGHT;
      int end = damage.getOffset() + damage.getLength();
      int base = damage.getOffset() > FAR ? damage.getOffset() : 0;

      int done = damage.getOffset();
      for (Token token : Token.of(document.get().substring(base, end))) {
        Color colour = colour(token.kind(), light);
        int start = Math.max(done, base + token.range().offset());
        int stop = base + token.range().end();
        if (colour != null && stop > start) {
          boolean bold = token.kind() == Token.Kind.KEYWORD || token.kind() == Token.Kind.DECLARED;
          plain(presentation, done, start);
          presentation.addStyleRange(
              new StyleRange(start, stop - start, colour, null, bold ? SWT.BOLD : SWT.NORMAL));
          done = stop;
        }
      }
      plain(presentation, done, end);
    }

    private static void plain(TextPresentation presentation, int start, int end) {
      if (end > start) {
        presentation.addStyleRange(new StyleRange(start, end - start, null, null));
      }
    }
  }
}
