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
  /** The most possible edges if the constraints rule out the diamond test. */
  private static final int MOST_VISIBLE = 5_000_000;

  /** The most edges that may pass the diamond test. */
  private static final long MOST_DIAMONDS = 50_000_000;

  /** Both limits rise by so many edges for each point. */
  private static final long EDGES_FOR_POINT = 100;

  private Candidates() {}

  /**
   * Returns the edges that cross no fixed one and pass the diamond test, and a few that fail it.
   * Throws {@link Job.Exhausted} if the time runs out, and {@link LimitException} for too many.
   */
  public static Graph diamonds(Area area, Job job) {
    long most =
        Math.min(Graph.MOST_EDGES, MOST_DIAMONDS + EDGES_FOR_POINT * area.mesh.plane.size());
    String excess = "edges pass the diamond test, as happens with points in convex position";
    return find(area, true, most, excess, job);
  }

  /** Returns all edges that cross no fixed one. Throws as {@link #diamonds} does. */
  public static Graph visible(Area area, Job job) {
    String excess = "edges are possible, and the constraints rule out the diamond test";
    return find(
        area,
        false,
        Math.min(Graph.MOST_EDGES, MOST_VISIBLE + EDGES_FOR_POINT * area.mesh.plane.size()),
        excess,
        job);
  }

  private static Graph find(Area area, boolean diamonds, long most, String excess, Job job) {
    Plane plane = area.mesh.plane;
    int[][] blocks = new int[Job.blocks(plane.size())][];
    int[] counts = new int[plane.size()];
    Fans fans = new Fans(area.mesh);
    AtomicLong found = new AtomicLong();
    job.forEach(
        diamonds ? "diamond" : "visibility",
        plane.size(),
        () -> {
          WedgeSearch search = new WedgeSearch(area, fans, diamonds);
          IntList block = new IntList();
          return (from, to) -> {
            block.clear();
            for (int point = from, reported = 0; point < to; point++) {
              job.check(point);
              int before = block.size();
              search.search(point, block);
              counts[point] = block.size() - before;
              if (point + 1 == to || block.size() - reported > 1 << 16) {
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
