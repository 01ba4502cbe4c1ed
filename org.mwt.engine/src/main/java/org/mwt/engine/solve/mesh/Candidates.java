package org.mwt.engine.solve.mesh;

import java.util.concurrent.atomic.AtomicLong;
import org.mwt.engine.LimitException;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.Plane;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;

/** Lists the edges that a triangulation of an area may have, and marks those that it must have. */
public final class Candidates {
  private Candidates() {}

  /**
   * Returns the edges that cross no fixed one and pass the diamond test, and a few that fail it, if
   * there are at most so many. Throws {@link Job.Exhausted} if the time runs out.
   */
  public static Graph diamonds(Area area, int most, Job job) {
    return find(
        area,
        true,
        most,
        "edges pass the diamond test, as happens with points in convex position",
        job);
  }

  /** Returns all edges that cross no fixed one, if there are at most so many. */
  public static Graph visible(Area area, int most, Job job) {
    return find(
        area,
        false,
        most,
        "edges are possible, and the constraints rule out the diamond test",
        job);
  }

  private static Graph find(Area area, boolean diamonds, int most, String excess, Job job) {
    Plane plane = area.mesh.plane;
    int[][] blocks = new int[Job.blocks(plane.size())][];
    int[] counts = new int[plane.size()];
    AtomicLong found = new AtomicLong();
    job.forEach(
        diamonds ? "diamond" : "visibility",
        plane.size(),
        () -> {
          WedgeSearch search = new WedgeSearch(area, diamonds);
          IntList block = new IntList();
          return (from, to) -> {
            block.clear();
            for (int point = from, reported = 0; point < to; point++) {
              int before = block.size();
              search.search(point, block);
              counts[point] = block.size() - before;
              if (point + 1 == to || block.size() - reported > 1 << 16) {
                job.check();
                if (found.addAndGet(block.size() - reported) > most) {
                  throw new LimitException("more than " + Decimals.grouped(most) + " " + excess);
                }
                reported = block.size();
              }
            }
            blocks[from / Job.BLOCK] = block.toArray();
          };
        });
    return new Graph(plane, counts, blocks, job);
  }
}
