package org.mwt.dsl.ide.studio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;

/** Adds statements to a declaration's braces and removes them, in the manner of the text there. */
record Statements(Declaration declaration) {
  private SourceText source() {
    return ParsedFile.of(declaration).source();
  }

  /** Returns a line break, with the indentation of a statement. */
  String newLine() {
    Lines lines = source().lines();
    int start = Nodes.range(declaration).offset();
    return lines.separator()
        + declaration.eContents().stream()
            .map(element -> Nodes.range(element).offset())
            .filter(offset -> lines.line(offset) > lines.line(start))
            .min(Comparator.naturalOrder())
            .map(lines::indentation)
            .orElse(lines.indentation(start) + "  ");
  }

  /** Adds a statement after the last of some others, or else as the first one. */
  TextEdit add(Stream<? extends EObject> earlier, String statement) {
    int end =
        earlier
            .mapToInt(element -> Nodes.range(element).end())
            .max()
            .orElseGet(() -> keyword(declaration, "{").orElseThrow().end());
    Lines lines = source().lines();
    int lineEnd = lines.range(lines.line(end)).end();
    String rest = source().text().substring(end, lineEnd).strip();
    if (rest.isEmpty() || rest.startsWith("//")) {
      return TextEdit.insert(lineEnd, newLine() + statement);
    }
    String closing =
        rest.startsWith("}")
            ? lines.separator() + lines.indentation(Nodes.range(declaration).offset())
            : " ";
    return new TextEdit(
        Range.between(end, source().text().indexOf(rest, end)), newLine() + statement + closing);
  }

  /** Removes ranges with the blanks beside them, and each line that this empties. */
  List<TextEdit> remove(Collection<Range> ranges) {
    String text = source().text();
    Lines lines = source().lines();
    BitSet gone = new BitSet();
    ranges.forEach(range -> gone.set(range.offset(), range.end()));
    IntPredicate blank = at -> gone.get(at) || text.charAt(at) == ' ' || text.charAt(at) == '\t';
    for (Range range : ranges) {
      int first = lines.line(range.offset());
      int start = range.offset();
      while (start > lines.range(first).offset() && blank.test(start - 1)) {
        start--;
      }
      int end = range.end();
      int lineEnd = lines.range(lines.line(end)).end();
      while (end < lineEnd && blank.test(end)) {
        end++;
      }
      if (start > lines.range(first).offset()) {
        gone.set(start, range.offset());
      } else if (end < lineEnd) {
        gone.set(range.end(), end);
      } else {
        gone.set(lines.range(first - 1).end(), end);
      }
    }
    List<TextEdit> edits = new ArrayList<>();
    for (int at = gone.nextSetBit(0); at >= 0; at = gone.nextSetBit(gone.nextClearBit(at))) {
      edits.add(new TextEdit(Range.between(at, gone.nextClearBit(at)), ""));
    }
    return edits;
  }

  /** Returns the edit that imports a module. */
  TextEdit importing(String module) {
    ParsedFile file = ParsedFile.of(declaration);
    Lines lines = source().lines();
    int end =
        file.model().getImports().stream()
            .mapToInt(line -> Nodes.range(line).end())
            .max()
            .orElse(Nodes.name(file.model()).range().end());
    String gap = lines.separator().repeat(file.model().getImports().isEmpty() ? 2 : 1);
    int lineEnd = lines.range(lines.line(end)).end();
    return TextEdit.insert(
        source().text().substring(end, lineEnd).matches("\\s*(//.*)?") ? lineEnd : end,
        gap + "import " + module);
  }

  /** Returns the first of an element's own keywords that is one of these. */
  static Optional<Range> keyword(EObject element, String... words) {
    return keywords(element, words).stream().findFirst();
  }

  /** Returns all of them. Names that are spelt alike, and the keywords of its parts, are not. */
  static List<Range> keywords(EObject element, String... words) {
    List<Range> found = new ArrayList<>();
    for (ILeafNode leaf : NodeModelUtils.getNode(element).getLeafNodes()) {
      if (leaf.getGrammarElement() instanceof org.eclipse.xtext.Keyword word
          && List.of(words).contains(word.getValue())
          && GrammarUtil.containingRule(word).getName().equals(element.eClass().getName())) {
        found.add(new Range(leaf.getTotalOffset(), leaf.getTotalLength()));
      }
    }
    return found;
  }

  /** Returns the name if it is free, or else the first free one with a number after it. */
  static String fresh(String name, Set<String> taken) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? name : name + number)
        .filter(candidate -> !taken.contains(candidate))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the first of a, b, c, … that is free. */
  static String letter(Set<String> taken) {
    return IntStream.rangeClosed('a', 'z')
        .mapToObj(Character::toString)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseGet(() -> fresh("p", taken));
  }
}
