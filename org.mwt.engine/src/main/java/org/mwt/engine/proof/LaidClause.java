package org.mwt.engine.proof;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.elimination.Minimum;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.gadget.terminal.TerminalAnalysis;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.ClassicGuarantee;

/** Checks the clause that a reduction lays, and with it all else that the reduction will do. */
record LaidClause(PieceLemmas pieces, Evidence evidence) {
  private static final int ENTRIES = 3;

  /** Returns a bound below the gap of every instance. */
  RootSum gap(ClassicLibrary.Clause declared) {
    evidence.require(
        declared.analysis().isPresent(),
        () -> "the library's clause cannot be laid out: " + declared.fault());
    Gadget gadget = declared.analysis().orElseThrow();
    evidence
        .about(() -> gadget)
        .require(
            gadget.ports().size() == ENTRIES,
            () ->
                "the library's clause has "
                    + gadget.ports().size()
                    + " ports, and must have the three ENTRY branches");
    Optional<String> difference = difference(gadget);
    evidence
        .about(() -> gadget)
        .require(
            difference.isEmpty() || isOneInThree(gadget),
            () ->
                difference.orElseThrow()
                    + "; a clause with a table of its own must cost least in exactly LLR, LRL and RLL");
    Layout layout = AssemblyAnalysis.layoutOf(gadget);
    requireSoundPieces(layout);
    Box box = Layout.box(layout.pieces().stream());
    evidence.note(
        "the clause as laid out has "
            + (difference.isEmpty() ? "the same table" : "a 1-in-3 table of its own")
            + ", with "
            + Decimals.grouped(gadget.pointCount())
            + " points in "
            + Grid.text(box.width())
            + " by "
            + Grid.text(box.height()));
    pieces.laid().requireRoomForWires(evidence, "the clause", AssemblyAnalysis.block(gadget));
    RootSum gap =
        ClassicGuarantee.gap(
            pieces.library().roles(), pieces.laid().contacts, pieces.cancellation());
    evidence.note("loops, links and clauses fit together for every formula, with no spread");
    return gap;
  }

  /** Returns the relative cost of a row of the ports, whatever states are shown beside them. */
  private static RootSum cost(Gadget clause, int row) {
    List<CostTable.Row> rows = clause.table().orElseThrow().rows();
    int shown = rows.size() >> ENTRIES;
    return Collections.min(
        rows.subList(row * shown, (row + 1) * shown).stream()
            .map(CostTable.Row::relative)
            .toList());
  }

  private static boolean isOneInThree(Gadget clause) {
    return IntStream.range(0, 1 << ENTRIES)
        .allMatch(row -> (cost(clause, row).signum() == 0) == (Integer.bitCount(row) == 1));
  }

  /** Names the first row in which the clause is not that of the lemmas. */
  private Optional<String> difference(Gadget clause) {
    JoinedPieces circuit = new JoinedPieces(pieces.library());
    Minimum minimum =
        circuit.minimise(
            circuit.clause(ClassicRole.C).stream().map(JoinedPieces.Pair::entry).toList(),
            pieces.cancellation());
    for (int row = 0; row < minimum.rowCount(); row++) {
      RootSum laidOut = cost(clause, row);
      RootSum proved = minimum.excess(row, minimum.cheapest());
      if (laidOut.compareTo(proved) != 0) {
        return Optional.of(
            "in the library's clause, "
                + States.word(row, ENTRIES)
                + " costs "
                + Evidence.number(laidOut)
                + ", and in the clause of the lemmas "
                + Evidence.number(proved));
      }
    }
    return Optional.empty();
  }

  /** The clause may have pieces and terminals that fill no role, and that no step has seen. */
  private void requireSoundPieces(Layout clause) {
    Set<Terminal> seen = new HashSet<>();
    pieces.library().terminals().forEach(terminal -> seen.add(terminal.terminal()));
    for (PieceAnalysis piece : clause.pieces().stream().map(Placed::piece).distinct().toList()) {
      evidence
          .about(() -> piece)
          .requireNone("the clause's " + piece.name(), piece.findings(), code -> true);
      for (Port port : piece.ports()) {
        if (seen.add(port.terminal())) {
          evidence.requireNone(
              "the clause's terminal " + port.terminal().name(),
              TerminalAnalysis.of(port.terminal(), pieces.cancellation()).findings(),
              code -> true);
        }
      }
    }
  }
}
