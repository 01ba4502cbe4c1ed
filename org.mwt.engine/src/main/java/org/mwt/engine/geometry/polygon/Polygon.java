package org.mwt.engine.geometry.polygon;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mwt.engine.Cancellation;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;

/**
 * A polygon, ready to be triangulated any number of times. Its vertices may be collinear, and its
 * boundary may go out and come back along the same edges.
 */
public final class Polygon {
  private final List<Point> ring;
  private final Chords chords;
  private final double[] lengths;

  /** Says which diagonals, by the positions i &lt; j of their ends, must not be used. */
  @FunctionalInterface
  public interface Exclusion {
    Exclusion NONE = (i, j) -> false;

    boolean excludes(int i, int j);
  }

  /** The ring runs counter-clockwise and does not cross itself. */
  public Polygon(List<Point> ring, Cancellation cancellation) {
    if (ring.size() < 3) {
      throw new IllegalArgumentException("a polygon has at least three vertices");
    }
    this.ring = List.copyOf(ring);
    this.chords = new Chords(this.ring, cancellation);
    this.lengths = new double[chords.count()];
    for (int chord = 0; chord < lengths.length; chord++) {
      lengths[chord] = ring.get(chords.from(chord)).estimateDistance(ring.get(chords.to(chord)));
    }
  }

  public List<Point> ring() {
    return ring;
  }

  /** Whether the vertices at these positions are joined by a side or a diagonal. */
  public boolean sees(int i, int j) {
    return chords.find(Math.min(i, j), Math.max(i, j)) >= 0;
  }

  /** Returns the number of steps that one triangulation takes. */
  public long steps() {
    long steps = 0;
    for (int chord = 0; chord < chords.count(); chord++) {
      steps += chords.first(chords.to(chord) + 1) - chords.first(chords.to(chord));
    }
    return steps;
  }

  /** Returns the minimum-weight triangulations, or nothing if the exclusion leaves none. */
  public Optional<Optimum> triangulate(Exclusion exclusion, Cancellation cancellation) {
    double[] estimates = estimate(exclusion, cancellation);
    int root = chords.find(0, ring.size() - 1);
    return Double.isInfinite(estimates[root])
        ? Optional.empty()
        : Optional.of(new ExactChoice(ring, chords, estimates, cancellation).decide(root));
  }

  /** Returns the minimum-weight triangulations that hold none of these edges as a diagonal. */
  public Optional<Optimum> triangulateWithout(Set<Edge> edges, Cancellation cancellation) {
    return triangulate((i, j) -> edges.contains(new Edge(ring.get(i), ring.get(j))), cancellation);
  }

  /** Estimates, for each chord, its length plus the least weight of the diagonals under it. */
  private double[] estimate(Exclusion exclusion, Cancellation cancellation) {
    int n = ring.size();
    double[] weight = new double[chords.count()];
    double[] under = new double[n];
    for (int i = n - 2; i >= 0; i--) {
      cancellation.check();
      int end = chords.first(i + 1);
      for (int chord = chords.first(i); chord < end; chord++) {
        under[chords.to(chord)] = Double.POSITIVE_INFINITY;
      }
      for (int chord = chords.first(i); chord < end; chord++) {
        int k = chords.to(chord);
        boolean closing = i == 0 && k == n - 1;
        if (k == i + 1 || closing) {
          weight[chord] = closing ? under[k] : 0;
        } else {
          weight[chord] =
              exclusion.excludes(i, k) ? Double.POSITIVE_INFINITY : under[k] + lengths[chord];
        }
        // What this writes for a vertex that i does not see is reset before it is read.
        double left = weight[chord];
        int last = chords.first(k + 1);
        for (int right = chords.first(k); right < last; right++) {
          double sum = left + weight[right];
          if (sum < under[chords.to(right)]) {
            under[chords.to(right)] = sum;
          }
        }
      }
    }
    return weight;
  }
}
