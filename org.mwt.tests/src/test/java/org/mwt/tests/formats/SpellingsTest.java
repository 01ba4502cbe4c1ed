package org.mwt.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mwt.engine.Environment;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.tests.cli.Run;

/** Five points and their triangulation, as many programs and people write them. */
class SpellingsTest {
  private static final Path CASES =
      Environment.root().resolve("org.mwt.tests/src/test/resources/formats");
  private static final List<String> POINTS =
      List.of("1.5 2.25", "30.5 -4.75", "12.25 40.5", "7.75 9.5", "20.5 18.25");
  private static final int[][] EDGES = {
    {0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 4}, {2, 3}, {2, 4}, {3, 4}
  };
  private static final int[][] TRIANGLES = {{0, 1, 4}, {0, 3, 2}, {0, 4, 3}, {1, 2, 4}, {2, 3, 4}};

  @TempDir private static Path folder;
  private static Path clean;
  private static String free;
  private static String forced;

  record Case(List<String> options, String outcome, String remark, String text) {}

  @BeforeAll
  static void solveTheCleanFile() throws IOException {
    clean = Files.write(folder.resolve("clean"), POINTS);
    free = weight(Run.mwt("solve", clean));
    forced =
        weight(Run.mwt("solve", clean, "--force", Files.writeString(folder.resolve("f"), "1 3")));
    assertNotEquals(free, forced);
  }

  private static String weight(Run run) {
    return run.expect(0)
        .out()
        .lines()
        .filter(line -> line.startsWith("weight"))
        .findAny()
        .orElseThrow();
  }

  static List<Case> points() throws IOException {
    return cases("points.cases");
  }

  static List<Case> edges() throws IOException {
    return cases("edges.cases");
  }

  private static List<Case> cases(String name) throws IOException {
    List<Case> cases = new ArrayList<>();
    String[] blocks = Files.readString(CASES.resolve(name)).split("(?m)^===");
    for (String block : Arrays.asList(blocks).subList(1, blocks.length)) {
      String[] head = block.lines().findFirst().orElseThrow().split("\\|", 3);
      StringBuilder text = new StringBuilder();
      for (String line : block.lines().skip(1).toList()) {
        for (Map<String, Object> values : rows(line, name.startsWith("points"))) {
          String row = line.replace("\\t", "\t");
          for (Map.Entry<String, Object> value : values.entrySet()) {
            row = row.replace("$" + value.getKey(), value.getValue().toString());
          }
          text.append(row).append('\n');
        }
      }
      List<String> options = head[0].isBlank() ? List.of() : List.of(head[0].strip().split(" "));
      cases.add(new Case(options, head[1].strip(), head[2].strip(), text.toString()));
    }
    return cases;
  }

  private static List<Map<String, Object>> rows(String line, boolean points) {
    if (!line.contains("$")) {
      return List.of(Map.of());
    }
    List<Map<String, Object>> rows = new ArrayList<>();
    boolean triangles = line.matches(".*\\$[aA].*");
    for (int r = 0; r < (points || triangles ? 5 : EDGES.length); r++) {
      if (points) {
        String[] p = POINTS.get(r).split(" ");
        String[] c = POINTS.get(r).replace('.', ',').split(" ");
        rows.add(
            Map.of(
                "x",
                p[0],
                "y",
                p[1],
                ",x",
                c[0],
                ",y",
                c[1],
                "i",
                r,
                "n",
                r + 1,
                "a",
                (char) ('A' + r),
                "z",
                r * r + ".5"));
      } else if (triangles) {
        int[] t = TRIANGLES[r];
        rows.add(
            Map.of(
                "a", t[0], "b", t[1], "c", t[2], "A", t[0] + 1, "B", t[1] + 1, "C", t[2] + 1, "r",
                r, "R", r + 1));
      } else {
        int[] e = EDGES[r];
        rows.add(
            Map.of(
                "i",
                e[0],
                "j",
                e[1],
                "I",
                e[0] + 1,
                "J",
                e[1] + 1,
                "r",
                r,
                "R",
                r + 1,
                "p",
                POINTS.get(e[0]),
                "q",
                POINTS.get(e[1]),
                "w",
                r + ".25"));
      }
    }
    return rows;
  }

  private static void check(Case each, Object... command) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), each.text());
    Run run =
        Run.mwt(
            Stream.of(List.of(command), List.of(file), each.options())
                .flatMap(List::stream)
                .toArray());
    String story = each.text() + run;
    assertEquals(each.outcome().equals("refused") ? 1 : 0, run.exit(), story);
    assertTrue(Pattern.compile(each.remark()).matcher(run.err()).find(), story);
    switch (each.outcome()) {
      case "same" -> assertEquals(free, weight(run), story);
      case "forced" -> assertEquals(forced, weight(run), story);
      case "refused" -> run.expect(1);
      default ->
          assertTrue(run.out().contains("points: " + each.outcome().split(" ")[0] + "\n"), story);
    }
  }

  @ParameterizedTest
  @MethodSource("points")
  void readsPoints(Case each) throws IOException {
    check(each, "solve");
  }

  @ParameterizedTest
  @MethodSource("edges")
  void readsEdges(Case each) throws IOException {
    check(each, "verify", clean);
  }

  private static String outcome(String text, ExactPoints known) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), text);
    try {
      if (known != null) {
        return Arrays.toString(EdgeFile.read(file, known).edges());
      }
      ExactPoints points = PointFile.read(file).points();
      return Stream.iterate(0, i -> i + 1)
          .limit(points.size())
          .map(i -> points.x(i) + " " + points.y(i))
          .toList()
          .toString();
    } catch (InputException refusal) {
      return refusal.getMessage();
    }
  }

  @Test
  void lineEndsDoNotMatterAndDamageNeverCrashes() throws IOException {
    Random random = new Random(1);
    String noise = "0.,;-e\n \"'(){}[]<>#:=x|\t";
    for (ExactPoints known : Arrays.asList(null, PointFile.read(clean).points())) {
      for (Case each : known == null ? points() : edges()) {
        String text = each.text();
        assertEquals(
            outcome(text, known), outcome("\uFEFF" + text.replace("\n", "\r\n"), known), text);
        for (int i = 0; i < Environment.cases(20, 1000); i++) {
          int at = random.nextInt(text.length());
          String rest = i % 4 == 0 ? "" : text.substring(at + random.nextInt(2));
          String damaged =
              text.substring(0, at) + noise.charAt(random.nextInt(noise.length())) + rest;
          try {
            outcome(damaged, known);
          } catch (RuntimeException crash) {
            throw new AssertionError(damaged, crash);
          }
        }
      }
    }
  }
}
