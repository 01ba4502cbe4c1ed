package org.mwt.dsl.tuning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.engine.tuning.Attempt;

/**
 * What came of tuning a piece in a file.
 *
 * @param source the text that was tuned; the edits and problems refer to it
 * @param edits those that put the best attempt's boundaries there. Apply them only if {@link
 *     #accepted}.
 * @param attempt the best attempt, if a search ran and came by one
 * @param problems why no search ran, or what the best attempt misses; of an accepted piece,
 *     warnings
 * @param stopped whether the search was cut short
 * @param summary one line that says how it ended
 */
public record Tuned(
    SourceText source,
    boolean accepted,
    List<TextEdit> edits,
    Optional<Attempt> attempt,
    List<LocatedFinding> problems,
    boolean stopped,
    String summary) {
  /** Returns the result that leaves a text as it is. */
  public static Tuned unchanged(SourceText source) {
    return new Tuned(source, true, List.of(), Optional.empty(), List.of(), false, "");
  }

  /** Returns the text with the best attempt's boundaries. */
  public String text() {
    return TextEdit.apply(source.text(), edits);
  }

  /**
   * Returns the edits for a later version of the text, unless the piece itself has been changed in
   * it.
   */
  public Optional<List<TextEdit>> editsFor(String text) {
    if (edits.isEmpty() || text.equals(source.text())) {
      return Optional.of(edits);
    }
    return attempt.flatMap(
        best -> {
          Optional<Range> before = declaration(source, best);
          Optional<Range> now =
              declaration(source.withText(text), best)
                  .filter(range -> range.of(text).equals(before.orElseThrow().of(source.text())));
          return now.map(range -> range.offset() - before.orElseThrow().offset())
              .map(
                  shift ->
                      edits.stream()
                          .map(
                              edit ->
                                  new TextEdit(
                                      new Range(
                                          edit.range().offset() + shift, edit.range().length()),
                                      edit.text()))
                          .toList());
        });
  }

  private static Optional<Range> declaration(SourceText version, Attempt best) {
    return ParsedFile.parse(version).declaration(best.piece().name()).map(Nodes::range);
  }

  /** Returns the summary and the problems' messages, one on each line. */
  public String report() {
    return Stream.concat(Stream.of(summary), problems.stream().map(LocatedFinding::message))
        .collect(Collectors.joining("\n"));
  }
}
