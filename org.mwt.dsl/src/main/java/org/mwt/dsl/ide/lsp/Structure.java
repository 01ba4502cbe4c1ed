package org.mwt.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mwt.dsl.ide.Fold;
import org.mwt.dsl.ide.OutlineItem;
import org.mwt.dsl.ide.Token;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;

/** A file's outline, folds and colours, as the protocol has them. */
final class Structure {
  private static final List<String> TOKEN_TYPES =
      List.of(
          "keyword", "class", "variable", "enumMember", "number", "string", "comment", "operator");

  private Structure() {}

  /** Returns the outline as a tree, or as a list in which each item names its parent. */
  static List<Either<SymbolInformation, DocumentSymbol>> outline(
      ParsedFile file, Protocol protocol) {
    List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
    for (OutlineItem item : OutlineItem.of(file)) {
      if (protocol.support().nestedSymbols()) {
        symbols.add(Either.forRight(nested(file.source(), item, protocol.support())));
      } else {
        flat(file.source(), item, file.module(), protocol)
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .forEach(symbols::add);
      }
    }
    return symbols;
  }

  private static DocumentSymbol nested(SourceText source, OutlineItem item, ClientSupport support) {
    return new DocumentSymbol(
        item.name(),
        support.knownInOutline(kind(item)),
        Protocol.range(source, item.range()),
        Protocol.range(source, item.selection()),
        (item.kind() + " " + item.detail()).strip(),
        item.children().stream().map(child -> nested(source, child, support)).toList());
  }

  @SuppressWarnings("deprecation") // It is the only form that some clients know.
  private static Stream<SymbolInformation> flat(
      SourceText source, OutlineItem item, String parent, Protocol protocol) {
    return Stream.concat(
        Stream.of(
            new SymbolInformation(
                item.name(),
                protocol.support().knownInOutline(kind(item)),
                protocol.location(new Location(source, item.range())),
                parent)),
        item.children().stream().flatMap(child -> flat(source, child, item.name(), protocol)));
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
