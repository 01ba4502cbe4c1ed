package org.mwt.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * A static spatial index of items by their boxes. Exact, since grid coordinates are exact as
 * doubles and the tree only compares them. Safe for many threads.
 */
public final class BoxIndex<T> {
  private final List<T> items;
  private final HPRtree tree = new HPRtree(8);

  public BoxIndex(List<T> items, Function<T, Box> box) {
    this.items = items;
    for (int i = 0; i < items.size(); i++) {
      tree.insert(envelope(box.apply(items.get(i))), i);
    }
    tree.build();
  }

  public static BoxIndex<Point> ofPoints(List<Point> points) {
    return new BoxIndex<>(points, Box::of);
  }

  /** Visits the position of each item whose box meets this one, in no particular order. */
  public void visit(Box box, IntConsumer visitor) {
    tree.query(envelope(box), item -> visitor.accept((Integer) item));
  }

  /** Returns the items whose boxes meet this one, in no particular order. */
  public List<T> near(Box box) {
    List<T> found = new ArrayList<>();
    visit(box, i -> found.add(items.get(i)));
    return found;
  }

  private static Envelope envelope(Box box) {
    return new Envelope(
        (double) box.minX(), (double) box.maxX(), (double) box.minY(), (double) box.maxY());
  }
}
