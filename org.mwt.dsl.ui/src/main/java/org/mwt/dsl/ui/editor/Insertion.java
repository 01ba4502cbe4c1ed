package org.mwt.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Proposal;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.ui.Plugin;
import org.mwt.dsl.ui.sources.Editors;

/** One completion. In a template, Tab then leads from field to field. */
final class Insertion extends Choice
    implements ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final Proposal proposal;

  /** How many characters after the cursor it replaces. */
  private final int beyond;

  private Point selection = new Point(0, 0);

  /** The labels of all proposals of its list. */
  private final Set<String> offered;

  Insertion(Proposal proposal, int cursor, Set<String> offered) {
    super(
        proposal.detail().isEmpty()
            ? proposal.label()
            : proposal.label() + " – " + proposal.detail(),
        icon(proposal));
    this.proposal = proposal;
    this.offered = offered;
    beyond = Math.max(0, proposal.range().end() - cursor);
  }

  /** Whether this goes on with a word, or a name and a dot, that is not complete as it is typed. */
  boolean finishes(String text, int cursor) {
    int start = proposal.range().offset();
    if (start < 1 || start > cursor) {
      return false;
    }
    String typed = text.substring(start, cursor);
    boolean begun =
        !typed.isEmpty()
            || (text.charAt(start - 1) == '.'
                && proposal.kind() != Proposal.Kind.KEYWORD
                && proposal.kind() != Proposal.Kind.TEMPLATE);
    return begun && proposal.label().startsWith(typed) && !offered.contains(typed);
  }

  private static String icon(Proposal proposal) {
    return switch (proposal.kind()) {
      case STATE, TEMPLATE -> "table";
      case PORT -> "port";
      case PART -> "part";
      case DECLARATION -> OutlinePage.icon(proposal.detail().replaceFirst("(?s)\\W.*", ""));
      case MODULE -> "gadget";
      case KEYWORD -> "name";
    };
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append(
            getDisplayString().substring(proposal.label().length()), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    String info = proposal.kind() == Proposal.Kind.TEMPLATE ? proposal.plain() : proposal.doc();
    return info.isEmpty() ? null : info;
  }

  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return shell -> new TextPopup(shell, false);
  }

  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    int start = proposal.range().offset();
    return offset >= start
        && offset <= document.getLength()
        && proposal
            .label()
            .toLowerCase(Locale.ROOT)
            .contains(document.get().substring(start, offset).toLowerCase(Locale.ROOT));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int keys, int offset) {
    IDocument document = viewer.getDocument();
    int start = proposal.range().offset();
    String newLine =
        TextUtilities.getDefaultLineDelimiter(document)
            + new Lines(document.get()).indentation(start);
    Matcher field = Proposal.FIELD.matcher(proposal.text().replace("\n", newLine));
    StringBuilder text = new StringBuilder();
    List<Range> fields = new ArrayList<>();
    while (field.find()) {
      field.appendReplacement(text, "$1");
      fields.add(
          Range.between(start + text.length() - field.group(1).length(), start + text.length()));
    }
    field.appendTail(text);
    try {
      document.replace(start, offset + beyond - start, text.toString());
      selection =
          fields.isEmpty()
              ? new Point(start + text.length(), 0)
              : link(viewer, fields, start + text.length());
    } catch (BadLocationException e) {
      Plugin.log("Cannot insert " + proposal.label(), e);
    }
  }

  /** Starts the walk through the fields, and returns the first. */
  private static Point link(ITextViewer viewer, List<Range> fields, int exit)
      throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (Range field : fields) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(new LinkedPosition(viewer.getDocument(), field.offset(), field.length()));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI walk = new EditorLinkedModeUI(model, viewer);
    walk.setExitPosition(viewer, exit, 0, Integer.MAX_VALUE);
    walk.enter();
    return new Point(fields.get(0).offset(), fields.get(0).length());
  }

  @Override
  public void apply(IDocument document) {
    Editors.apply(document, List.of(new TextEdit(proposal.range(), proposal.plain())));
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return proposal.label();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return proposal.range().offset();
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
