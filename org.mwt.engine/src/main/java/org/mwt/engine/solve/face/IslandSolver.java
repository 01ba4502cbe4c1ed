package org.mwt.engine.solve.face;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;
import org.mwt.engine.solve.prune.LocalMinimality;

/** Triangulates a face with islands. */
final class IslandSolver {
  // The search may take so many steps, and more in a long tube, where each triangle needs a few.
  private static final long STEPS = 50_000_000;
  private static final long STEPS_PER_TRIANGLE = 50;

  private IslandSolver() {}

  static int @Nullable [] solve(Face face, PointTree tree, LocalMinimality rule, Job job) {
    Corners corners = new Corners(face);
    TriangleSieve sieve = new TriangleSieve(face, corners, rule, job);
    Triangles triangles = sieve.sift(EmptyTriangles.of(face, corners, tree, job));
    List<int[]> necks = Necks.find(face, corners, triangles, sieve.certain(triangles));
    Choices choices = new Choices(face);
    StepBudget effort = new StepBudget(STEPS + STEPS_PER_TRIANGLE * triangles.count(), job);
    int root = new SeparatorProgram(face, corners, triangles, necks, choices, effort).solve();
    return root == Choices.NONE ? null : choices.resolve(root);
  }
}
