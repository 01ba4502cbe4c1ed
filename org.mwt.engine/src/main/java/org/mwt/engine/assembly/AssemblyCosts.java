package org.mwt.engine.assembly;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.elimination.Network;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Layout.Nested;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;

/**
 * The table of a sound layout, by elimination over the tables of its pieces.
 *
 * <p>The deltas of a joint cancel, so the reduced cost is that of the pieces plus one long side for
 * each joint. A triangulation with both long sides of a joint belongs to both its states; it is
 * counted under L, by leaving it out of the R rows of the piece before the joint.
 */
final class AssemblyCosts {
  /** No more are kept: each is an exact sum of up to hundreds of roots. */
  private static final int MOST_KEPT_COSTS = 256;

  private final Layout layout;
  private final List<Port> columns;
  private final Minimum minimum;
  private final int cheapest;
  private final Map<Use, Long> uses = new HashMap<>();

  /** By the first row of each cost. */
  private final Map<Integer, RootSum> relatives = new ConcurrentHashMap<>();

  private volatile @Nullable RootSum constant;

  /** A piece, with a bit for each of its {@code out} ports whose state is not a column. */
  private record Use(PieceAnalysis piece, int hidden) {}

  AssemblyCosts(Layout layout, Cancellation cancellation) {
    this.layout = layout;
    this.columns = layout.assembly().columns();
    int[] kept = terminals(layout, layout.assembly(), Pose.IDENTITY);
    Network network = new Network(layout.terminalCount());
    addPieces(network, Arrays.stream(kept).boxed().collect(Collectors.toSet()));
    addClaims(network);
    this.minimum = network.minimise(kept, cancellation);
    this.cheapest = minimum.cheapest();
  }

  /** Returns the terminals of an assembly's columns. */
  static int[] terminals(Layout layout, Assembly assembly, Pose pose) {
    return assembly.columns().stream()
        .mapToInt(port -> layout.terminalAt(pose.apply(port.pose())))
        .toArray();
  }

  private void addPieces(Network network, Set<Integer> kept) {
    Map<Use, Network.Table> tables = new HashMap<>();
    for (int i = 0; i < layout.pieces().size(); i++) {
      PieceAnalysis piece = layout.pieces().get(i).piece();
      int[] terminals = layout.terminals(i);
      int hidden = 0;
      for (int port = 0; port < terminals.length; port++) {
        if (piece.ports().get(port).sense() == Sense.OUT && !kept.contains(terminals[port])) {
          hidden |= 1 << port;
        }
      }
      Use use = new Use(piece, hidden);
      network.add(tables.computeIfAbsent(use, key -> table(network, key)), terminals);
      uses.merge(use, 1L, Long::sum);
    }
  }

  /** Returns what the pieces' relative costs leave out of the reduced cost. */
  private RootSum constant() {
    RootSum known = constant;
    if (known != null) {
      return known;
    }
    RootSum.Builder sum = new RootSum.Builder();
    uses.forEach(
        (use, count) -> {
          sum.add(
              use.piece().table().orElseThrow().cheapest().reduced(), BigDecimal.valueOf(count));
          hidden(use, port -> true)
              .forEach(port -> sum.add(port.terminal().side(), BigDecimal.valueOf(count)));
        });
    layout.assembly().shown().forEach(column -> sum.add(column.port().terminal().side()));
    known = sum.build();
    constant = known;
    return known;
  }

  private static List<Port> hidden(Use use, IntPredicate wanted) {
    List<Port> ports = use.piece().ports();
    return IntStream.range(0, ports.size())
        .filter(port -> ((use.hidden() >> port) & 1) != 0)
        .filter(wanted)
        .mapToObj(ports::get)
        .toList();
  }

  private static Network.Table table(Network network, Use use) {
    PieceAnalysis piece = use.piece();
    List<CostTable.Row> rows = piece.table().orElseThrow().rows();
    int width = piece.ports().size();
    return network.table(
        width,
        row -> rows.get(row).relative(),
        row -> piece.countWithOneSide(row, hidden(use, port -> States.right(row, port, width))),
        row -> piece.claims().isBreach(rows.get(row).state()));
  }

  /** An assembly inside adds no cost of its own, but its claims make some of its rows breaches. */
  private void addClaims(Network network) {
    Map<Assembly, Network.Table> tables = new HashMap<>();
    for (Nested inner : layout.nested()) {
      if (claimsRows(inner.assembly())) {
        int[] terminals = terminals(layout, inner.assembly(), inner.pose());
        network.add(
            tables.computeIfAbsent(
                inner.assembly(),
                assembly ->
                    network.table(
                        terminals.length,
                        row -> RootSum.ZERO,
                        row -> BigInteger.ONE,
                        row -> assembly.claims().isBreach(States.word(row, terminals.length)))),
            terminals);
      }
    }
  }

  static boolean claimsRows(Assembly assembly) {
    int width = assembly.exposed().size() + assembly.shown().size();
    return !assembly.claims().isEmpty() && width > 0 && width <= AssemblyAnalysis.MOST_COLUMNS;
  }

  Minimum minimum() {
    return minimum;
  }

  CostTable table() {
    return new CostTable(
        columns.stream().map(Port::name).toList(),
        IntStream.range(0, minimum.rowCount()).<CostTable.Row>mapToObj(LazyRow::new).toList());
  }

  private final class LazyRow implements CostTable.Row {
    private final int row;

    LazyRow(int row) {
      this.row = row;
    }

    @Override
    public String state() {
      return States.word(row, columns.size());
    }

    @Override
    public BigInteger multiplicity() {
      return minimum.count(row);
    }

    @Override
    public RootSum internal() {
      return sum()
          .add(CostTable.reduction(layout.assembly().ports(), row, columns.size()).negate())
          .build();
    }

    @Override
    public RootSum reduced() {
      return sum().build();
    }

    private RootSum.Builder sum() {
      return new RootSum.Builder().add(constant()).add(minimum.cost(row));
    }

    @Override
    public RootSum relative() {
      int first = minimum.firstAlike(row);
      return relatives.size() < MOST_KEPT_COSTS || relatives.containsKey(first)
          ? relatives.computeIfAbsent(first, key -> minimum.excess(key, cheapest))
          : minimum.excess(row, cheapest);
    }
  }
}
