package org.mwt.tests.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.route.WireKit;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.CostTable;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.tests.language.Texts;

/** Checks assemblies that are written against the whole built-in library. */
final class Gadgets {
  static final String HEAD =
      "module test\nimport mwt.terminals\nimport mwt.wires\nimport mwt.classic\nimport mwt.compact\n";

  private static final CheckedFile WIRES = Texts.builtIn("mwt.wires");
  private static final List<CheckedFile> LIBRARY =
      List.of(WIRES, Texts.builtIn("mwt.classic"), Texts.builtIn("mwt.compact"));

  private Gadgets() {}

  /** Returns the last of some declarations, which must have no findings. */
  static AssemblyAnalysis assembly(String declarations) {
    CheckedFile checked = Texts.check(HEAD + declarations);
    assertEquals(List.of(), checked.problems());
    return (AssemblyAnalysis) gadget(checked.entries().get(checked.entries().size() - 1));
  }

  static Gadget builtIn(String name) {
    return gadget(
        LIBRARY.stream().flatMap(module -> module.entry(name).stream()).findFirst().orElseThrow());
  }

  static PieceAnalysis piece(String name) {
    return (PieceAnalysis) builtIn(name);
  }

  static Block block(String name) {
    return AssemblyAnalysis.block(builtIn(name));
  }

  static WireKit kit() {
    return new WireKit(piece("wire"), piece("extendedWire"), piece("leftBend"), piece("rightBend"));
  }

  static Gadget gadget(CheckedDeclaration entry) {
    return entry.subject().flatMap(DeclaredValue::gadget).orElseThrow();
  }

  /** Returns each row's relative cost, to nine decimals. */
  static Map<String, String> costs(Gadget gadget) {
    return gadget.table().orElseThrow().rows().stream()
        .collect(Collectors.toMap(CostTable.Row::state, row -> row.relative().toString()));
  }

  /** Counts the pieces of each name. */
  static Map<String, Long> census(AssemblyAnalysis analysis) {
    return analysis.layout().orElseThrow().pieces().stream()
        .collect(Collectors.groupingBy(placed -> placed.piece().name(), Collectors.counting()));
  }
}
