package org.mwt.dsl.ide;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.ide.studio.AssemblyBoard;
import org.mwt.dsl.ide.studio.Handle;
import org.mwt.dsl.source.Fix;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.Claim;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/** Finds the edits that mend a problem. This analyses nothing, so it is quick. */
public final class QuickFixes {
  private static final int POINTS_IN_LINE = 5;

  private final CheckedDeclaration entry;
  private final Gadget gadget;
  private final SourceText source;
  private final List<Fix> fixes = new ArrayList<>();

  private QuickFixes(CheckedDeclaration entry, Gadget gadget, SourceText source) {
    this.entry = entry;
    this.gadget = gadget;
    this.source = source;
  }

  /** Returns the fixes of one of a file's problems: its validator's, and those found here. */
  public static List<Fix> of(CheckedFile checked, LocatedFinding problem) {
    List<Fix> fixes = new ArrayList<>(problem.fixes());
    fixes.addAll(AssemblyBoard.exposures(checked, problem));
    checked
        .entryAt(problem.location().range().offset())
        .filter(entry -> problem.cause().isEmpty())
        .ifPresent(
            entry ->
                entry
                    .subject()
                    .flatMap(DeclaredValue::gadget)
                    .ifPresent(
                        gadget ->
                            fixes.addAll(
                                new QuickFixes(entry, gadget, checked.source()).mend(problem))));
    return fixes;
  }

  private List<Fix> mend(LocatedFinding problem) {
    Range place = problem.location().range();
    List<Claim> claims = EcoreUtil2.typeSelect(entry.declaration().eContents(), Claim.class);
    boolean onName = place.equals(Nodes.name(entry.declaration()).range());
    if (problem.code() == Code.CLAIM
        || (problem.code() == Code.BREACH && problem.witness() instanceof Witness.Rows)) {
      gadget
          .table()
          .filter(table -> !table.columns().isEmpty())
          .ifPresent(
              table ->
                  fixes.add(
                      new Fix(
                          "Write the claims that hold",
                          replace(claims, TrueClaims.of(table, gadget.claims())))));
    } else if (gadget instanceof PieceAnalysis analysis
        && entry.declaration() instanceof PieceDecl piece
        && piece.getBase() == null) {
      if (problem.code() == Code.OUTLINE && onName) {
        insertHalves("Insert each port's half of W", analysis.ports(), analysis.piece(), claims);
      } else if (problem.code() == Code.TERMINAL_NEIGHBOURHOOD) {
        mendNeighbourhood(problem, piece, analysis.piece(), claims);
      }
    }
    return fixes;
  }

  private void mendNeighbourhood(
      LocatedFinding problem, PieceDecl declaration, Piece piece, List<Claim> claims) {
    Range place = problem.location().range();
    for (int i = 0; i < piece.ports().size(); i++) {
      if (Nodes.range(declaration.getPorts().get(i)).equals(place)) {
        Port port = piece.ports().get(i);
        insertHalves("Insert port " + port.name() + "'s half of W", List.of(port), piece, claims);
        return;
      }
    }
    if (problem.witness() instanceof Witness.Place witness && witness.points().size() == 2) {
      Point right = witness.points().get(1);
      Handle.of(declaration).stream()
          .filter(handle -> handle.ranges().contains(place))
          .forEach(
              handle ->
                  fixes.add(
                      new Fix(
                          "Move the point to " + right,
                          List.of(new TextEdit(place, right.toString())))));
    }
  }

  /** Writes a boundary for each stretch of a half of W that the piece lacks. */
  private void insertHalves(String title, List<Port> ports, Piece piece, List<Claim> claims) {
    Set<Edge> present = new HashSet<>(piece.edges());
    List<String> lines = new ArrayList<>();
    for (List<Point> path : ports.stream().flatMap(port -> port.half().stream()).toList()) {
      int start = 0;
      for (int i = 1; i <= path.size(); i++) {
        if (i == path.size() || !present.add(new Edge(path.get(i - 1), path.get(i)))) {
          if (i - start > 1) {
            lines.add("boundary");
            Lists.partition(path.subList(start, i), POINTS_IN_LINE)
                .forEach(
                    points ->
                        lines.add(
                            "  "
                                + points.stream()
                                    .map(Point::toString)
                                    .collect(Collectors.joining(" "))));
          }
          start = i;
        }
      }
    }
    if (!lines.isEmpty()) {
      fixes.add(
          Fix.of(
              title,
              claims.isEmpty()
                  ? append(lines)
                  : TextEdit.insert(
                      Nodes.range(claims.get(0)).offset(),
                      String.join(newline(), lines) + newline())));
    }
  }

  private List<TextEdit> replace(List<Claim> claims, List<String> lines) {
    if (claims.isEmpty()) {
      return List.of(append(lines));
    }
    List<TextEdit> edits =
        new ArrayList<>(
            List.of(new TextEdit(Nodes.range(claims.get(0)), String.join(newline(), lines))));
    for (Claim claim : claims.subList(1, claims.size())) {
      Range range = Nodes.range(claim);
      int after = source.text().substring(0, range.offset()).stripTrailing().length();
      // The line break before it goes too, unless that would pull what follows into a comment.
      boolean endsLine =
          source
              .text()
              .substring(range.end(), source.lines().range(source.lines().line(range.end())).end())
              .isBlank();
      edits.add(new TextEdit(endsLine ? Range.between(after, range.end()) : range, ""));
    }
    return edits;
  }

  /** Adds lines at the end of the declaration's braces, and the braces if it has none. */
  private TextEdit append(List<String> lines) {
    Range whole = entry.range();
    String body =
        newline()
            + String.join(newline(), lines)
            + source.lines().separator()
            + source.lines().indentation(whole.offset());
    if (source.text().charAt(whole.end() - 1) != '}') {
      return TextEdit.insert(whole.end(), " {" + body + "}");
    }
    return new TextEdit(
        Range.between(
            source.text().substring(0, whole.end() - 1).stripTrailing().length(), whole.end() - 1),
        body);
  }

  private String newline() {
    return source.lines().separator() + source.lines().indentation(entry.range().offset()) + "  ";
  }
}
