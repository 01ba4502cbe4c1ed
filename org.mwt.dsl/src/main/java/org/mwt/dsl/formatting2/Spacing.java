package org.mwt.dsl.formatting2;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.xtext.model.Claim;
import org.mwt.dsl.xtext.model.ModelFactory;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PointLiteral;

/** Decides what stands between each two words of a text. */
final class Spacing {
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", ".", ":", "[", "]", "?");
  private static final Set<String> TIGHT_AFTER = Set.of("(", ".", "[", "!", "¬");
  private static final Set<String> STATEMENT_WORDS =
      Set.of("boundary", "delta", "lower", "upper", "variables");
  private static final Set<String> STATEMENTS =
      Set.of(
          "PortDecl",
          "ConstantDecl",
          "PartDecl",
          "JoinDecl",
          "RouteDecl",
          "ExposedPort",
          "ShownPort",
          "ClauseDecl");

  /** A boundary that no author has laid out gets so many points to a line. */
  private static final int POINTS_IN_LINE = 5;

  private static final CharMatcher INVISIBLE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\u001A\u200B\uFEFF"));

  private final String text;
  private final Lines lines;
  private final List<FormattedWord> words;

  /**
   * For each word, the import or declaration that it or the next word belongs to, or the module.
   */
  private final EObject[] tops;

  private final Set<EObject> withBraces = new HashSet<>();
  private final Set<EObject> withFreshWords = new HashSet<>();
  private int depth;
  private int points;

  Spacing(String text, List<FormattedWord> words) {
    this.text = text;
    this.lines = new Lines(text);
    this.words = words;
    this.tops = new EObject[words.size()];
    EObject top = ModelFactory.eINSTANCE.createModuleFile();
    for (int i = words.size() - 1; i >= 0; i--) {
      FormattedWord word = words.get(i);
      top = word.element().map(Spacing::top).orElse(top);
      tops[i] = top;
      if (word.is("{")) {
        withBraces.add(top);
      }
      if (word.fresh()) {
        withFreshWords.add(top);
      }
    }
  }

  private static EObject top(EObject element) {
    EObject top = element;
    while (top.eContainer() != null && !(top.eContainer() instanceof ModuleFile)) {
      top = top.eContainer();
    }
    return top;
  }

  /** Returns the edits for all of the text, or only for what has fresh words. */
  List<TextEdit> edits(boolean onlyFresh) {
    List<TextEdit> edits = new ArrayList<>();
    IntPredicate wanted = i -> !onlyFresh || withFreshWords.contains(tops[i]);
    int last = words.size() - 1;
    if (wanted.test(0)) {
      edits.add(new TextEdit(new Range(0, words.get(0).segment().getOffset()), ""));
    }
    boolean paragraph = false;
    int next = 0;
    for (int i = 1; i <= last; i++) {
      FormattedWord before = words.get(i - 1);
      FormattedWord word = words.get(i);
      while (next < i || (next <= last && words.get(next).isComment())) {
        next++;
      }
      Range gap = Range.between(before.segment().getEndOffset(), word.segment().getOffset());
      depth += (before.is("{") ? 1 : 0) - (word.is("}") ? 1 : 0);
      paragraph |= next <= last && startsParagraph(tops[i - 1], tops[i]);
      boolean starts = next > last || startsStatement(words.get(next));
      int breaks = Math.min(2, lines.line(gap.end()) - lines.line(gap.offset()));
      breaks = Math.max(breaks, wraps(word) || before.segment().getText().startsWith("//") ? 1 : 0);
      if (word.is("{") && !before.isComment()) {
        breaks = 0;
      } else if ((starts && !word.isComment()) || breaks > 0) {
        breaks = paragraph ? 2 : before.is("{") || word.is("}") ? 1 : Math.max(1, breaks);
        paragraph = false;
      }
      if (wanted.test(i) || wanted.test(i - 1)) {
        String inLine =
            !word.isComment() ? space(before, word) : gap.length() == 0 ? " " : gap.of(text);
        edits.add(
            new TextEdit(
                gap,
                breaks > 0
                    ? lines.separator().repeat(breaks) + "  ".repeat(depth + (starts ? 0 : 1))
                    : inLine));
        closeUp(word).ifPresent(edits::add);
      }
    }
    if (wanted.test(last) || !withFreshWords.isEmpty()) {
      edits.add(
          new TextEdit(
              Range.between(words.get(last).segment().getEndOffset(), text.length()),
              lines.separator()));
    }
    return edits.stream().filter(edit -> !edit.range().of(text).equals(edit.text())).toList();
  }

  /** Imports, and declarations of one kind and one line, run on without a blank line. */
  private boolean startsParagraph(EObject before, EObject top) {
    return !top.equals(before)
        && (!top.eClass().equals(before.eClass())
            || withBraces.contains(top)
            || withBraces.contains(before));
  }

  private static boolean startsStatement(FormattedWord word) {
    EObject element = word.element().orElseThrow();
    boolean statement =
        element.equals(top(element))
            || element instanceof Claim
            || STATEMENTS.contains(element.eClass().getName());
    return (statement && word.begins(element))
        || word.is("}")
        || (STATEMENT_WORDS.contains(word.segment().getText()) && !word.rule().isEmpty());
  }

  /** Whether a fresh point of a boundary begins a line. */
  private boolean wraps(FormattedWord word) {
    if (word.is("boundary") && !word.rule().isEmpty()) {
      points = 0;
    }
    boolean point =
        word.is("(")
            && word.element()
                .filter(PointLiteral.class::isInstance)
                .filter(each -> each.eContainer().eContainer() instanceof PieceDecl)
                .isPresent();
    return point && points++ % POINTS_IN_LINE == 0 && word.fresh();
  }

  /** A signed number or a qualified name is one word here, and may have spaces inside. */
  private static Optional<TextEdit> closeUp(FormattedWord word) {
    String letters = word.segment().getText();
    return word.isComment() || letters.contains("/") || letters.startsWith("\"")
        ? Optional.empty()
        : Optional.of(
            new TextEdit(
                new Range(word.segment().getOffset(), letters.length()),
                INVISIBLE.removeFrom(letters)));
  }

  private static String space(FormattedWord before, FormattedWord word) {
    if (before.is("in") && before.rule().equals("PortDecl")) {
      return "  ";
    }
    boolean call =
        word.is("(") && Set.of("Use", "ClauseDecl", "AssemblyDecl").contains(word.rule());
    boolean family = word.is("*") && word.rule().equals("ExposedPort");
    boolean tight =
        call
            || family
            || before.feature().equals("sign")
            || TIGHT_BEFORE.contains(word.segment().getText())
            || TIGHT_AFTER.contains(before.segment().getText());
    return tight ? "" : " ";
  }
}
