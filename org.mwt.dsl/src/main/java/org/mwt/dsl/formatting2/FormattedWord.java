package org.mwt.dsl.formatting2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.formatting2.regionaccess.IComment;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;
import org.jspecify.annotations.Nullable;

/**
 * A word or a comment, between which the formatter sets the white space.
 *
 * @param region the word's; null for a comment
 * @param fresh whether the serializer has made the gap before it, so that no author chose it
 */
record FormattedWord(ITextSegment segment, @Nullable ISemanticRegion region, boolean fresh) {
  static List<FormattedWord> of(ITextRegionAccess text) {
    List<FormattedWord> words = new ArrayList<>();
    IHiddenRegion gap = text.regionForRootEObject().getPreviousHiddenRegion();
    while (true) {
      gap.getParts().stream()
          .filter(IComment.class::isInstance)
          .forEach(comment -> words.add(new FormattedWord(comment, null, false)));
      ISemanticRegion next = gap.getNextSemanticRegion();
      if (next == null) {
        return words;
      }
      words.add(new FormattedWord(next, next, gap.isUndefined()));
      gap = next.getNextHiddenRegion();
    }
  }

  boolean isComment() {
    return region == null;
  }

  boolean is(String text) {
    return segment.getLength() == text.length() && segment.getText().equals(text);
  }

  /** Returns the element that the word belongs to. */
  Optional<EObject> element() {
    return Optional.ofNullable(region).map(ISemanticRegion::getSemanticElement);
  }

  /** Returns the grammar's rule that a keyword stands in; it is empty for a name or a number. */
  String rule() {
    return region != null && region.getGrammarElement() instanceof Keyword keyword
        ? GrammarUtil.containingRule(keyword).getName()
        : "";
  }

  /** Returns the feature that the word is a value of, if any. */
  String feature() {
    return Optional.ofNullable(region)
        .map(word -> GrammarUtil.containingAssignment(word.getGrammarElement()))
        .map(assignment -> assignment.getFeature())
        .orElse("");
  }

  /** Whether it is the first word of an element. */
  boolean begins(EObject element) {
    return region != null
        && segment.getTextRegionAccess().regionForEObject(element).getOffset()
            == segment.getOffset();
  }
}
