package org.mwt.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mwt.dsl.ide.Completion;
import org.mwt.dsl.ide.Proposal;

class CompletionTest {
  private static final String HOOK =
      Cursor.HEAD
          + "const u = 27.4\nassembly h(n = 2) {\n  part turn: leftBend at (0, 0) heading east\n  %s\n  part run: wire * 3 after turn.b\n}\n";

  private static List<String> labels(String marked) {
    Cursor cursor = Cursor.in(marked);
    return Completion.at(cursor.document(), cursor.offset()).stream()
        .filter(p -> p.kind() != Proposal.Kind.TEMPLATE)
        .map(Proposal::label)
        .toList();
  }

  @Test
  void keywordsFollowTheGrammar() {
    assertEquals(List.of("module"), labels("|"));
    assertEquals(
        Set.of("assembly", "const", "formula", "import", "instance", "piece", "terminal"),
        Set.copyOf(labels("module m\n|")));
    assertEquals(List.of("breach", "boundary"), labels(Cursor.HEAD + "piece p {\n  b|\n}"));
    assertEquals(
        List.of("east", "north", "south", "west"),
        labels(Cursor.HEAD + "piece p { in a: small at (0, 0) heading |"));
    assertEquals(
        List.of("mirrored"), labels(Cursor.HEAD + "piece broken { ( }\npiece p = wire m|"));
    assertEquals(List.of(), labels(Cursor.HEAD + "piece |"));
    assertEquals(List.of(), labels(Cursor.HEAD + "// pi|"));
    assertEquals(List.of(), labels(Cursor.HEAD + "/* pi| */"));
  }

  @Test
  void namesAreOfTheKindThatFits() {
    assertEquals(List.of("mwt.classic", "mwt.compact"), labels(Cursor.HEAD + "import mwt.c|"));
    assertEquals(List.of("small", "large"), labels(Cursor.HEAD + "piece p {\n  in a: |\n}"));
    assertEquals(List.of("leftBend", "rightBend"), labels(Cursor.HEAD + "piece p = bend|"));
    assertEquals(List.of("extendedWire"), labels(HOOK.formatted("part p: ex|")));
    assertEquals(List.of("u", "n"), labels(HOOK.formatted("part p: wire * |")));
  }

  @Test
  void partsPortsAndStatesComeFromTheDeclaration() {
    assertEquals(List.of("turn", "run"), labels(HOOK.formatted("join |")));
    assertEquals(List.of("a", "b"), labels(HOOK.formatted("port x = run.|")));
    assertEquals(
        List.of("b", "branch"),
        labels(
            "module m import mwt.compact\nassembly x {\n part t: leftTap\n part w: sink after t.b|\n}"));
    assertEquals(List.of("RL", "RR"), labels(Cursor.HEAD + "piece p = wire {\n  allow LL, R|\n}"));
  }

  @Test
  void everyTemplateParses() {
    for (String marked :
        List.of("|", Cursor.HEAD + "|", Cursor.HEAD + "piece p {\n|\n}", HOOK.formatted("|"))) {
      Cursor cursor = Cursor.in(marked);
      List<Proposal> templates =
          Completion.at(cursor.document(), cursor.offset()).stream()
              .filter(p -> p.kind() == Proposal.Kind.TEMPLATE)
              .toList();
      assertFalse(templates.isEmpty(), marked);
      templates.forEach(
          template ->
              assertEquals(
                  List.of(),
                  Cursor.in(marked.replace("|", template.plain()))
                      .document()
                      .file()
                      .syntaxErrors()));
    }
  }
}
