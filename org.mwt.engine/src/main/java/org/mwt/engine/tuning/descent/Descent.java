package org.mwt.engine.tuning.descent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mwt.engine.tuning.draft.DoubleGeometry;
import org.mwt.engine.tuning.draft.Draft;
import org.mwt.engine.tuning.draft.SearchSpace;

/**
 * Moves one draft's points toward the targets by damped Gauss–Newton steps. After each step the
 * intended optima are improved and new rivals collected; a step that proves bad is taken back, but
 * its rivals are kept.
 */
public final class Descent {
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
   * Intended optima are chosen among triangulations this much dearer than the best, in the scale of
   * the edges.
   */
  private static final double FIRST_WINDOW = 25;

  /** Rivals this near their floor are watched. */
  private static final double WINDOW = 0.4;

  /** The part of the rivals' gap that a lenient descent does without. */
  private static final double RELIEF = 0.8 * TargetCosts.GAP;

  final Ring ring;
  final Variables variables;
  final IntendedOptima optima;
  public final TargetCosts targets;

  private final CandidateTriangles candidates;
  private final InsideOutside program;
  private final HingeLoss hinges;
  private final Clearances clearances;
  private final RivalTriangulations rivals;
  private final List<Tie> ties = new ArrayList<>();
  private double shortfall = Double.POSITIVE_INFINITY;
  private double damping = FIRST_DAMPING;
  private boolean lenient;

  /** Two intended optima that are to keep their levels, within some slack. */
  private record Tie(CostDifference difference, double slack) {}

  /** The candidates and their program are scratch space, which descents on one thread may share. */
  public Descent(
      SearchSpace space,
      TargetCosts targets,
      Draft draft,
      CandidateTriangles candidates,
      InsideOutside program) {
    this.targets = targets;
    this.candidates = candidates;
    this.program = program;
    ring = new Ring(space, draft);
    variables = new Variables(ring);
    optima = new IntendedOptima(ring, targets, candidates, program);
    hinges = new HingeLoss(variables);
    clearances = new Clearances(ring, hinges);
    rivals = new RivalTriangulations(ring, targets, optima);
  }

  /** Chooses the intended optima, and tells whether the draft has any. */
  public boolean begin(Random random) {
    double least =
        ring.size < 1 << Triangulation.BITS && ring.simple()
            ? candidates.build(ring)
            : Double.POSITIVE_INFINITY;
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    candidates.prune(
        least
            + FIRST_WINDOW * Arrays.stream(ring.free).mapToDouble(ring::scale).average().orElse(1));
    program.reset();
    if (!optima.choose(random)) {
      return false;
    }
    restateTies();
    return evaluate();
  }

  /** Returns how far the draft is from its targets: 0 if it meets them. */
  public double shortfall() {
    return shortfall;
  }

  public boolean arrived() {
    return shortfall < TargetCosts.ACCURACY;
  }

  /** Whether the draft lacks little more than the rivals' gap. */
  public boolean near() {
    return shortfall < 2 * TargetCosts.GAP;
  }

  /** Returns the points as they stand. */
  public Draft draft() {
    return ring.draft();
  }

  /** Gives up most of the rivals' gap, and tells whether it was still kept. */
  public boolean narrowGap() {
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
  public boolean stuck() {
    return damping > 300 * FIRST_DAMPING || variables.count() == 0;
  }

  /** Returns the indices of the draft's points, by how far the next step would move them. */
  public IntStream mostMoved() {
    double[] step = hinges.step(weights());
    List<Integer> positions = ring.drafted().boxed().toList();
    return IntStream.range(0, variables.count())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(step[i])))
        .mapToInt(i -> positions.indexOf(variables.owner(i)))
        .distinct();
  }

  public void step() {
    move(hinges.step(weights()));
  }

  /**
   * Moves all points at random, by about this much in the scale of their edges, unless that spoils
   * the outline.
   */
  public void shake(Random random, double by) {
    double[] x = ring.x.clone();
    double[] y = ring.y.clone();
    double[] step = new double[variables.count()];
    Arrays.setAll(step, i -> variables.scale(i) * random.nextGaussian());
    variables.move(step, by);
    damping = FIRST_DAMPING;
    if (!(ring.simple() && upright() && evaluate())) {
      ring.restore(x, y);
      constrain();
    }
  }

  private double[] weights() {
    double[] weights = new double[variables.count()];
    Arrays.setAll(
        weights, i -> damping * Math.max(shortfall, TargetCosts.GAP) / variables.scale(i));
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
    if (ring.simple() && upright() && evaluate() && shortfall < before * TOLERATED) {
      damping *= shortfall < before ? EASED : TIGHTENED;
      return;
    }

    ring.restore(x, y);
    damping *= PUNISHED;
    constrain();
  }

  private boolean upright() {
    for (int optimum = 0; optimum < optima.count(); optimum++) {
      int[] corners = optima.get(optimum).triangles();
      for (int t = 0; t < corners.length; t += 3) {
        if (DoubleGeometry.cross(ring.x, ring.y, corners[t], corners[t + 1], corners[t + 2])
            < 1e-6) {
          return false;
        }
      }
    }
    return true;
  }

  /** Runs the polygon program where the ring stands, and states all constraints. */
  private boolean evaluate() {
    double least = candidates.build(ring);
    if (least == Double.POSITIVE_INFINITY) {
      return false;
    }
    candidates.prune(Math.max(least, optima.highest()) + targets.highestFloor() + WINDOW);
    program.reset();
    int changed = optima.improve();
    if (changed != 0) {
      rivals.rebase(changed);
      restateTies();
    }
    rivals.collect(candidates, program, optima.highest(), WINDOW);
    constrain();
    return true;
  }

  private void restateTies() {
    ties.clear();
    for (int optimum = 1; optimum < optima.count(); optimum++) {
      for (int other = 0; other < optimum; other++) {
        ties.add(new Tie(optima.between(optimum, other), targets.slack(optimum, other)));
      }
    }
  }

  private void constrain() {
    hinges.clear();
    clearances.constrain();
    for (int optimum = 0; optimum < optima.count(); optimum++) {
      clearances.keepUpright(optima.get(optimum));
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
