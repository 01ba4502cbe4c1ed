package org.mwt.engine.assembly.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.layout.Assembly.Join;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Edge;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.UnionFind;

/**
 * An assembly expanded to its pieces, with the checks that need no table: joints, overlaps, W and
 * β. Time and memory are linear in the number of pieces. The pieces' own findings are not repeated.
 *
 * <p>Terminals are numbered from 0. Two ports that are joined have the same terminal.
 */
public final class Layout {
  private final Assembly assembly;
  private final List<Placed> pieces = new ArrayList<>();
  private final List<Nested> nested = new ArrayList<>();
  private final Map<Pose, Integer> terminalAt = new HashMap<>();
  private final BitSet joined = new BitSet();
  private final int[][] terminals;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Finding, Join> misaligned;

  /** An assembly inside the layout, at any depth. */
  public record Nested(Assembly assembly, Pose pose, PartPath path) {
    /**
     * Returns one of its errors as it shows in the layout: on the outermost part, with the chain of
     * parts.
     */
    public Finding lift(Finding error) {
      // A row of its own table cannot be drawn here, so its ports show which part is meant.
      Witness ports = new Witness.Triangles(assembly.ports().stream().map(Port::triangle).toList());
      return Finding.error(
          error.code(),
          path.site(),
          Witnesses.moved(Witnesses.movable(error.witness()) ? error.witness() : ports, pose),
          "in " + path + " (" + assembly.name() + "), " + error.message());
    }
  }

  private Layout(Assembly assembly, Contacts contacts, Cancellation cancellation) {
    this.assembly = assembly;
    for (int i = 0; i < assembly.parts().size(); i++) {
      Part part = assembly.parts().get(i);
      expand(part.block(), part.pose(), PartPath.of(i, part.name()), cancellation);
    }
    terminals = new int[pieces.size()][];
    Arrays.setAll(terminals, this::number);
    Wiring wiring = new Wiring(assembly);
    misaligned = wiring.misaligned();
    checkNested();
    if (findings.isEmpty()) {
      findings.addAll(wiring.findings());
    }
    if (findings.isEmpty()) {
      findings.addAll(Clearance.check(pieces, contacts, cancellation));
    }
  }

  /**
   * Expands and checks an assembly.
   *
   * @throws LimitException if a piece lies outside the grid
   */
  public static Layout of(Assembly assembly, Cancellation cancellation) {
    return of(assembly, new Contacts(), cancellation);
  }

  /** Expands and checks an assembly, with what earlier layouts have found of its pieces. */
  public static Layout of(Assembly assembly, Contacts contacts, Cancellation cancellation) {
    return new Layout(assembly, contacts, cancellation);
  }

  private void expand(Block block, Pose pose, PartPath path, Cancellation cancellation) {
    if (block instanceof Block.Single single) {
      cancellation.check();
      pieces.add(new Placed(single.piece(), Sizes.check(pose), path));
    } else if (block instanceof Chain chain && chain.pieceCount() > 0) {
      chain.forEach(
          (number, member, at) ->
              expand(member, pose.apply(at), path.member(number), cancellation));
    } else if (block instanceof Assembly inner && inner.pieceCount() > 0) {
      nested.add(new Nested(inner, pose, path));
      inner
          .parts()
          .forEach(
              part ->
                  expand(
                      part.block(), pose.apply(part.pose()), path.part(part.name()), cancellation));
    }
  }

  private int[] number(int piece) {
    Placed placed = pieces.get(piece);
    List<Port> ports = placed.piece().ports();
    int[] numbers = new int[ports.size()];
    for (int port = 0; port < numbers.length; port++) {
      int next = terminalAt.size();
      Integer known = terminalAt.putIfAbsent(placed.pose().apply(ports.get(port).pose()), next);
      numbers[port] = known == null ? next : known;
      if (known != null) {
        joined.set(known);
      }
    }
    return numbers;
  }

  /** Reports the innermost fault in the joints of each outermost part, and each fault once. */
  private void checkNested() {
    Set<Assembly> seen = new HashSet<>();
    Map<Integer, Nested> blamed = new TreeMap<>();
    Map<Assembly, Finding> faults = new HashMap<>();
    for (Nested inner : nested) {
      if (seen.add(inner.assembly())) {
        new Wiring(inner.assembly())
            .findings().stream()
                .findFirst()
                .ifPresent(
                    fault -> {
                      faults.put(inner.assembly(), fault);
                      blamed.put(inner.path().top(), inner);
                    });
      }
    }
    for (Nested inner : blamed.values()) {
      findings.add(inner.lift(requireNonNull(faults.get(inner.assembly()))));
    }
  }

  public Assembly assembly() {
    return assembly;
  }

  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  /**
   * Returns the two ports of a {@code terminal-misaligned} finding, if they are the assembly's own
   * parts'.
   */
  public Optional<Join> misaligned(Finding finding) {
    return Optional.ofNullable(misaligned.get(finding));
  }

  /** Returns the pieces, in the order of the parts. */
  public List<Placed> pieces() {
    return Collections.unmodifiableList(pieces);
  }

  /** Returns the assemblies inside, each before those that it holds. */
  public List<Nested> nested() {
    return Collections.unmodifiableList(nested);
  }

  public int terminalCount() {
    return terminalAt.size();
  }

  /** Returns the terminal of each port of the piece at a position of {@link #pieces}. */
  public int[] terminals(int piece) {
    return terminals[piece].clone();
  }

  /** Returns the terminal at a place, where some piece must have a port. */
  public int terminalAt(Pose pose) {
    return requireNonNull(terminalAt.get(pose));
  }

  public boolean joined(int terminal) {
    return joined.get(terminal);
  }

  /** Whether joints lead from each piece to every other. */
  public boolean connected() {
    UnionFind linked = new UnionFind(terminalCount());
    Arrays.stream(terminals).forEach(linked::joinAll);
    return IntStream.range(0, terminalCount()).allMatch(t -> linked.find(t) == linked.find(0));
  }

  /**
   * Returns the ports whose triangles the piece leaves to its neighbours: the joined {@code in}
   * ports.
   */
  private List<Port> borrowed(int piece) {
    List<Port> ports = pieces.get(piece).piece().ports();
    List<Port> borrowed = new ArrayList<>(1);
    for (int port = 0; port < ports.size(); port++) {
      if (ports.get(port).sense() == Sense.IN && joined.get(terminals[piece][port])) {
        borrowed.add(ports.get(port));
      }
    }
    return borrowed;
  }

  /** Returns the points, piece by piece. They are distinct unless the layout has an error. */
  public Stream<Point> points() {
    return owned(
        (piece, borrowed) ->
            piece
                .points()
                .filter(
                    point -> borrowed.stream().noneMatch(port -> port.triangle().contains(point)))
                .toList(),
        Pose::apply);
  }

  public long pointCount() {
    return IntStream.range(0, pieces.size())
        .mapToLong(piece -> pieces.get(piece).piece().pointCount() - 3L * borrowed(piece).size())
        .sum();
  }

  /** Returns the forced edges, each once: the boundaries of all pieces. */
  public Stream<Edge> edges() {
    return owned(
        (piece, borrowed) ->
            piece.piece().edges().stream()
                .filter(edge -> borrowed.stream().noneMatch(port -> edge.equals(port.base())))
                .toList(),
        Pose::apply);
  }

  private <T> Stream<T> owned(
      BiFunction<PieceAnalysis, List<Port>, List<T>> items, BiFunction<Pose, T, T> move) {
    Map<Share, List<T>> known = new ConcurrentHashMap<>();
    return IntStream.range(0, pieces.size())
        .boxed()
        .flatMap(
            position -> {
              Placed placed = pieces.get(position);
              List<Port> borrowed = borrowed(position);
              Share share = new Share(placed.piece(), borrowed.stream().map(Port::name).toList());
              return known
                  .computeIfAbsent(share, key -> items.apply(placed.piece(), borrowed))
                  .stream()
                  .map(item -> move.apply(placed.pose(), item));
            });
  }

  private record Share(PieceAnalysis piece, List<String> borrowed) {}

  /** Returns the box around the points of some pieces, of which there must be one. */
  public static Box box(Stream<Placed> pieces) {
    Map<PieceAnalysis, Box> boxes = new HashMap<>();
    return pieces
        .map(
            placed ->
                placed
                    .pose()
                    .apply(
                        boxes.computeIfAbsent(
                            placed.piece(), piece -> Box.around(piece.piece().points()))))
        .reduce(Box::union)
        .orElseThrow();
  }
}
