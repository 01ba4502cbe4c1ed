package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mwt.dsl.source.Lines;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Chain;
import org.mwt.dsl.xtext.model.Declaration;

/** A stretch of several lines that an editor can fold away. */
public record Fold(Range range, boolean comment) {
  /** Returns the declarations, chains of points and comments, in the order of their starts. */
  public static List<Fold> of(ParsedFile file) {
    List<Fold> folds = new ArrayList<>();
    SourceText source = file.source();
    Token.of(source.text()).stream()
        .filter(Token::isComment)
        .forEach(token -> folds.add(new Fold(token.range(), true)));
    for (Declaration declaration : file.declarations()) {
      folds.add(new Fold(Nodes.range(declaration), false));
      for (Chain chain : EcoreUtil2.typeSelect(declaration.eContents(), Chain.class)) {
        int keyword = NodeModelUtils.getNode(chain).getTotalOffset() - 1;
        folds.add(new Fold(Range.between(keyword, Nodes.range(chain).end()), false));
      }
    }
    Lines lines = source.lines();
    return folds.stream()
        .filter(fold -> lines.line(fold.range.offset()) < lines.line(fold.range.end()))
        .sorted(Comparator.comparingInt(fold -> fold.range.offset()))
        .toList();
  }
}
