package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.mwt.dsl.ide.Fold;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.SourceText;

/** A file's outline, folds and colours, as the protocol has them. */
final class Structure {
  private static final List<String> TOKEN_TYPES =
      List.of(
          "keyword", "class", "variable", "enumMember", "number", "string", "comment", "operator");

  private Structure() {}

  static DocumentSymbol symbol(SourceText source, OutlineItem item) {
    return new DocumentSymbol(
        item.name(),
        kind(item),
        Protocol.range(source, item.range()),
        Protocol.range(source, item.selection()),
        (item.kind() + " " + item.detail()).strip(),
        item.children().stream().map(child -> symbol(source, child)).toList());
  }

  static SymbolKind kind(OutlineItem item) {
    return switch (item.kind()) {
      case "piece", "assembly" -> SymbolKind.Class;
      case "terminal" -> SymbolKind.Interface;
      case "const" -> SymbolKind.Constant;
      case "formula" -> SymbolKind.Function;
      case "instance", "part" -> SymbolKind.Object;
      case "parameter", "variable" -> SymbolKind.Variable;
      default -> SymbolKind.Field;
    };
  }

  static FoldingRange fold(SourceText source, Fold fold) {
    FoldingRange range =
        new FoldingRange(
            source.lines().line(fold.range().offset()), source.lines().line(fold.range().end()));
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : FoldingRangeKind.Region);
    return range;
  }

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TOKEN_TYPES, List.of());
  }

  /** A token of several lines is sent line by line, which every client understands. */
  static SemanticTokens tokens(SourceText source) {
    Lines lines = source.lines();
    List<Integer> data = new ArrayList<>();
    int lastLine = 0;
    int lastColumn = 0;
    for (Token token : Token.of(source.text())) {
      for (int line = lines.line(token.range().offset());
          line <= lines.line(token.range().end());
          line++) {
        int start = Math.max(token.range().offset(), lines.range(line).offset());
        int length = Math.min(token.range().end(), lines.range(line).end()) - start;
        if (length > 0) {
          int column = lines.column(start);
          data.addAll(
              List.of(
                  line - lastLine,
                  line == lastLine ? column - lastColumn : column,
                  length,
                  TOKEN_TYPES.indexOf(type(token.kind())),
                  0));
          lastLine = line;
          lastColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Token.Kind kind) {
    return switch (kind) {
      case KEYWORD -> "keyword";
      case DECLARED -> "class";
      case NAME -> "variable";
      case STATE -> "enumMember";
      case NUMBER -> "number";
      case STRING -> "string";
      case COMMENT, DOC_COMMENT -> "comment";
      case SYMBOL -> "operator";
    };
  }
}
