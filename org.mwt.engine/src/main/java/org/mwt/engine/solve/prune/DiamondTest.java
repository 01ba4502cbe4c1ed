package org.mwt.engine.solve.prune;

import java.util.concurrent.atomic.AtomicLong;
import org.mwt.engine.solve.graph.Graph;
import org.mwt.engine.solve.graph.IntList;
import org.mwt.engine.solve.graph.Job;
import org.mwt.engine.solve.graph.PointTree;

/**
 * Finds the edges that pass the diamond test: of the two isosceles triangles on an edge with base
 * angle π/4.6, at least one is empty (Drysdale, McElfresh and Snoeyink). A few that fail it may be
 * kept, but none that passes through a point.
 *
 * <p>Each edge is found from its end that comes first by x and y. {@link NearSearch} decides those
 * within a radius, and {@link FarSearch} goes on in the few directions that are still open there.
 */
public final class DiamondTest {
  /** A task is a subtree of this height. */
  private static final int TASK_LEVELS = 6;

  private DiamondTest() {}

  /** Returns the graph of candidates, or throws {@link Job.Exhausted}. */
  public static Graph candidates(PointTree tree, Job job) {
    int height = Math.min(TASK_LEVELS, tree.depth());
    int tasks = 1 << (tree.depth() - height);
    int[][] blocks = new int[tasks][];
    AtomicLong found = new AtomicLong();
    job.run(
        "diamond",
        tasks,
        () -> {
          NearSearch near = new NearSearch(tree);
          FarSearch far = new FarSearch(tree);
          IntList block = new IntList();
          return task -> {
            block.clear();
            int firstLeaf = (tasks + task) << height;
            near.start(firstLeaf);
            for (int leaf = firstLeaf; leaf < firstLeaf + (1 << height); leaf++) {
              job.check();
              searchLeaf(tree, leaf, near, far, block);
            }
            Graph.checkSize(found.addAndGet(block.size()));
            blocks[task] = block.toArray();
          };
        });
    return new Graph(tree.plane(), blocks, job);
  }

  private static void searchLeaf(
      PointTree tree, int leaf, NearSearch near, FarSearch far, IntList block) {
    near.gather(leaf);
    for (int point = tree.from(leaf); point < tree.to(leaf); point++) {
      block.add(point, 0);
      int start = block.size();
      if (!near.search(point, block)) {
        far.search(point, near, block);
      }
      block.set(start - 1, block.size() - start);
    }
  }
}
