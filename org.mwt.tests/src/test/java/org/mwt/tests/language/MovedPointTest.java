package org.mwt.tests.language;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PointLiteral;
import org.mwt.engine.finding.Code;
import org.mwt.engine.geometry.Point;

class MovedPointTest {
  private static final Set<Code> OF_CLAIMS = Set.of(Code.CLAIM, Code.BREACH);

  /** The inverter's two cheap rows agree to 1e-8, so hardly any move leaves its claims true. */
  @Test
  void eachErrorStandsOnTheMovedPointOrOnAClaim() {
    ParsedFile compact = BuiltIns.module("mwt.compact").orElseThrow();
    String text =
        "module moved\nimport mwt.terminals\n"
            + Nodes.location(compact.declaration("inverter").orElseThrow()).text();
    PieceDecl piece = (PieceDecl) Texts.check(text).entries().get(0).declaration();
    Random random = new Random(11);
    Set<Code> seen = EnumSet.noneOf(Code.class);
    for (PointLiteral literal :
        piece.getBoundaries().stream().flatMap(chain -> chain.getPoints().stream()).toList()) {
      Point moved =
          Point.of(literal.getX(), literal.getY())
              .plus(new Point(random.nextInt(-15_000, 15_000), random.nextInt(-15_000, 15_000)));
      Range old = Nodes.range(literal);
      Range place = new Range(old.offset(), moved.toString().length());
      CheckedFile checked =
          Texts.check(TextEdit.apply(text, List.of(new TextEdit(old, moved.toString()))));
      assertFalse(checked.valid(), moved::toString);
      for (LocatedFinding problem : checked.problems()) {
        seen.add(problem.code());
        assertTrue(
            Pattern.compile("\\d\\.\\d").matcher(problem.message()).find(), problem::toString);
        assertTrue(
            OF_CLAIMS.contains(problem.code())
                ? problem.location().text().matches("[LR]+|(spread|breach) .*")
                : Stream.concat(Stream.of(problem.location()), problem.related().stream())
                    .anyMatch(at -> at.range().meets(place)),
            () -> moved + " " + problem);
      }
    }
    assertTrue(
        seen.containsAll(Set.of(Code.CLAIM, Code.BETA_SKELETON, Code.TERMINAL_NEIGHBOURHOOD)),
        seen::toString);
  }
}
