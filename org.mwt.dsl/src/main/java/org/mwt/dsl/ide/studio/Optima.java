package org.mwt.dsl.ide.studio;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.picture.drawing.AssemblyDrawing;

/**
 * The optimal triangulations of a gadget's rows, each as the edges that its internal cost adds up.
 */
public record Optima(Gadget gadget) {
  /** The search for an optimum looks at no more than so many choices of states. */
  private static final int MOST_CHOICES = 100_000;

  /** One optimum: its edges, and the long side of each terminal in state L and in state R. */
  public record Triangulated(Set<Edge> edges, List<Edge> left, List<Edge> right) {}

  /** Whether the gadget has a table, and few enough pieces for its edges to be drawn. */
  public boolean available() {
    return gadget.table().isPresent()
        && !(gadget instanceof AssemblyAnalysis assembly
            && assembly.assembly().pieceCount() > AssemblyDrawing.MOST_PIECES);
  }

  /** Returns how many of a row's optima can be asked for. */
  public int count(int row) {
    return available()
        ? gadget
            .table()
            .orElseThrow()
            .rows()
            .get(row)
            .multiplicity()
            .min(BigInteger.valueOf(MOST_CHOICES))
            .intValueExact()
        : 0;
  }

  /** Returns a row's optimum with this number, counted from 0, if there are that many. */
  public Optional<Triangulated> get(int row, int number) {
    if (gadget instanceof PieceAnalysis piece) {
      if (BigInteger.valueOf(number).compareTo(multiplicity(piece, row)) >= 0) {
        return Optional.empty();
      }
      Triangulated optimum = empty();
      add(optimum, piece, Pose.IDENTITY, row, piece.diagonals(row, BigInteger.valueOf(number)));
      return Optional.of(optimum);
    }
    AssemblyAnalysis assembly = (AssemblyAnalysis) gadget;
    Layout layout = assembly.layout().orElseThrow();
    Set<Integer> columns =
        assembly.assembly().columns().stream()
            .map(port -> layout.terminalAt(port.pose()))
            .collect(Collectors.toSet());
    Map<List<Object>, List<List<Edge>>> known = new HashMap<>();
    long rest = number;
    for (Iterator<BitSet> all = assembly.allStates(row).limit(MOST_CHOICES).iterator();
        all.hasNext(); ) {
      BitSet states = all.next();
      List<List<List<Edge>>> choices = new ArrayList<>();
      long count = 1;
      for (int i = 0; i < layout.pieces().size(); i++) {
        PieceAnalysis piece = layout.pieces().get(i).piece();
        int[] terminals = layout.terminals(i);
        int own = Minimum.row(states, terminals);
        // An optimum with both long sides of a joint counts under L, as in the table.
        List<Edge> barred =
            IntStream.range(0, terminals.length)
                .filter(
                    port ->
                        states.get(terminals[port])
                            && !columns.contains(terminals[port])
                            && piece.ports().get(port).sense() == Sense.OUT)
                .mapToObj(port -> piece.ports().get(port).innerSide())
                .toList();
        choices.add(
            known.computeIfAbsent(
                List.of(piece, own, barred), key -> first(number + 1, piece, own, barred)));
        count = Math.min(number + 1L, count * choices.get(i).size());
      }
      if (rest < count) {
        return Optional.of(combine(layout, states, choices, rest));
      }
      rest -= count;
    }
    return Optional.empty();
  }

  private static BigInteger multiplicity(PieceAnalysis piece, int row) {
    return piece.table().orElseThrow().rows().get(row).multiplicity();
  }

  private static List<List<Edge>> first(
      int count, PieceAnalysis piece, int row, List<Edge> barred) {
    return IntStream.range(
            0, multiplicity(piece, row).min(BigInteger.valueOf(MOST_CHOICES)).intValueExact())
        .mapToObj(number -> piece.diagonals(row, BigInteger.valueOf(number)))
        .filter(diagonals -> Collections.disjoint(diagonals, barred))
        .limit(count)
        .toList();
  }

  private static Triangulated combine(
      Layout layout, BitSet states, List<List<List<Edge>>> choices, long number) {
    Triangulated optimum = empty();
    long rest = number;
    for (int i = 0; i < choices.size(); i++) {
      Placed placed = layout.pieces().get(i);
      int[] terminals = layout.terminals(i);
      int row = Minimum.row(states, terminals);
      add(
          optimum,
          placed.piece(),
          placed.pose(),
          row,
          choices.get(i).get((int) (rest % choices.get(i).size())));
      rest /= choices.get(i).size();
      for (int port = 0; port < terminals.length; port++) {
        if (layout.joined(terminals[port])) {
          optimum.edges.add(placed.pose().apply(placed.piece().sides(row).get(port)));
        }
      }
    }
    return optimum;
  }

  private static Triangulated empty() {
    return new Triangulated(new LinkedHashSet<>(), new ArrayList<>(), new ArrayList<>());
  }

  private static void add(
      Triangulated optimum, PieceAnalysis piece, Pose pose, int row, List<Edge> diagonals) {
    diagonals.forEach(edge -> optimum.edges.add(pose.apply(edge)));
    List<Edge> sides = piece.sides(row);
    for (int port = 0; port < sides.size(); port++) {
      (States.right(row, port, sides.size()) ? optimum.right : optimum.left)
          .add(pose.apply(sides.get(port)));
    }
  }
}
