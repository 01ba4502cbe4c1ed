package org.mwt.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.formula.Formulas;
import org.mwt.engine.geometry.Point;
import org.mwt.tests.cli.Run;

/** What prove says of a library is true of what reduce does with it. */
class ProofAndReductionTest {
  private static final Formula NESTED = Formulas.one("1 2 3 0 1 3 5 0 3 4 5 0 1 2 5 0");

  @TempDir Path folder;

  private Run prove(String module, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("own.mwt"), module);
    return Run.mwt(Stream.concat(Stream.of("prove", file), Stream.of(options)).toArray());
  }

  @Test
  void aConnectionOfOnesOwnGoesWithTheBuiltInClause() throws IOException {
    String c = new EditedPiece("c").toString().replace("-21.7654", "-21.7684");
    String module = OwnLibrary.module("mwt.classic", c + "piece cPrime = c mirrored\n");
    String out = prove(module, "--json", "-o", folder.resolve("proof")).expect(0).out();
    JsonObject proof = JsonParser.parseString(out).getAsJsonObject();
    assertTrue(out.contains("a 1-in-3 table of its own"), out);
    assertEquals("own.c", proof.getAsJsonObject("roles").get("c").getAsString());
    assertEquals("mwt.classic.clause", proof.getAsJsonObject("roles").get("clause").getAsString());
    for (String file : List.of("proof.html", "proof.tex")) {
      assertTrue(Files.readString(folder.resolve("proof").resolve(file)).contains("own.cPrime"));
    }
    OwnLibrary library = OwnLibrary.check(module, List.of(Formulas.one("1 2 3 0")));
    assertEquals(1, library.assertTheorem().size());
    assertTrue(library.gap(0).compareTo(proof.get("gap").getAsBigDecimal()) >= 0);
  }

  @Test
  void theLayoutMakesRoomForAPieceThatReachesFar() throws IOException {
    EditedPiece bend = new EditedPiece("thickLeftBend");
    Point corner = Collections.max(bend.ring, Comparator.comparingLong(p -> p.x() - p.y()));
    bend.addSpur(
        IntStream.range(0, 12).mapToObj(i -> Curves.ahead(corner, -0.5, 22.0 * i)).toList());
    String module = OwnLibrary.module("mwt.classic", bend.toString());
    assertTrue(prove(module).expect(0).out().contains("thickLeftBend  own.thickLeftBend"));
    assertEquals(List.of(), OwnLibrary.check(module, List.of(NESTED)).errors());
  }

  /** The bend's spur is clear of straight wires, and lies where the link's next bend leads. */
  @Test
  void theProofLaysLinksThatGoAside() throws IOException {
    EditedPiece bend = new EditedPiece("leftBend");
    Point corner = Collections.max(bend.ring, Comparator.comparingLong(p -> p.x() - p.y()));
    bend.addSpur(Curves.arc(corner, Point.of("150", "140"), 3.2, 9));
    String module = OwnLibrary.module("mwt.classic", bend.toString());
    String out = prove(module).expect(1).out();
    assertTrue(out.contains("at step 11") && out.contains("do not fit together"), out);
  }

  @Test
  void theProofSaysWhenReduceWouldNotLayItsPieces() throws IOException {
    String both = OwnLibrary.module("mwt.classic", "import mwt.compact\n");
    assertTrue(prove(both).expect(0).out().contains("lays its compact pieces instead"));
    String classic = BuiltIns.module("mwt.classic").orElseThrow().source().text();
    String pieces = classic.substring(0, classic.indexOf("/**\n * The bit loop"));
    assertTrue(
        prove(pieces.replace("module mwt.classic", "module own"))
            .expect(0)
            .out()
            .contains("has no clause, so mwt reduce cannot lay these pieces"));
  }
}
