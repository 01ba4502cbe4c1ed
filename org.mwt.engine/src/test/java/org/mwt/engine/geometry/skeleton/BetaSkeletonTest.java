package org.mwt.engine.geometry.skeleton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.BoxIndex;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

class BetaSkeletonTest {
  @Test
  void theIndexFindsWhatAScanOfAllPointsFinds() {
    Random random = new Random(11);
    for (int round = 0; round < 300; round++) {
      List<Point> points =
          Stream.generate(() -> new Point(random.nextInt(400), random.nextInt(400)))
              .distinct()
              .limit(3 + random.nextInt(30))
              .toList();
      Point start = points.get(0);
      Edge edge =
          new Edge(
              start,
              points.stream()
                  .skip(1)
                  .min(Comparator.comparing(start::squaredDistance))
                  .orElseThrow());
      Intrusion slow =
          points.stream()
              .filter(point -> !edge.endsAt(point))
              .map(point -> new Intrusion(edge, point, Beta.of(edge, point)))
              .min(Intrusion.WORST_FIRST)
              .orElseThrow();
      Intrusion fast =
          new BetaSkeleton(BoxIndex.ofPoints(points))
              .tightest(List.of(edge), Cancellation.NEVER)
              .orElseThrow();
      assertEquals(slow.intruder(), fast.intruder());
    }
  }

  @Test
  void betaIsTheDiameterOfTheCircleOverTheEdge() {
    // The circle of radius 5 about (0, 3) has the chord from (-4, 0) to (4, 0).
    Edge edge = new Edge(new Point(-4, 0), new Point(4, 0));
    assertEquals(0, Beta.of(edge, new Point(3, 7)).compareTo(Beta.of(new BigDecimal("1.25"))));
    assertEquals("1.000000", Beta.of(edge, new Point(0, -4)).toString());
    assertEquals("0.800000", Beta.of(edge, new Point(0, 2)).toString());
    assertEquals("0.000000", Beta.of(edge, new Point(1, 0)).toString());
    assertFalse(Beta.of(edge, new Point(9, 0)).finite());
  }
}
