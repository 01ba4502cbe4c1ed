package org.mwt.engine.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;
import org.mwt.engine.io.file.InputException;

class DimacsTest {
  @TempDir Path folder;

  private static Dimacs parse(String text) {
    return Dimacs.parse("f.cnf", text.replace('|', '\n'), Clause.Kind.ANY);
  }

  private static String clauses(Dimacs file) {
    return file.formula().clauses().stream().map(Clause::literals).toList().toString();
  }

  @ParameterizedTest
  @CsvSource({
    "aim-50-1_6-no-1, 50, 80, 239, 1, false",
    "hole6, 42, 133, 294, 0, false",
    "no_simple, 3, 5, 6, 1, false",
    "par8-1-c, 64, 254, 732, 0, true",
    "pret60_75, 60, 160, 480, 1, false",
    "relaxed-header, 1, 3, 3, 0, false",
    "sat2, 2, 3, 6, 0, true",
    "tutorial, 5, 5, 18, 0, true",
    "uf20-010, 20, 91, 273, 0, true"
  })
  void readsPublicFilesAsMeant(
      String name, int variables, int clauses, int literals, int warnings, boolean satisfiable)
      throws IOException {
    Dimacs file = Dimacs.read(Environment.shared("data/cnf/" + name + ".cnf"), Clause.Kind.ANY);
    assertEquals(variables, file.formula().variables());
    assertEquals(clauses, file.formula().clauses().size());
    assertEquals(literals, file.formula().literalCount());
    assertEquals(warnings, file.warnings().size(), file.warnings()::toString);
    if (!name.startsWith("pret")) {
      assertEquals(satisfiable, Sat.solve(file.formula(), List.of()).isPresent());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "p cnf 2 2|1 -2 0 2 0 @ [[1, -2], [2]] @ 0",
        "p cnf 2 1|1 c why|c 2 0|\u22122 0|%|0 @ [[1, -2]] @ 0",
        "p,cnf,2,1|+1;-2;0 @ [[1, -2]] @ 0",
        "p cnf 1 2|1 0|0 @ [[1], []] @ 0",
        "p cnf 1 1|1 0|0 @ [[1]] @ 1",
        "p cnf 0 0 @ [] @ 0",
        "p cnf 2 1|1 2 @ [[1, 2]] @ 1",
        "p cnf 1 3|1 2 0 @ [[1, 2]] @ 2",
        "1 2 0 @ [[1, 2]] @ 1",
        "p cnf 3 3|1 -2 0|2 3|-1 0 @ [[1, -2], [2, 3], [-1]] @ 1",
        "p cnf 3 1|1 -2|3 @ [[1, -2, 3]] @ 1",
        "p cnf 3 2|1 -2|3|0|2 0 @ [[1, -2, 3], [2]] @ 0",
        "1,-2|3 @ [[1, -2], [3]] @ 2",
        "% a|p cnf 2 2|1 0|% b|// c|2.0e+00 0|%|0 @ [[1], [2]] @ 0",
        "cnf = [(1, -2), (3,), []] @ [[1, -2], [3], []] @ 1",
        "[1, -2]|[3] @ [[1, -2], [3]] @ 1",
        "{\"nv\": 3, \"clauses\": [[1, -2, 0], [3, 0]]} @ [[1, -2], [3]] @ 1"
      })
  void readsLooseForms(String text, String clauses, int warnings) {
    assertEquals(clauses, clauses(parse(text)));
    assertEquals(warnings, parse(text).warnings().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "c nothing @ f.cnf: error[syntax]: there is no 'p cnf' line",
        "p wcnf 1 1 @ f.cnf:1: error[syntax]: expected the header",
        "My formula|p cnf 1 1 @ f.cnf:1: error[syntax]: expected the header",
        "p cnf 2 1|1 x 0 @ f.cnf:2: error[syntax]: 'x' is not a literal",
        "p cnf 2 1|1 -0 @ f.cnf:2: error[syntax]: '-0' is not a literal",
        "p cnf 2 1|1.5 0 @ f.cnf:2: error[syntax]: '1.5' is not a literal",
        "p cnf 2 1|99999999999999999999 0 @ f.cnf:2: error[limit]",
        "p cnf 99999999999 1 @ f.cnf:1: error[limit]",
        "p cnf 1 1|1 0|p cnf 1 1 @ f.cnf:3: error[syntax]: a file has one",
        "p cnf 1 2|1 0|% note|-1 0 @ f.cnf:4: error[syntax]: the formula ended"
      })
  void namesFaults(String text, String start) {
    String message =
        String.valueOf(assertThrows(InputException.class, () -> parse(text)).getMessage());
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void writtenCnfHasTheSameModels() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Formula formula = Formulas.random(random, 4, 3, 0, 4);
      Formulas.assertSameTruthTable(formula, parse(Dimacs.content(formula).asString()).formula());
    }
  }

  private Assignment model(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("model"), text.replace('|', '\n'));
    return ModelFile.read(file, Formulas.any("1 2 0 -1 3 0 3 4 0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c hi|s SATISFIABLE|v 1 -2|v 3 -4|v 0",
        "SAT|1 -2 3 -4 0",
        "v 1 3 0",
        "o 5|v -1 2 3 4|o 0|s OPTIMUM FOUND|v 1 -2 3 -4",
        "s OPTIMUM FOUND|v 1010",
        "v x1 -x2 x3 -x4",
        "1 0 1 0",
        "[1, -2, 3, -4]",
        "True|[1, -2,| 3, -4]",
        "Solving...|s SATISFIABLE|v 1 -2 3 -4 0|s SATISFIABLE|v -1 2 3 4 0",
        "Model: 1 -2 3 -4",
        "{1: True, 2: False, 3: True, 4: False}",
        "(True, (None, True, False, True, False))",
        "[True, False, True, False]",
        "x1 = 1|x2 = 0|x3 = 1|x4 = 0",
        "sat|((define-fun x3 () Bool|  true) (define-fun x1 () Bool true))",
        "{\"values\": {\"x1\": true, \"x3\": true}}"
      })
  void readsModels(String text) throws IOException {
    assertEquals("v 1 -2 3 -4 0", model(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "s UNSATISFIABLE @ the solver found no assignment",
        "c empty @ there is no line",
        "v 1 -1 0 @ variable 1 is both true and false",
        "v 1 5 0 @ there is no variable 5",
        "v 1 0 @ variable 3 has no value, and clause 2 any(!x1, x3) needs one",
        "v 1 2 -3 -4 0 @ the assignment violates clause 2 any(!x1, x3) and 1 more"
      })
  void saysWhatIsWrongWithAModel(String text, String start) {
    String reason = assertThrows(InputException.class, () -> model(text)).reason();
    assertTrue(reason.startsWith(start), reason);
  }
}
