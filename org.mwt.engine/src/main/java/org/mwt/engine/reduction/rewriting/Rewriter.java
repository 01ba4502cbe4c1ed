package org.mwt.engine.reduction.rewriting;

import static org.mwt.engine.reduction.rewriting.Row.Way.LEFT;
import static org.mwt.engine.reduction.rewriting.Row.Way.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.geometry.UnionFind;
import org.mwt.engine.reduction.embedding.Side;
import org.mwt.engine.reduction.rewriting.Row.Comb;
import org.mwt.engine.reduction.rewriting.Row.Leg;
import org.mwt.engine.reduction.rewriting.Row.Node;
import org.mwt.engine.reduction.rewriting.Row.Way;

/**
 * The rewritings of the {@link Stage}s. A new variable always goes right next to an old one, where
 * the clause that is being rewritten can reach it without crossing another.
 */
final class Rewriter {
  private final Row row;

  Rewriter(Row row) {
    this.row = row;
  }

  void shortClauses() {
    for (Comb comb : row.combs(Clause.Kind.ANY, 1)) {
      Leg leg = comb.legs().get(0);
      row.remove(comb);
      leg.node.legs(leg.side).remove(leg);
      forbid(leg.node, !leg.negated, leg.side, comb.source());
    }
    for (Comb comb : row.combs(Clause.Kind.ANY, 2)) {
      comb.legs().forEach(Leg::negate);
      addMiddle(comb);
    }
  }

  void negations() {
    for (Node node : row.nodes()) {
      List<List<Leg>> runs = alternatingRuns(node);
      // The first run is positive. If it is empty, the variable itself takes the third.
      int own = runs.size() > 2 && runs.get(0).isEmpty() ? 2 : 0;
      List<Node> chain = new ArrayList<>();
      for (int i = own / 2; i < runs.size(); i++) {
        Node link =
            i == own
                ? node
                : i < own ? row.beside(node, LEFT) : row.beside(chain.get(chain.size() - 1), RIGHT);
        for (Leg leg : runs.get(i)) {
          leg.moveTo(link);
          leg.negated = false;
        }
        chain.add(link);
      }
      for (int i = 1; i < chain.size(); i++) {
        unequal(chain.get(i - 1), chain.get(i), emptierSide(chain.get(i - 1), chain.get(i)), 0);
      }
    }
  }

  /** Cuts a variable's legs, on both sides at once, into runs that are positive and negated. */
  private static List<List<Leg>> alternatingRuns(Node node) {
    List<List<Leg>> runs = new ArrayList<>();
    for (Side side : Side.values()) {
      int run = 0;
      for (Leg leg : node.legs(side)) {
        run += leg.negated == (run % 2 == 1) ? 0 : 1;
        while (runs.size() <= run) {
          runs.add(new ArrayList<>());
        }
        runs.get(run).add(leg);
      }
    }
    return runs;
  }

  private static Side emptierSide(Node one, Node other) {
    ToIntFunction<Side> legs = side -> one.legs(side).size() + other.legs(side).size();
    return legs.applyAsInt(Side.ABOVE) <= legs.applyAsInt(Side.BELOW) ? Side.ABOVE : Side.BELOW;
  }

  /** The row becomes x a q u b … y … m c r d z, where u ≠ m ≠ c makes u = c. */
  void disjunctions() {
    for (Comb comb : row.combs(Clause.Kind.ANY, 3)) {
      Leg x = comb.legs().get(0);
      Leg z = comb.legs().get(2);
      Side side = comb.side();
      int source = comb.source();
      clear(x, RIGHT, source);
      clear(z, LEFT, source);
      Node a = row.beside(x.node, RIGHT);
      Node q = row.beside(a, RIGHT);
      Node u = row.beside(q, RIGHT);
      Node b = row.beside(u, RIGHT);
      Node m = row.beside(z.node, LEFT);
      Node c = row.beside(m, RIGHT);
      Node r = row.beside(c, RIGHT);
      Node d = row.beside(r, RIGHT);
      row.remove(comb);
      row.one(source, x, a.leg(side, RIGHT), u.leg(side, RIGHT));
      unequal(u, m, side, source);
      row.one(source, u.leg(side, RIGHT), b.leg(side, RIGHT), comb.legs().get(1));
      one(a, q, b, side.opposite(), source);
      unequal(m, c, side, source);
      one(c, r, d, side, source);
      row.one(source, d.leg(side, RIGHT), z);
    }
  }

  void inequalities() {
    for (List<Comb> left = row.combs(Clause.Kind.ONE, 2);
        !left.isEmpty();
        left = row.combs(Clause.Kind.ONE, 2)) {
      for (Comb comb : left) {
        forbid(addMiddle(comb), false, comb.side(), comb.source());
      }
    }
  }

  /** Ties neighbours x and y of different components by x b a e c d y, which binds neither. */
  void connect() {
    Formula formula = row.embedding().formula();
    UnionFind linked = new UnionFind(formula.variables() + 1);
    formula.clauses().forEach(clause -> linked.joinAll(clause.variables()));
    List<Node> nodes = row.nodes();
    if (nodes.isEmpty()) {
      one(row.append(), row.append(), row.append(), Side.ABOVE, 0);
    }
    for (int i = 1; i < nodes.size(); i++) {
      Node x = nodes.get(i - 1);
      Node y = nodes.get(i);
      if (linked.find(x.variable()) != linked.find(y.variable())) {
        linked.join(x.variable(), y.variable());
        Node b = row.beside(y, LEFT);
        Node a = row.beside(y, LEFT);
        Node e = row.beside(y, LEFT);
        Node c = row.beside(y, LEFT);
        Node d = row.beside(y, LEFT);
        one(x, b, a, Side.ABOVE, 0);
        one(a, e, c, Side.BELOW, 0);
        one(c, d, y, Side.ABOVE, 0);
      }
    }
  }

  /** Makes a comb of two legs a 1-in-3 clause, and returns the new variable in its middle. */
  private Node addMiddle(Comb comb) {
    Leg left = comb.legs().get(0);
    Leg right = comb.legs().get(1);
    Node middle;
    if (right.beyond(LEFT).isEmpty()) {
      middle = row.beside(right.node, LEFT);
    } else {
      clear(left, RIGHT, comb.source());
      middle = row.beside(left.node, RIGHT);
    }
    row.remove(comb);
    row.one(comb.source(), left, middle.leg(comb.side(), RIGHT), right);
    return middle;
  }

  /** Forces a literal l to be false, by (l, b, c), (l, c, d) and (b, c, d). */
  private void forbid(Node node, boolean negated, Side side, int source) {
    Node b = row.beside(node, RIGHT);
    Node c = row.beside(b, RIGHT);
    Node d = row.beside(c, RIGHT);
    Leg outer = node.leg(side, RIGHT);
    Leg inner = node.leg(side, RIGHT);
    outer.negated = negated;
    inner.negated = negated;
    row.one(source, inner, b.leg(side, RIGHT), c.leg(side, RIGHT));
    row.one(source, outer, c.leg(side, RIGHT), d.leg(side, RIGHT));
    one(b, c, d, side.opposite(), source);
  }

  /**
   * Makes a leg the last of its variable in one direction. The legs beyond it move to a copy, which
   * an equality on the other side ties to the variable.
   */
  private void clear(Leg leg, Way way, int source) {
    List<Leg> beyond = leg.beyond(way);
    if (beyond.isEmpty()) {
      return;
    }
    Node middle = row.beside(leg.node, way);
    Node copy = row.beside(middle, way);
    beyond.forEach(other -> other.moveTo(copy));
    unequal(way == RIGHT ? leg.node : copy, middle, leg.side.opposite(), source);
    unequal(middle, way == RIGHT ? copy : leg.node, leg.side.opposite(), source);
  }

  private void unequal(Node left, Node right, Side side, int source) {
    row.one(source, left.leg(side, RIGHT), right.leg(side, LEFT));
  }

  private void one(Node left, Node middle, Node right, Side side, int source) {
    row.one(source, left.leg(side, RIGHT), middle.leg(side, RIGHT), right.leg(side, LEFT));
  }
}
