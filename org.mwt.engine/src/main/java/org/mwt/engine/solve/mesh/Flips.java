package org.mwt.engine.solve.mesh;

import org.mwt.engine.geometry.EdgeSet;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/** Improves a mesh by flipping its free edges. */
public final class Flips {
  private Flips() {}

  /** Says whether to replace the edge ab by the one between the tips beside it. */
  @FunctionalInterface
  interface Rule {
    boolean prefers(int a, int b, int left, int right);
  }

  /**
   * Flips while that removes a forbidden edge or shortens an edge, and makes no forbidden one.
   * Throws {@link Job.Exhausted} if the time runs out.
   */
  public static void shorten(Mesh mesh, EdgeSet forbidden, Job job) {
    untilNone(
        mesh,
        job,
        (a, b, left, right) ->
            !forbidden.contains(left, right)
                && (forbidden.contains(a, b) || mesh.plane.compareLengths(left, right, a, b) < 0));
  }

  static void untilNone(Mesh mesh, Job job, Rule rule) {
    int flips = 0;
    IntList suspects = new IntList();
    for (int start = 0; start < mesh.size(); start++) {
      suspects.add(start);
      while (!suspects.isEmpty()) {
        int edge = suspects.pop();
        int other = mesh.opposite(edge);
        if (mesh.canFlip(edge)
            && rule.prefers(mesh.tail(edge), mesh.head(edge), mesh.tip(edge), mesh.tip(other))) {
          job.check(flips++);
          mesh.flip(edge);
          suspects.add(Mesh.next(edge), Mesh.previous(edge));
          suspects.add(Mesh.next(other), Mesh.previous(other));
        }
      }
    }
  }
}
