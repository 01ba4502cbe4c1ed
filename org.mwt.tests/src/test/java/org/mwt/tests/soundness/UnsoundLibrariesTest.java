package org.mwt.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Run;

/** Libraries that were built to get a wrong threshold or a false proof, on the command line. */
class UnsoundLibrariesTest {
  private static final Path FILES =
      Environment.root().resolve("org.mwt.tests/src/test/resources/soundness");

  @TempDir Path folder;

  private Run mwt(String command) {
    return Run.mwt(
        Stream.of(command.split(" +"))
            .map(word -> word.contains(".") ? FILES.resolve(word) : word)
            .map(word -> word.equals("OUT") ? folder.resolve("out") : word)
            .toArray());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      reduce x.cnf --library 1-spur-threshold-low.mwt -o OUT                 | error[overlap]: the library's pieces do not fit together
      reduce x-and-not-x.cnf --library 1-spur-threshold-high.mwt -o OUT      | error[overlap]: the library's pieces do not fit together
      check 1-spur-assembly.mwt 1-spur-threshold-low.mwt                     | 1-spur-assembly.mwt:8:8: error[overlap]: end (sink) covers tap (leftTap) at (116.9, 14.4)
      check 1-spur-mirrored.mwt 1-spur-threshold-low.mwt                     | 1-spur-mirrored.mwt:8:8: error[overlap]
      reduce x-and-x.cnf --library 2-room-over-base.mwt -o OUT               | 2-room-over-base.mwt:9:3: error[outline]: the tube lies on both sides of the base of port a
      prove 3-builtin-first.mwt                                              | LL and RR of c0 differ by 0.000422447
      prove 3-own-first.mwt                                                  | LL and RR of c0 differ by 0.000422447
      prove 3-role-by-assembly.mwt                                           | The proof fails for roleByAssembly at step 2
      reduce one-clause.cnf --one-in-three --library 3-role-by-assembly.mwt -o OUT | error[terminal-misaligned]: to fill its role, c needs the ports
      prove 4-clause-piece.mwt                                               | in the library's clause, LLL costs 0.121649534, and in the clause of the lemmas 0.030441535
      reduce one-clause.cnf --one-in-three --library 4-clause-piece.mwt -o OUT     | error[claim]: the parts' spreads add up to
      prove 4-clause-imported.mwt                                            | in the library's clause, LLL costs 0.121649534, and in the clause of the lemmas 0.030441535
      prove wrongClause.mwt                                                  | in the library's clause, LLL costs 0.121649534, and in the clause of the lemmas 0.030441535
      reduce one-clause.cnf --one-in-three --library 4-clause-imported.mwt -o OUT  | error[claim]: the parts' spreads add up to
      prove 5-caged-branch.mwt                                               | with a wire at each port, link[4] (wire) covers gadget.piece1 (c)
      reduce two-clauses.cnf --one-in-three --library 5-caged-branch.mwt -o OUT    | error[overlap]
      prove 5-mixed-loop.mwt                                                 | in the loop of c, c, c, cPrime, piece7 (cPrime) covers piece5 (c)
      reduce two-clauses.cnf --one-in-three --library 5-mixed-loop.mwt -o OUT      | error[overlap]: bitLoop of mixedLoop has an error
      check 6-two-ports.mwt                                                  | 6-two-ports.mwt:8:3: error[overlap]: ports a and b are one triangle
      check 6-in-and-out.mwt                                                 | 6-in-and-out.mwt:8:3: error[overlap]: ports a and b are one triangle
      check 7-empty-part.mwt                                                 | 7-empty-part.mwt:11:3: error[terminal-open]: none.b is the end of an empty part
      """)
  void isRefused(String command, String reason) {
    Run run = mwt(command).expect(1);
    assertTrue((run.out() + run.err()).contains(reason), run::toString);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void reduceLaysWhatTheProofHasChecked() {
    JsonObject proof = json(mwt("prove 3-builtin-first.mwt --json").expect(1));
    assertEquals("biased.c0", proof.getAsJsonObject("roles").get("c0").getAsString());
    String reduce = "reduce one-clause.cnf --one-in-three -o OUT --json --library ";
    assertEquals(
        "1411325.715214578",
        json(mwt(reduce + "3-builtin-first.mwt").expect(0)).get("threshold").getAsString());
    assertEquals(
        "1411325.707427075",
        json(mwt(reduce + "classic").expect(0)).get("threshold").getAsString());
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }
}
