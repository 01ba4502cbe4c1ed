package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.terminal.Neighbourhood;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.skeleton.BetaSkeleton;
import org.mwt.engine.geometry.skeleton.Intrusion;
import org.mwt.tests.language.Texts;

/** Holds the checks between pairs of pieces equal to those of all points at once. */
class ClearanceTest {
  private static final List<String> KINDS =
      List.of("wire", "leftBend", "inverter", "sink", "thickening", "c0");

  @Test
  void agreesWithCheckingAllPointsAtOnce() {
    Random random = new Random(8);
    Map<String, Integer> seen = new TreeMap<>();
    for (int round = 0; round < 500; round++) {
      Part first =
          new Part("first", Gadgets.block(KINDS.get(random.nextInt(KINDS.size()))), Pose.IDENTITY);
      Point place =
          new Point(random.nextInt(-6000, 14000), random.nextInt(-8000, 8000))
              .times(Grid.PORT_STEP);
      Part second =
          new Part(
              "second",
              Gadgets.block(KINDS.get(random.nextInt(KINDS.size()))),
              new Pose(place, Heading.values()[random.nextInt(4)]));
      Layout layout = Layout.of(Assembly.open("two", List.of(first, second)), Cancellation.NEVER);
      String expected = slowly(layout.pieces().get(0), layout.pieces().get(1));
      assertEquals(
          expected,
          layout.findings().stream()
              .filter(Finding::isError)
              .map(finding -> finding.code().toString())
              .collect(Collectors.joining()),
          second::toString);
      seen.merge(expected, 1, Integer::sum);
    }
    assertEquals(Set.of("", "overlap", "terminal-neighbourhood", "beta-skeleton"), seen.keySet());
  }

  private static String slowly(Placed one, Placed other) {
    if (covers(one, other) || covers(other, one)) {
      return "overlap";
    }
    List<Point> points =
        Stream.of(one, other)
            .flatMap(placed -> placed.piece().points().map(placed.pose()::apply))
            .toList();
    BoxIndex<Point> index = BoxIndex.ofPoints(points);
    if (Stream.of(one, other)
        .flatMap(placed -> placed.ports().stream())
        .anyMatch(port -> Neighbourhood.foreignPoint(port, index).isPresent())) {
      return "terminal-neighbourhood";
    }
    BetaSkeleton skeleton = new BetaSkeleton(index);
    boolean intruded =
        Stream.of(one, other)
            .flatMap(placed -> placed.piece().piece().edges().stream().map(placed.pose()::apply))
            .anyMatch(edge -> skeleton.worst(edge).filter(Intrusion::fatal).isPresent());
    return intruded ? "beta-skeleton" : "";
  }

  private static boolean covers(Placed one, Placed other) {
    List<Point> ring = one.pose().apply(one.piece().ring());
    List<Point> inner = other.pose().apply(other.piece().ring());
    List<Edge> edges = Rings.edges(inner);
    return inner.stream().anyMatch(point -> Rings.covers(ring, point))
        || Rings.edges(ring).stream()
            .anyMatch(edge -> edges.stream().anyMatch(edge::conflictsWith));
  }

  @Test
  void theErrorStandsOnThePartThatIntrudes() {
    // A thin wire beside a thick one disturbs its long edges, whichever is declared first.
    String thick = "part thick: c0 at (0, 0) heading east ";
    String thin = "part thin: wire * 3 at (20, -68) heading east ";
    for (String parts : List.of(thick + thin, thin + thick)) {
      List<LocatedFinding> problems = problems(parts);
      assertEquals(List.of("beta-skeleton at thin"), places(problems));
      assertInstanceOf(Witness.Circle.class, problems.get(0).witness());
    }
  }

  @Test
  void ofTwoPartsThatDisturbEachOtherTheLaterIsBlamed() {
    String thick = "part thick: c0 at (0, 0) heading east ";
    String thin = "part thin: wire * 3 at (20, -63) heading east ";
    assertEquals(List.of("beta-skeleton at thin"), places(problems(thick + thin)));
    assertEquals(List.of("beta-skeleton at thick"), places(problems(thin + thick)));
  }

  private static List<LocatedFinding> problems(String parts) {
    return Texts.check(
            Gadgets.HEAD
                + "assembly two { "
                + parts
                + "port a = thick.a port b = thick.b port c = thin.a port d = thin.b }")
        .problems();
  }

  private static List<String> places(List<LocatedFinding> problems) {
    return problems.stream()
        .map(problem -> problem.code() + " at " + problem.location().text())
        .toList();
  }
}
