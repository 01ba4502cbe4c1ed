package org.mwt.engine.assembly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Contacts;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.finding.Site;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.ClaimCheck;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.Decimals;

/** All that is known of an assembly: its layout, its findings, its table and each row's optimum. */
public final class AssemblyAnalysis implements Gadget {
  /** The most pieces of an assembly that gets a table. */
  public static final int MOST_PIECES = 500_000;

  /** The most exposed and shown ports, together. */
  public static final int MOST_COLUMNS = 12;

  private final Assembly assembly;
  private final List<Finding> findings = new ArrayList<>();
  private Optional<Layout> layout = Optional.empty();
  private Optional<Minimum> minimum = Optional.empty();
  private Optional<CostTable> table = Optional.empty();

  private AssemblyAnalysis(Assembly assembly) {
    this.assembly = assembly;
  }

  /**
   * Analyses an assembly. The claims of the pieces and assemblies in it are used, and not checked.
   */
  public static AssemblyAnalysis of(Assembly assembly, Cancellation cancellation) {
    return of(assembly, new Contacts(), cancellation);
  }

  /** Analyses an assembly, with what earlier layouts have found of its pieces. */
  public static AssemblyAnalysis of(
      Assembly assembly, Contacts contacts, Cancellation cancellation) {
    AssemblyAnalysis analysis = new AssemblyAnalysis(assembly);
    try {
      analysis.analyse(contacts, cancellation);
    } catch (LimitException limit) {
      analysis.findings.add(Finding.of(limit));
    }
    return analysis;
  }

  /** Returns what places an analysed piece, which must have a table, or an assembly. */
  public static Block block(Gadget gadget) {
    return gadget instanceof AssemblyAnalysis analysis
        ? analysis.assembly
        : new Block.Single((PieceAnalysis) gadget);
  }

  /** Returns the pieces of a gadget that has a table, in its own coordinates. */
  public static Layout layoutOf(Gadget gadget) {
    if (gadget instanceof AssemblyAnalysis analysis) {
      return analysis.layout.orElseThrow();
    }
    Part only = new Part(gadget.name(), block(gadget), Pose.IDENTITY);
    return Layout.of(Assembly.open(gadget.name(), List.of(only)), Cancellation.NEVER);
  }

  /** Throws {@link LimitException} if an assembly cannot have so many pieces. */
  public static void checkSize(BigInteger pieces) {
    if (pieces.compareTo(BigInteger.valueOf(MOST_PIECES)) > 0) {
      throw new LimitException(
          "this makes "
              + String.format(Locale.ROOT, "%,d", pieces)
              + " pieces, and an assembly has at most "
              + Decimals.grouped(MOST_PIECES));
    }
  }

  private void analyse(Contacts contacts, Cancellation cancellation) {
    checkSize(BigInteger.valueOf(assembly.pieceCount()));
    if (assembly.pieceCount() == 0) {
      throw new LimitException("an assembly has at least one piece; add a part");
    }
    Layout expanded = Layout.of(assembly, contacts, cancellation);
    layout = Optional.of(expanded);
    findings.addAll(expanded.findings());
    if (!valid()) {
      return;
    }
    int width = assembly.columns().size();
    if (width > MOST_COLUMNS) {
      throw new LimitException(
          "a table has at most "
              + MOST_COLUMNS
              + " columns, and this one would have "
              + Decimals.grouped(width)
              + "; expose and show fewer ports");
    }
    AssemblyCosts costs = new AssemblyCosts(expanded, cancellation);
    minimum = Optional.of(costs.minimum());
    table = Optional.of(costs.table());
    findings.addAll(judge(new BreachCheck(expanded, costs.minimum()), table.get()));
  }

  /**
   * A breached optimum makes claims false, and a row wrongly allowed makes the right one a cheap
   * breach: only the cause is reported.
   */
  private List<Finding> judge(BreachCheck breaches, CostTable costs) {
    Optional<Finding> overall = breaches.overall();
    if (overall.isPresent()) {
      return List.of(overall.get());
    }
    List<Finding> claims =
        assembly.claims().isEmpty() ? List.of() : ClaimCheck.check(assembly.claims(), costs);
    if (claims.isEmpty()) {
      return breaches.allowed().stream().toList();
    }
    return claims.get(0).site().kind() == Site.Kind.ALLOW ? claims.subList(0, 1) : claims;
  }

  public Assembly assembly() {
    return assembly;
  }

  /** Returns the pieces in their places, faulty or not, unless they are past a limit. */
  public Optional<Layout> layout() {
    return layout;
  }

  /**
   * Returns the layout's terminals that are R in an optimum of a row of the table. It breaches a
   * part if any optimum does.
   */
  public BitSet states(int row) {
    return minimum.orElseThrow().states(row);
  }

  /** Returns such states for every optimum of the row, lazily, beginning with {@link #states}. */
  public Stream<BitSet> allStates(int row) {
    return minimum.orElseThrow().allStates(row);
  }

  /** Returns the layout's terminals that are no columns, in the order that gave the table. */
  public int[] eliminationOrder() {
    return minimum.orElseThrow().order();
  }

  /** Returns the number of rows that this order fills. */
  public long eliminationSteps() {
    return minimum.orElseThrow().steps();
  }

  /** Returns the numbers of the table's rows, the cheapest first; none if there is no table. */
  public List<Integer> rowsByCost() {
    return minimum
        .map(least -> IntStream.range(0, least.rowCount()).boxed().sorted(least::compare).toList())
        .orElse(List.of());
  }

  @Override
  public String name() {
    return assembly.name();
  }

  @Override
  public List<Port> ports() {
    return assembly.ports();
  }

  @Override
  public Claims claims() {
    return assembly.claims();
  }

  @Override
  public List<Finding> findings() {
    return Collections.unmodifiableList(findings);
  }

  @Override
  public Optional<CostTable> table() {
    return table;
  }

  @Override
  public Stream<Point> points() {
    return layout.map(Layout::points).orElseGet(Stream::empty);
  }

  @Override
  public long pointCount() {
    return layout.map(Layout::pointCount).orElse(0L);
  }
}
