package org.mwt.dsl.ui.editor;

import static java.util.Objects.requireNonNull;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A pop-up of plain text in the editor's font, so that tables line up. */
final class TextPopup extends AbstractInformationControl {
  private static final int WIDEST = 96;

  private final boolean titled;
  private @Nullable StyledText text;

  /** If it is titled, its first line is bold. */
  TextPopup(Shell parent, boolean titled) {
    super(parent, false);
    this.titled = titled;
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(8, 6, 8, 6);
    text.setCaret(null);
    text.setBackground(parent.getBackground());
    text.setForeground(parent.getForeground());
  }

  @Override
  public void setInformation(String information) {
    requireNonNull(text).setText(information);
    if (titled) {
      text.setStyleRange(new StyleRange(0, text.getLine(0).length(), null, null, SWT.BOLD));
    }
  }

  @Override
  public boolean hasContents() {
    return requireNonNull(text).getCharCount() > 0;
  }

  @Override
  public Point computeSizeConstraints(int columns, int rows) {
    Point letter = letter();
    // A hover is at most this large, but the note beside a completion is at least so.
    return titled
        ? new Point((WIDEST + 4) * letter.x, 48 * letter.y)
        : new Point(60 * letter.x, 12 * letter.y);
  }

  private Point letter() {
    GC gc = new GC(requireNonNull(text));
    Point letter = gc.textExtent("0");
    gc.dispose();
    return letter;
  }

  @Override
  public Point computeSizeHint() {
    int longest = requireNonNull(text).getText().lines().mapToInt(String::length).max().orElse(0);
    int width = letter().x * (Math.min(WIDEST, longest) + 1);
    Point content = text.computeSize(width, SWT.DEFAULT);
    Rectangle trim = computeTrim();
    return new Point(content.x + trim.width, content.y + trim.height);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new TextPopup(parent, titled);
  }
}
