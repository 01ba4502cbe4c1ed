package org.mwt.engine.reduction.rewriting;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mwt.engine.formula.Clause;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.reduction.embedding.Embedding;
import org.mwt.engine.reduction.embedding.Side;

/** An embedded formula that can be edited in place. Variables keep their numbers. */
final class Row {
  /** A direction along the row. */
  enum Way {
    LEFT,
    RIGHT
  }

  /** A variable, with its legs on each side from left to right. */
  static final class Node {
    private final int variable;
    private final List<Leg> above = new ArrayList<>();
    private final List<Leg> below = new ArrayList<>();

    private Node(int variable) {
      this.variable = variable;
    }

    int variable() {
      return variable;
    }

    List<Leg> legs(Side side) {
      return side == Side.ABOVE ? above : below;
    }

    /** Adds a positive leg at one end. */
    Leg leg(Side side, Way end) {
      Leg leg = new Leg(this, side);
      legs(side).add(end == Way.LEFT ? 0 : legs(side).size(), leg);
      return leg;
    }
  }

  /** A literal of a clause. */
  static final class Leg {
    final Side side;
    Node node;
    boolean negated;

    private Leg(Node node, Side side) {
      this.node = node;
      this.side = side;
    }

    Leg negate() {
      negated = !negated;
      return this;
    }

    /** Returns the legs that stand between this one and an end of its variable. */
    List<Leg> beyond(Way way) {
      List<Leg> all = node.legs(side);
      int at = all.indexOf(this);
      return List.copyOf(way == Way.LEFT ? all.subList(0, at) : all.subList(at + 1, all.size()));
    }

    /** Moves this leg to the right end of another variable. */
    void moveTo(Node other) {
      node.legs(side).remove(this);
      node = other;
      other.legs(side).add(this);
    }
  }

  /** A clause, with its legs from left to right. */
  record Comb(Clause.Kind kind, int source, List<Leg> legs) {
    Side side() {
      return legs.get(0).side;
    }
  }

  private final Formula original;
  private final List<Node> nodes = new ArrayList<>();
  private final Set<Comb> combs = new LinkedHashSet<>();
  private int variables;

  Row(Embedding embedding) {
    original = embedding.formula();
    variables = original.variables();
    embedding.order().forEach(variable -> nodes.add(new Node(variable)));
    List<List<Leg>> legs = new ArrayList<>();
    original.clauses().forEach(clause -> legs.add(new ArrayList<>()));
    for (Side side : Side.values()) {
      List<List<Embedding.Leg>> given = embedding.legs(side);
      for (int at = 0; at < nodes.size(); at++) {
        for (Embedding.Leg leg : given.get(at)) {
          Leg copy = nodes.get(at).leg(side, Way.RIGHT);
          copy.negated = leg.literal() < 0;
          legs.get(leg.clause()).add(copy);
        }
      }
    }
    for (int i = 0; i < legs.size(); i++) {
      Clause clause = original.clauses().get(i);
      combs.add(new Comb((Clause.Kind) clause.relation(), clause.source(), legs.get(i)));
    }
  }

  List<Node> nodes() {
    return List.copyOf(nodes);
  }

  /** Returns the clauses of this kind and size, as they are now. */
  List<Comb> combs(Clause.Kind kind, int size) {
    return combs.stream().filter(c -> c.kind() == kind && c.legs().size() == size).toList();
  }

  /** Puts a new variable at the right end of the row. */
  Node append() {
    nodes.add(new Node(++variables));
    return nodes.get(nodes.size() - 1);
  }

  /** Puts a new variable right next to this one. */
  Node beside(Node node, Way way) {
    Node fresh = new Node(++variables);
    nodes.add(nodes.indexOf(node) + (way == Way.RIGHT ? 1 : 0), fresh);
    return fresh;
  }

  /** Adds the clause that exactly one of these legs is true. For two, that is an inequality. */
  void one(int source, Leg... legs) {
    combs.add(new Comb(Clause.Kind.ONE, source, List.of(legs)));
  }

  /** Removes a clause. Its legs stay where they are, for the clauses that replace it. */
  void remove(Comb comb) {
    combs.remove(comb);
  }

  Embedding embedding() {
    List<Clause> clauses = new ArrayList<>();
    for (Comb comb : combs) {
      List<Integer> literals =
          comb.legs().stream().map(leg -> (leg.negated ? -1 : 1) * leg.node.variable).toList();
      clauses.add(new Clause(comb.kind(), literals, comb.source()));
    }
    return new Embedding(
        original.with(variables, clauses),
        nodes.stream().map(Node::variable).toList(),
        combs.stream().map(Comb::side).toList());
  }
}
