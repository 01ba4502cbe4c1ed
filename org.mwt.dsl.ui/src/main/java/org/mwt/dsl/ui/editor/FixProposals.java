package org.mwt.dsl.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.ui.live.Background;
import org.mwt.dsl.ui.live.LiveDocument;
import org.mwt.dsl.workspace.CheckedFile;

/** Offers the fixes of the findings at the cursor, or else of those on its line. */
public final class FixProposals implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    int offset = context.getOffset();
    return Background.await(
            document, cancellation -> remedies(LiveDocument.check(document, cancellation), offset))
        .orElse(List.of())
        .stream()
        .map(FixProposals::choice)
        .toArray(ICompletionProposal[]::new);
  }

  private static List<Remedy> remedies(CheckedFile checked, int offset) {
    Lines lines = checked.source().lines();
    List<Remedy> here = remedies(checked, new Range(offset, 0));
    return here.isEmpty() ? remedies(checked, lines.range(lines.line(offset))) : here;
  }

  private static List<Remedy> remedies(CheckedFile checked, Range place) {
    Map<String, Remedy> byTitle = new LinkedHashMap<>();
    for (LocatedFinding problem : checked.problems()) {
      Stream<Location> places =
          Stream.concat(Stream.of(problem.location()), problem.related().stream());
      if (places.anyMatch(
          other -> other.source().equals(checked.source()) && other.range().meets(place))) {
        Remedy.of(checked, problem).forEach(remedy -> byTitle.putIfAbsent(remedy.title(), remedy));
      }
    }
    return List.copyOf(byTitle.values());
  }

  private static ICompletionProposal choice(Remedy remedy) {
    return new Choice(remedy.title(), "fix") {
      @Override
      public void apply(IDocument document) {
        remedy.effect().accept(document);
      }
    };
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof Squiggles.Mark;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
