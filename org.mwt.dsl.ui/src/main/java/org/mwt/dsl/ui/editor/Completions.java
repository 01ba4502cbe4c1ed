package org.mwt.dsl.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.ide.Completion;
import org.mwt.dsl.ide.Proposal;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.ui.sources.Word;

/** Completion. The Generic Editor calls it away from the UI thread. */
public final class Completions
    implements IContentAssistProcessor, IContentAssistProcessorExtension {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    var document = LiveDocument.parse(viewer.getDocument());
    List<Proposal> proposals = Completion.at(document, Math.min(offset, document.text().length()));
    Set<String> labels = proposals.stream().map(Proposal::label).collect(Collectors.toSet());
    return proposals.stream()
        .map(proposal -> new Insertion(proposal, offset, labels))
        .toArray(ICompletionProposal[]::new);
  }

  /** The list opens by itself after a name and a dot, and not in a number. */
  @Override
  public boolean isCompletionProposalAutoActivation(char typed, ITextViewer viewer, int offset) {
    if (typed != '.') {
      return false;
    }
    String text = viewer.getDocument().get();
    int dot = offset > 0 && text.startsWith(".", offset - 1) ? offset - 1 : offset;
    return text.startsWith("]", dot - 1)
        || Word.at(text.substring(0, dot), dot).of(text).matches("[A-Za-z_]\\w*");
  }

  @Override
  public boolean isContextInformationAutoActivation(char typed, ITextViewer viewer, int offset) {
    return false;
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
