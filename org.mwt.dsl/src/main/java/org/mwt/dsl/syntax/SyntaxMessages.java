package org.mwt.dsl.syntax;

import java.util.Locale;
import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.finding.Code;

/**
 * Words the parser's errors for users. The issue data holds the offending token's start and end.
 */
public final class SyntaxMessages extends SyntaxErrorMessageProvider {
  private static final String DECLARATIONS =
      "a declaration begins with const, terminal, piece, assembly, formula or instance, and imports come first";

  /** How to write each element of the model. */
  private static final Map<String, String> FORMS =
      Map.ofEntries(
          Map.entry("ModuleFile", DECLARATIONS),
          Map.entry("Import", "write import MODULE"),
          Map.entry("ConstantDecl", "write const NAME = VALUE"),
          Map.entry(
              "TerminalDecl",
              "write terminal NAME { delta D lower POINTS upper POINTS }, or terminal NAME = OTHER scaled F"),
          Map.entry(
              "PieceDecl",
              "a piece is { in, out, boundary, allow, spread, cost and breach lines }, or = OTHER mirrored, or = OTHER scaled F"),
          Map.entry("PortDecl", "write in NAME: TERMINAL at (X, Y) heading east"),
          Map.entry("PoseLiteral", "write at (X, Y) heading east, north, west or south"),
          Map.entry("Chain", "write points as (X, Y)"),
          Map.entry("PointLiteral", "write a point as (X, Y), with decimal numbers such as -2.7"),
          Map.entry("Coordinates", "write a position as (X, Y)"),
          Map.entry("AllowClaim", "write allow LL, RR"),
          Map.entry("SpreadClaim", "write spread <= BOUND"),
          Map.entry("CostClaim", "write cost ROW in LOW .. HIGH"),
          Map.entry("BreachClaim", "write breach >= BOUND"),
          Map.entry(
              "AssemblyDecl",
              "an assembly is { part, join, route, port, show and const lines, and claims }"),
          Map.entry(
              "PartDecl",
              "write part NAME: PIECE at (X, Y) heading east, or part NAME: PIECE after PART.PORT"),
          Map.entry("JoinDecl", "write join PART.PORT to PART.PORT"),
          Map.entry("RouteDecl", "write route PART.PORT to PART.PORT, perhaps with via (X, Y) …"),
          Map.entry("ExposedPort", "write port NAME = PART.PORT, or port NAME* = PART.PORT*"),
          Map.entry("ShownPort", "write show NAME = PART.PORT"),
          Map.entry("ParameterDecl", "write a parameter as NAME, or as NAME = DEFAULT"),
          Map.entry("PortReference", "name a port as PART.PORT"),
          Map.entry("FormulaDecl", "a formula is { one(x, y, z) and any(!x, y) clauses }"),
          Map.entry("ClauseDecl", "write one(x, y, z) or any(!x, y)"),
          Map.entry("InstanceDecl", "write instance NAME = reduce FORMULA with mwt.compact"));

  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    RecognitionException failure = context.getRecognitionException();
    if (failure == null || !(failure.token instanceof CommonToken token)) {
      return new SyntaxErrorMessage(
          "this cannot be read", Code.SYNTAX.toString(), new String[] {"0", "0"});
    }
    boolean end = token.getType() == Token.EOF;
    String found = end ? "the end of the file" : describe(token.getText());
    int expecting = failure instanceof MismatchedTokenException mismatch ? mismatch.expecting : 0;
    String expected = expecting > 0 ? context.getTokenNames()[expecting] : "";
    String message;
    if (expected.equals("'module'")) {
      message = "a file begins with module NAME, not with " + found;
    } else if (expected.startsWith("'")) {
      message = "expected " + expected + ", not " + found + hint(context.getCurrentContext());
    } else {
      message =
          "did not expect "
              + found
              + (expecting == Token.EOF ? "; " + DECLARATIONS : hint(context.getCurrentContext()));
    }
    int start = end ? -1 : token.getStartIndex();
    return new SyntaxErrorMessage(
        message,
        Code.SYNTAX.toString(),
        new String[] {String.valueOf(start), String.valueOf(token.getStopIndex() + 1)});
  }

  private static String describe(String token) {
    char first = token.charAt(0);
    if (first < ' ' || (first > '~' && !"≤≥−–¬".contains(token))) {
      return String.format(
          Locale.ROOT, "the character U+%04X (outside comments, names are ASCII)", (int) first);
    }
    return "'" + (token.length() > 30 ? token.substring(0, 30) + "..." : token) + "'";
  }

  static String hint(@Nullable EObject context) {
    for (EObject element = context; element != null; element = element.eContainer()) {
      String form = FORMS.get(element.eClass().getName());
      if (form != null) {
        return "; " + form;
      }
    }
    return "";
  }
}
