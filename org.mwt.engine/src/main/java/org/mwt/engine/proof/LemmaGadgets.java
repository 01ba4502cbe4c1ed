package org.mwt.engine.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;

/**
 * The gadgets that the lemmas speak of, laid from a library's pieces, for a reader to look at. All
 * ten pieces are sound.
 */
public record LemmaGadgets(ClassicLibrary library, Cancellation cancellation) {
  private static final int WIRES_IN_LINK = 4;
  private static final int PAIRS = 3;

  /**
   * How the clause's cost for some ENTRY branches comes about, if there is no breach at an ENTRY.
   *
   * @param pairs the states of the pairs that suit these branches best
   * @param without the cost of the clause without its ENTRY connections, in those states
   * @param connections what the three connections add
   * @param relative the sum of both, less the least such sum
   */
  public record EntryRow(
      String branches, String pairs, RootSum without, RootSum connections, RootSum relative) {}

  /** Returns a bit loop with a branch of each kind, and one more. */
  public AssemblyAnalysis loop() {
    return analyse(
        library.loop(List.of(ClassicRole.C, ClassicRole.C, ClassicRole.C_PRIME, ClassicRole.C0)));
  }

  public AssemblyAnalysis link() {
    Part from = new Part("from", block(ClassicRole.C), Pose.IDENTITY);
    Part run =
        after(
            "run",
            Chain.repeat(block(ClassicRole.WIRE), WIRES_IN_LINK),
            "a",
            from.port("branch").orElseThrow());
    Part into = after("into", block(ClassicRole.C_PRIME), "branch", run.port("b").orElseThrow());
    return analyse(Assembly.open("link", List.of(from, run, into)));
  }

  /** Returns two linked loops, each with one exit. */
  public AssemblyAnalysis variable() {
    Assembly first =
        library.loop(List.of(ClassicRole.C, ClassicRole.C_PRIME, ClassicRole.C0, ClassicRole.C0));
    Assembly second =
        library.loop(
            List.of(ClassicRole.C_PRIME, ClassicRole.C0, ClassicRole.C0, ClassicRole.C_PRIME));
    Part left = new Part("first", first, Pose.IDENTITY);
    Part run =
        after(
            "run", Chain.repeat(block(ClassicRole.WIRE), WIRES_IN_LINK), "a", left.ports().get(0));
    Part right = after("second", second, second.ports().get(0).name(), run.port("b").orElseThrow());
    return analyse(Assembly.open("variable", List.of(left, run, right)));
  }

  /** Returns the cost of the clause without its ENTRY connections, for each state of its pairs. */
  public Map<String, RootSum> clauseWithoutEntries() {
    Minimum minimum = new JoinedPieces(library).clauseWithoutEntries(cancellation);
    Map<String, RootSum> costs = new LinkedHashMap<>();
    IntStream.range(0, minimum.rowCount())
        .forEach(row -> costs.put(States.word(row, PAIRS), minimum.cost(row)));
    return costs;
  }

  /** Returns a row for each state of the three ENTRY branches. */
  public List<EntryRow> clauseWithEntries() {
    Map<String, RootSum> without = clauseWithoutEntries();
    List<EntryRow> sums = new ArrayList<>();
    for (String branches : without.keySet()) {
      sums.add(
          without.keySet().stream()
              .map(
                  pairs -> {
                    RootSum added = connections(pairs, branches);
                    RootSum own = requireNonNull(without.get(pairs));
                    return new EntryRow(branches, pairs, own, added, own.plus(added));
                  })
              .min(Comparator.comparing(EntryRow::relative))
              .orElseThrow());
    }
    RootSum least = Collections.min(sums.stream().map(EntryRow::relative).toList());
    return sums.stream()
        .map(
            row ->
                new EntryRow(
                    row.branches,
                    row.pairs,
                    row.without,
                    row.connections,
                    row.relative.minus(least)))
        .toList();
  }

  private RootSum connections(String pairs, String branches) {
    return IntStream.range(0, PAIRS)
        .mapToObj(
            i ->
                library.cost(
                    ClassicRole.C, pairs.substring(i, i + 1).repeat(2) + branches.charAt(i)))
        .reduce(RootSum.ZERO, RootSum::plus);
  }

  private Block block(ClassicRole role) {
    return new Block.Single(library.piece(role));
  }

  private static Part after(String name, Block block, String port, Port target) {
    return Part.placed(name, block, block.port(port).orElseThrow(), target.pose());
  }

  private AssemblyAnalysis analyse(Assembly assembly) {
    return AssemblyAnalysis.of(assembly, cancellation);
  }
}
