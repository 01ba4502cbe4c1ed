package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.xtext.parser.antlr.internal.InternalMwtLexer;

/** A word of a text, with the kind that decides its colour. */
public record Token(Range range, String text, Kind kind) {
  /** A keyword after one of these is a name. */
  private static final Set<String> BEFORE_NAME =
      Set.of(
          "module",
          "import",
          "const",
          "terminal",
          "piece",
          "assembly",
          "formula",
          "instance",
          "part",
          "port",
          "show",
          "by",
          ".",
          ":",
          "=",
          "(",
          ",",
          "!");

  private static final Set<String> DECLARING =
      Set.of("module", "const", "terminal", "piece", "assembly", "formula", "instance");

  /** The kinds of word. */
  public enum Kind {
    KEYWORD,
    /** The name that a declaration introduces. */
    DECLARED,
    NAME,
    /** A row of a table, or a heading. */
    STATE,
    NUMBER,
    STRING,
    COMMENT,
    DOC_COMMENT,
    SYMBOL
  }

  /** Splits any text into words, without the white space. This does not parse, so it is quick. */
  public static List<Token> of(String text) {
    List<Token> tokens = new ArrayList<>();
    InternalMwtLexer lexer = new InternalMwtLexer(new ANTLRStringStream(text));
    int lastClose = text.lastIndexOf("*/");
    Token before = new Token(new Range(0, 0), "", Kind.SYMBOL);
    while (lexer.getCharIndex() < text.length()) {
      int start = lexer.getCharIndex();
      if (text.startsWith("/*", start) && lastClose < start + 2) {
        tokens.add(
            new Token(Range.between(start, text.length()), text.substring(start), Kind.COMMENT));
        break;
      }
      CommonToken word = (CommonToken) lexer.nextToken();
      if (lexer.getCharIndex() == start) {
        lexer.getCharStream().consume();
      }
      if (word.getType() != InternalMwtLexer.RULE_WS) {
        Range range = Range.between(start, lexer.getCharIndex());
        String letters = range.of(text);
        boolean qualifies = text.startsWith(":", range.end()) || text.startsWith(".", range.end());
        Token token = new Token(range, letters, kind(word.getType(), letters, before, qualifies));
        tokens.add(token);
        before = token.isComment() ? before : token;
      }
    }
    return tokens;
  }

  private static Kind kind(int type, String text, Token before, boolean qualifies) {
    char first = text.charAt(0);
    if (text.startsWith("/*") || text.startsWith("//")) {
      return text.startsWith("/**") && text.length() > 4 ? Kind.DOC_COMMENT : Kind.COMMENT;
    } else if (first == '"') {
      return Kind.STRING;
    } else if (Character.isDigit(first) || type == InternalMwtLexer.RULE_NUMBER) {
      return Kind.NUMBER;
    } else if (!Character.isLetter(first) && first != '_') {
      return Kind.SYMBOL;
    } else if (before.kind == Kind.KEYWORD && DECLARING.contains(before.text)) {
      return Kind.DECLARED;
    } else if (text.matches("[LR]+")
        || (before.kind == Kind.KEYWORD && before.text.equals("heading"))) {
      return Kind.STATE;
    }
    boolean afterMark =
        before.kind != Kind.NAME
            && before.kind != Kind.DECLARED
            && BEFORE_NAME.contains(before.text)
            && !(before.text.equals("=") && text.equals("reduce"));
    return type == InternalMwtLexer.RULE_ID || qualifies || afterMark ? Kind.NAME : Kind.KEYWORD;
  }

  public boolean isComment() {
    return kind == Kind.COMMENT || kind == Kind.DOC_COMMENT;
  }
}
