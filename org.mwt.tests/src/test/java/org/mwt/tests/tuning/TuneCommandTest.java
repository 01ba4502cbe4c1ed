package org.mwt.tests.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.cli.Run.mwt;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.tuning.Offer;
import org.mwt.dsl.tuning.Tuned;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.engine.Cancellation;
import org.mwt.engine.finding.Finding;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.Outcome;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;
import org.mwt.engine.tuning.Tuner;
import org.mwt.tests.cli.Run;

class TuneCommandTest {
  private static final String HEAD =
      """
      module demo // mine

      import mwt.terminals

      /** Negates. */
      piece flip {
        in  a: small at (0, 0) heading east
        out b: small at (109.6, 0) heading east // the way out""";
  private static final String TAIL =
      """

        // what it must do
        allow LR, RL
        spread <= 0.00000001
        breach >= 0.12
      }
      """;

  @TempDir private Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("in.mwt"), text);
  }

  private Path out() {
    return folder.resolve("out.mwt");
  }

  @Test
  void findsBoundariesAndChangesNothingElse() throws IOException {
    Path in =
        Files.write(
            folder.resolve("in.mwt"),
            ("\uFEFF" + HEAD + TAIL).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16LE));
    JsonObject report =
        JsonParser.parseString(mwt("tune", in, "flip", "-o", out(), "--json").expect(0).out())
            .getAsJsonObject();
    assertTrue(report.get("accepted").getAsBoolean());
    assertTrue(report.get("margin").getAsDouble() >= 0.12);
    mwt("check", out()).expect(0);
    String text = Files.readString(out(), StandardCharsets.UTF_16LE);
    assertEquals(
        ("\uFEFF" + HEAD + TAIL).replace("\n", "\r\n"),
        text.replaceAll("\r\n  boundary(\r\n    \\(.*\\))+", ""));
  }

  @Test
  void repairsAMovedPointInPlace() throws IOException {
    String library = new Workspace().modules().module("mwt.compact").orElseThrow().source().text();
    String spoilt = library.replace("(63.3191, 8.4002)", "(63.3191, 8.70021) /* moved */");
    Path in = write(spoilt);
    mwt("check", in).expect(1);
    mwt("tune", in, "oneOfThree", "-o", in).expect(0);
    mwt("check", in).expect(0);
    String point = "\\(-?[\\d.]+, -?[\\d.]+\\)";
    assertEquals(spoilt.replaceAll(point, "P"), Files.readString(in).replaceAll(point, "P"));
  }

  @ParameterizedTest
  @CsvSource({"wire, 3", "leftBend, 10", "inverter, 8", "leftTap, 2", "c, 9", "crossing, 10"})
  void repairsMoveLittle(String name, int point) {
    Piece piece = Library.pieces().get(name);
    Piece spoilt = Library.nudged(piece, piece.points().get(point), new Random(1));
    assertTrue(Library.farthestMove(spoilt, repaired(spoilt)) < 0.5);
  }

  private static Piece repaired(Piece spoilt) {
    assertTrue(Finding.anyError(PieceAnalysis.of(spoilt, Cancellation.NEVER).findings()));
    Outcome outcome =
        Tuner.tune(
            spoilt,
            ShapeConstraints.NONE,
            new SearchBudget(Goal.FIRST, 1, 1, 1),
            Cancellation.NEVER,
            progress -> {});
    Piece repaired = assertInstanceOf(Outcome.Found.class, outcome).attempt().piece();
    assertEquals(spoilt.points().size(), repaired.points().size());
    return repaired;
  }

  /** In the first, the spread hangs on one point alone; in the second, rivals are very close. */
  @ParameterizedTest
  @CsvSource({"source, -19.9818, 7.4784", "anyOfThreeInRow, 100.328, 19.8949"})
  void aHardRoundingDoesNotEndARepair(String name, String x, String y) {
    Piece spoilt = Library.nudged(Library.pieces().get(name), Point.of(x, y), new Random(5));
    assertTrue(Library.farthestMove(spoilt, repaired(spoilt)) < 1);
  }

  @Test
  void aPieceThatHoldsIsWrittenAsItIs() throws IOException {
    assertTrue(
        mwt("tune", "mwt.wires", "leftBend", "-o", out())
            .expect(0)
            .err()
            .contains("holds as it is"));
    assertEquals(
        new Workspace().modules().module("mwt.wires").orElseThrow().source().text(),
        Files.readString(out()));
  }

  @Test
  void replacedBoundariesKeepTheirComments() throws IOException {
    String old =
        "\n  boundary (1, 2) // one\n (3, /* two */ 4)\n  // three\n  boundary (5, 6) // four\n  boundary (7, 8) boundary (9, 9)\n  boundary (0, 1)";
    mwt("tune", write(HEAD + old + TAIL), "flip", "-o", out()).expect(0);
    mwt("check", out()).expect(0);
    assertEquals(
        List.of(
            "// mine",
            "// the way out",
            "// one",
            "/* two */",
            "// three",
            "// four",
            "// what it must do"),
        Pattern.compile("//.*|/\\* .*?\\*/")
            .matcher(Files.readString(out()))
            .results()
            .map(result -> result.group())
            .toList());
  }

  @Test
  void scaledCopiesStayOnTheGrid() throws IOException {
    String wire = (HEAD + TAIL).replace("allow LR, RL\n  spread <= 0.00000001", "allow LL, RR");
    mwt("tune", write(wire + "piece thick = flip scaled 4.3\n"), "flip", "-o", out()).expect(0);
    mwt("check", out()).expect(0);
  }

  @Test
  void aMissIsReportedAndNotWritten() throws IOException {
    Path in = write((HEAD + TAIL).replace("109.6", "54.8"));
    Path attempt = folder.resolve("attempt.mwt");
    Run run =
        mwt(
                "tune",
                in,
                "flip",
                "-o",
                out(),
                "--restarts",
                1,
                "--box",
                "0,-11.3,54.8,11.2",
                "--pin",
                "27.4,4",
                "--attempt",
                attempt)
            .expect(1);
    assertTrue(
        run.err().contains("error[")
            && run.err().contains("found no boundaries for flip after 1 restart"),
        run.err());
    assertFalse(Files.exists(out()));
    assertTrue(Files.readString(attempt).contains("(27.4, 4)"));
    assertTrue(
        mwt("tune", in, "flip", "-o", out(), "--time-limit", 0)
            .expect(1)
            .err()
            .contains("stopped"));
    assertFalse(Files.exists(out()));
  }

  @Test
  void anImpossibleClaimIsRefusedWhereItStands() throws IOException {
    Path in = write(HEAD + TAIL.replace("0.12", "0.13"));
    String err = mwt("tune", in, "flip", "-o", out()).expect(1).err();
    assertTrue(
        err.startsWith(in + ":12:")
            && err.contains("error[breach]")
            && err.contains("at most 0.1255932"),
        err);
    assertFalse(Files.exists(out()));
  }

  @Test
  void wrongUseIsExplained() throws IOException {
    Path in = write(HEAD + TAIL);
    assertTrue(mwt("tune", in, "flop", "-o", out()).expect(1).err().contains("did you mean flip?"));
    assertTrue(
        mwt("tune", "mwt.compact", "sink", "-o", out()).expect(1).err().contains("tune source"));
    assertTrue(mwt("tune", in, "flip", "-o", folder).expect(2).err().contains("folder"));
    for (List<String> option :
        List.of(
            List.of("--pin", "1,2,3"),
            List.of("--box", "a,b,c,d"),
            List.of("--restarts", "0"),
            List.of("--threads", "0"),
            List.of("--attempt", in.toString()))) {
      assertTrue(
          mwt("tune", in, "flip", "-o", out(), option.get(0), option.get(1))
              .expect(2)
              .err()
              .startsWith(option.get(0)));
    }
  }

  @Test
  void quickFixesFindAndThenRepair() {
    Workspace workspace = new Workspace();
    SourceText source = SourceText.of("demo.mwt", HEAD + TAIL);
    String found = fix(workspace, source, List.of("Find boundaries"));
    fix(
        workspace,
        source.withText(found.replace("(6.2, -8.2)", "(6.2, -8.5)")),
        List.of("Repair piece", "Find boundaries"));
  }

  /** Applies the first fix of the first problem. */
  private static String fix(Workspace workspace, SourceText source, List<String> titles) {
    workspace.put(source);
    CheckedFile checked = workspace.check(source.name(), Cancellation.NEVER);
    List<Offer> offers = Offer.forProblem(checked, checked.problems().get(0));
    assertEquals(titles, offers.stream().map(Offer::title).toList());
    Tuned tuned = offers.get(0).run(workspace, source.name(), Cancellation.NEVER, progress -> {});
    assertEquals(List.of(source), workspace.sources());
    workspace.put(source.withText(tuned.text()));
    assertEquals(List.of(), workspace.check(source.name(), Cancellation.NEVER).problems());
    return tuned.text();
  }
}
