package org.mwt.engine.assembly.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.mwt.engine.geometry.Box;

/** Boxes to keep clear of, found by place. They grow route by route, so no packed index serves. */
final class Obstacles {
  private final List<Box> boxes = new ArrayList<>();
  private final Quadtree tree = new Quadtree();

  /** Returns the new box's number. */
  int add(Box box) {
    tree.insert(envelope(box), boxes.size());
    boxes.add(box);
    return boxes.size() - 1;
  }

  /** Returns the boxes that meet one, in the order of their numbers, but for some. */
  Stream<Box> meeting(Box box, List<Integer> except) {
    IntStream.Builder found = IntStream.builder();
    tree.query(
        envelope(box),
        item -> {
          if (boxes.get((Integer) item).meets(box) && !except.contains((Integer) item)) {
            found.add((Integer) item);
          }
        });
    return found.build().sorted().mapToObj(boxes::get);
  }

  private static Envelope envelope(Box box) {
    return new Envelope(
        (double) box.minX(), (double) box.maxX(), (double) box.minY(), (double) box.maxY());
  }
}
