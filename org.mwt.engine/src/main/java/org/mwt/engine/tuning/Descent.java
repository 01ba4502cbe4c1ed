package org.mwt.engine.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Moves one draft's points toward the targets by damped Gauss–Newton steps. After each step the
 * grounds are improved and new rivals collected; a step that proves bad is taken back, but its
 * rivals are kept.
 */
final class Descent {
  /** The damping, for each unit of shortfall, of the first step. */
  private static final double FIRST_DAMPING = 0.1;

  /**
   * The damping is multiplied by these after a step that gains, loses a little, or is taken back.
   */
  private static final double EASED = 0.7;

  private static final double TIGHTENED = 1.5;
  private static final double PUNISHED = 3;

  /** A step may raise the shortfall by this factor. */
  private static final double TOLERATED = 1.05;

  /** The longest move of a point in one step, in the scale of its edges. */
  private static final double LONGEST_MOVE = 1.5;

  /**
   * Grounds are chosen among triangulations this much dearer than the best, in the scale of the
   * edges.
   */
  private static final double FIRST_WINDOW = 25;

  /** Rivals this near their floor are watched. */
  private static final double WINDOW = 0.4;

  /** The part of the rivals' gap that a lenient descent does without. */
  private static final double RELIEF = 0.8 * Targets.GAP;

  /** A damping that keeps a variable where it is. */
  private static final double HELD = 1e9;

  final Ring ring;
  final Variables variables;
  final Grounds grounds;
  final Targets targets;

  private final Chart chart;
  private final Passes passes;
  private final Hinges hinges;
  private final Clearances clearances;
  private final Rivals rivals;
  private final List<Tie> ties = new ArrayList<>();
  private double shortfall = Double.POSITIVE_INFINITY;
  private double damping = FIRST_DAMPING;
  private boolean lenient;

  /** Two grounds that are to keep their levels, within some slack. */
  private record Tie(Difference difference, double slack) {}

  /** The chart and its passes are scratch space, which descents on one thread may share. */
  Descent(Frame frame, Targets targets, Draft draft, Chart chart, Passes passes) {
    this.targets = targets;
    this.chart = chart;
    this.passes = passes;
    ring = new Ring(frame, draft);
    variables = new Variables(ring);
    grounds = new Grounds(ring, targets, chart, passes);
    hinges = new Hinges(variables);
    clearances = new Clearances(ring, hinges);
    rivals = new Rivals(ring, targets, grounds);
  }

  /** Chooses the grounds, and tells whether the draft has any. */
  boolean begin(Random random) {
    double least =
        ring.size < 1 << Triangulation.BITS && ring.simple()
            ? chart.build(ring)
            : Double.POSITIVE_INFINITY;
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    chart.prune(
        least
            + FIRST_WINDOW * Arrays.stream(ring.free).mapToDouble(ring::scale).average().orElse(1));
    passes.reset();
    if (!grounds.negotiate(random)) {
      return false;
    }
    regrounded();
    return survey();
  }

  /** Returns how far the draft is from its targets: 0 if it meets them. */
  double shortfall() {
    return shortfall;
  }

  boolean arrived() {
    return shortfall < Targets.ACCURACY;
  }

  /** Gives up most of the rivals' gap, and tells whether it was still kept. */
  boolean relent() {
    if (lenient) {
      return false;
    }
    lenient = true;
    damping = FIRST_DAMPING;
    constrain();
    return true;
  }

  boolean undercut() {
    return rivals.undercut();
  }

  /** Whether steps have become too short to lead anywhere. */
  boolean stuck() {
    return damping > 300 * FIRST_DAMPING || variables.count() == 0;
  }

  /** Returns the points that the next step would move farthest. */
  List<Integer> mostMoved(int count) {
    double[] step = hinges.step(weights());
    return IntStream.range(0, variables.count())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(step[i])))
        .map(variables::owner)
        .distinct()
        .limit(count)
        .toList();
  }

  void step() {
    move(hinges.step(weights()));
  }

  /**
   * Moves all points at random, by about this much in the scale of their edges, unless that spoils
   * the outline.
   */
  void shake(Random random, double by) {
    double[] x = ring.x.clone();
    double[] y = ring.y.clone();
    double[] step = new double[variables.count()];
    Arrays.setAll(step, i -> variables.scale(i) * random.nextGaussian());
    variables.move(step, by);
    damping = FIRST_DAMPING;
    if (!(ring.simple() && upright() && survey())) {
      ring.restore(x, y);
      constrain();
    }
  }

  /** Takes a step that moves one point alone. */
  void stepAlone(int point) {
    double[] weights = weights();
    Arrays.setAll(weights, i -> variables.owner(i) == point ? weights[i] : HELD);
    move(hinges.step(weights));
  }

  private double[] weights() {
    double[] weights = new double[variables.count()];
    Arrays.setAll(weights, i -> damping * Math.max(shortfall, Targets.GAP) / variables.scale(i));
    return weights;
  }

  private void move(double[] step) {
    rivals.age(hinges);
    double[] x = ring.x.clone();
    double[] y = ring.y.clone();
    double before = shortfall;
    double longest = LONGEST_MOVE;
    for (int i = 0; i < variables.count(); i++) {
      longest = Math.max(longest, Math.abs(step[i]) / variables.scale(i));
    }
    variables.move(step, LONGEST_MOVE / longest);
    if (ring.simple() && upright() && survey() && shortfall < before * TOLERATED) {
      damping *= shortfall < before ? EASED : TIGHTENED;
      return;
    }

    ring.restore(x, y);
    damping *= PUNISHED;
    constrain();
  }

  private boolean upright() {
    for (int ground = 0; ground < grounds.count(); ground++) {
      int[] corners = grounds.get(ground).triangles();
      for (int t = 0; t < corners.length; t += 3) {
        if (Plain.cross(ring.x, ring.y, corners[t], corners[t + 1], corners[t + 2]) < 1e-6) {
          return false;
        }
      }
    }
    return true;
  }

  /** Runs the polygon program where the ring stands, and states all constraints. */
  private boolean survey() {
    double least = chart.build(ring);
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    chart.prune(Math.max(least, grounds.highest()) + targets.highestFloor() + WINDOW);
    passes.reset();
    int changed = grounds.improve();
    if (changed != 0) {
      rivals.rebase(changed);
      regrounded();
    }
    rivals.collect(chart, passes, grounds.highest(), WINDOW);
    constrain();
    return true;
  }

  private void regrounded() {
    ties.clear();
    for (int ground = 1; ground < grounds.count(); ground++) {
      for (int other = 0; other < ground; other++) {
        ties.add(new Tie(grounds.between(ground, other), targets.slack(ground, other)));
      }
    }
  }

  private void constrain() {
    hinges.clear();
    clearances.constrain();
    for (int ground = 0; ground < grounds.count(); ground++) {
      clearances.keepUpright(grounds.get(ground));
    }
    for (Tie tie : ties) {

      for (int sign = -1; sign <= 1; sign += 2) {
        hinges.addCost(tie.difference.linearise(ring, sign, hinges.gradient()) - tie.slack);
      }
    }
    rivals.constrain(hinges, clearances, lenient ? RELIEF : 0);
    shortfall = hinges.close();
  }
}
