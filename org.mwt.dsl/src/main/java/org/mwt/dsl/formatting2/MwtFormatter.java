package org.mwt.dsl.formatting2;

import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Language;
import org.mwt.dsl.syntax.ParsedFile;

/**
 * Sets the white space of a file: one statement to a line, two spaces to a level. It keeps
 * comments, and the author's line breaks within a statement.
 */
public final class MwtFormatter implements IFormatter2 {
  /** Returns the edits, which change only white space; none if the file has a syntax error. */
  public static List<TextEdit> edits(ParsedFile file) {
    if (!file.syntaxErrors().isEmpty()) {
      return List.of();
    }
    FormatterRequest request = new FormatterRequest();
    request.setTextRegionAccess(
        new TextRegionAccessBuilder().forNodeModel(file.resource()).create());
    return Language.service(IFormatter2.class).format(request).stream()
        .map(
            edit ->
                new TextEdit(
                    new Range(edit.getOffset(), edit.getLength()), edit.getReplacementText()))
        .toList();
  }

  /** When a model is saved, only the declarations that have new words are formatted. */
  @Override
  public List<ITextReplacement> format(FormatterRequest request) {
    ITextRegionAccess text = request.getTextRegionAccess();
    return new Spacing(text.regionForDocument().getText(), FormattedWord.of(text))
        .edits(request.isFormatUndefinedHiddenRegionsOnly()).stream()
            .filter(
                edit ->
                    request.getRegions().isEmpty()
                        || request.getRegions().stream()
                            .anyMatch(
                                region ->
                                    new Range(region.getOffset(), region.getLength())
                                        .meets(edit.range())))
            .map(
                edit ->
                    text.getRewriter()
                        .createReplacement(
                            edit.range().offset(), edit.range().length(), edit.text()))
            .toList();
  }
}
