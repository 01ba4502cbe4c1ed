package org.mwt.engine.gadget.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.geometry.polygon.Optimum;
import org.mwt.engine.geometry.polygon.Polygon;
import org.mwt.engine.number.RootSum;

/**
 * The lemma on W for one terminal: every MWT that holds the two chains holds a long side.
 *
 * <p>Some edge leaves u on the inner side of the line from v0 through u. If the triangle is not on
 * that side, the edge can only end on the lower chain, and so can one from u′. Each pair of such
 * edges encloses a polygon, in which a triangulation without the long sides must be dearer than the
 * optimum.
 *
 * @param usable whether W has a proper shape, so that pieces can be analysed with it
 */
public record TerminalAnalysis(
    Terminal terminal, boolean usable, List<Case> cases, List<Finding> findings) {
  public static final int LONGEST_CHAIN = 32;

  /**
   * The polygon between the edges from u to v{@code right} and from u′ to v{@code left}′.
   *
   * @param rival the best triangulations without a long side, if there are any
   */
  public record Case(
      int right, int left, List<Point> ring, Optimum optimum, Optional<Optimum> rival) {
    /** Returns how much dearer it is to avoid the long sides, if that is possible. */
    public Optional<RootSum> margin() {
      return rival.map(r -> r.weight().minus(optimum.weight()));
    }

    public String name() {
      return "v" + right + ", v" + left + "′";
    }
  }

  public static TerminalAnalysis of(Terminal terminal, Cancellation cancellation) {
    Optional<Finding> shape = checkShape(terminal, cancellation);
    if (shape.isPresent()) {
      return new TerminalAnalysis(terminal, false, List.of(), List.of(shape.get()));
    }
    List<Integer> ends = ends(terminal, cancellation);
    if (ends.isEmpty()) {
      Point u = last(terminal.upper());
      String message =
          "the lemma on W cannot be proved: an edge from "
              + u
              + " can pass the tip, or leave W; move that point below the line from the tip to "
              + last(terminal.lower());
      Site site = Site.point(1, terminal.upper().size() - 1);
      return new TerminalAnalysis(
          terminal,
          true,
          List.of(),
          List.of(Finding.error(Code.TERMINAL_LEMMA, site, Witness.at(u), message)));
    }
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      for (int j = i; j < ends.size(); j++) {
        cases.add(solve(terminal, ends.get(i), ends.get(j), cancellation));
      }
    }
    List<Finding> findings =
        cases.stream()
            .filter(c -> c.margin().filter(margin -> margin.signum() == 0).isPresent())
            .limit(1)
            .map(TerminalAnalysis::failure)
            .toList();
    return new TerminalAnalysis(terminal, true, List.copyOf(cases), findings);
  }

  /** Returns the case in which avoiding the long sides costs least. */
  public Optional<Case> closest() {
    return cases.stream()
        .filter(c -> c.rival().isPresent())
        .min(Comparator.comparing(c -> c.margin().orElseThrow()));
  }

  private static Optional<Finding> checkShape(Terminal terminal, Cancellation cancellation) {
    List<List<Point>> chains = List.of(terminal.lower(), terminal.upper());
    if (chains.stream().anyMatch(chain -> chain.size() > LONGEST_CHAIN)) {
      return Optional.of(
          Finding.of(
              new LimitException("a terminal's chain has at most " + LONGEST_CHAIN + " points")));
    }
    if (terminal.lower().size() < 2 || terminal.upper().size() < 2) {
      return outline(
          Site.WHOLE, Witness.NONE, "each chain of a terminal needs at least two points");
    }
    if (!terminal.lower().get(0).equals(Point.ORIGIN)) {
      return outline(
          Site.point(0, 0),
          Witness.at(terminal.lower().get(0)),
          "the lower chain must start at the tip, (0, 0)");
    }
    Set<Point> seen = new HashSet<>();
    for (int chain = 0; chain < 2; chain++) {
      for (int i = 1 - chain; i < chains.get(chain).size(); i++) {
        Point point = chains.get(chain).get(i);
        if (point.x() <= 0 || !seen.add(point)) {
          return outline(
              Site.point(chain, i),
              Witness.at(point),
              point
                  + (point.x() <= 0
                      ? " must lie in the right half of W, with x above 0"
                      : " is in W twice"));
        }
      }
    }
    List<Edge> edges = Rings.edges(terminal.ring());
    edges.add(new Edge(Point.ORIGIN, terminal.corner()));
    List<Edge> conflict = Rings.firstConflict(edges, cancellation);
    if (!conflict.isEmpty()) {
      return outline(
          Site.WHOLE,
          new Witness.Place(List.of(), conflict),
          "in W, the edge from "
              + conflict.get(0)
              + " meets the one from "
              + conflict.get(1)
              + "; move them apart");
    }
    if (terminal.corner().y() <= 0 || Rings.orientation(terminal.ring()) <= 0) {
      return outline(
          Site.point(1, 0),
          Witness.at(terminal.corner()),
          "the upper chain must start above the tip, and stay above the lower chain");
    }
    return Optional.empty();
  }

  private static Optional<Finding> outline(Site site, Witness witness, String message) {
    return Optional.of(Finding.error(Code.OUTLINE, site, witness, message));
  }

  /** Returns where on the lower chain the edge from u can end; nothing if it need not end there. */
  private static List<Integer> ends(Terminal terminal, Cancellation cancellation) {
    List<Point> ring = terminal.ring();
    int tip = terminal.lower().size() - 1;
    int u = 2 * tip + 1;
    Predicate<Point> inner = point -> Point.orientation(ring.get(u - 1), ring.get(u), point) > 0;
    if (Stream.concat(
            terminal.upper().stream(), Stream.of(Point.ORIGIN, terminal.corner().mirrored()))
        .anyMatch(inner)) {
      return List.of();
    }
    Polygon whole = new Polygon(ring, cancellation);
    List<Integer> ends = new ArrayList<>();
    for (int i = tip - 1; i > 0; i--) {
      if (inner.test(terminal.lower().get(i)) && whole.sees(u, tip + i)) {
        ends.add(i);
      }
    }
    return ends;
  }

  private static Case solve(Terminal terminal, int right, int left, Cancellation cancellation) {
    Polygon polygon = new Polygon(terminal.ring(left, right), cancellation);
    Set<Edge> sides =
        Set.of(
            new Edge(Point.ORIGIN, terminal.corner()),
            new Edge(Point.ORIGIN, terminal.corner().mirrored()));
    int v0 = terminal.lower().size() - 1;
    return new Case(
        v0 - right,
        v0 - left,
        polygon.ring(),
        polygon.triangulate(Polygon.Exclusion.NONE, cancellation).orElseThrow(),
        polygon.triangulateWithout(sides, cancellation));
  }

  private static Finding failure(Case failed) {
    Optimum rival = failed.rival().orElseThrow();
    return Finding.error(
        Code.TERMINAL_LEMMA,
        Site.WHOLE,
        new Witness.Triangulation(failed.ring(), rival.diagonals()),
        "in the case "
            + failed.name()
            + " an optimal triangulation of W, of weight "
            + rival.weight()
            + ", avoids both long sides; make the triangle shorter or W wider");
  }

  private static Point last(List<Point> chain) {
    return chain.get(chain.size() - 1);
  }
}
