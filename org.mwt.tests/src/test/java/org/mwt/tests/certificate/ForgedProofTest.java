package org.mwt.tests.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.certificate.Certificate;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.proof.ClassicLibrary;
import org.mwt.engine.proof.ClassicRole;
import org.mwt.tests.cli.Run;
import org.mwt.tests.language.Texts;

/** The certificate of the whole proof. A run of the checker takes seconds, so most are in full. */
class ForgedProofTest {
  private static final String GAP = "0.028650648561";
  @TempDir static Path folder;
  private static Forgery classic;

  @BeforeAll
  static void prove() throws IOException {
    Run.mwt("prove", "-o", folder).expect(0);
    classic = read(folder);
  }

  private static Forgery read(Path from) throws IOException {
    return new Forgery(
        JsonParser.parseString(Files.readString(from.resolve("certificate.json")))
            .getAsJsonObject());
  }

  private static Gadget builtIn(String name) {
    return Texts.builtIn("mwt.classic")
        .entry(name)
        .or(() -> Texts.builtIn("mwt.wires").entry(name))
        .orElseThrow()
        .subject()
        .flatMap(DeclaredValue::gadget)
        .orElseThrow();
  }

  /** Every table in this certificate is true, whether or not the proof holds. */
  private static Forgery certified(Map<ClassicRole, Piece> changed) {
    Map<ClassicRole, PieceAnalysis> pieces = new EnumMap<>(ClassicRole.class);
    for (ClassicRole role : ClassicRole.values()) {
      pieces.put(role, (PieceAnalysis) builtIn(role.pieceName()));
    }
    changed.forEach((role, piece) -> pieces.put(role, PieceAnalysis.of(piece, Cancellation.NEVER)));
    var clause = Optional.of(new ClassicLibrary.Clause(Optional.of(builtIn("clause")), ""));
    var library = new ClassicLibrary("test", List.of(), pieces, Map.of(), clause, Map.of(), false);
    return Forgery.of(
        Certificate.ofProof(library, RootSum.of(new BigDecimal(GAP)), Cancellation.NEVER));
  }

  private static Piece piece(String name) {
    return ((PieceAnalysis) builtIn(name)).piece().withClaims(Claims.NONE);
  }

  @Test
  void theRealCommandPrintsWhatTheManualShows() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command =
        new ProcessBuilder(java, "Check.java", "certificate.json")
            .directory(folder.toFile())
            .redirectErrorStream(true);
    command
        .environment()
        .keySet()
        .removeAll(List.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process = command.start();
    String out =
        new CompiledCheck(0, new String(process.getInputStream().readAllBytes(), UTF_8)).proved();
    assertEquals(0, process.waitFor());
    assertTrue(out.startsWith("PROVED: a gap of " + GAP + "."), out);
    assertTrue(
        Files.readString(Environment.root().resolve("docs/certificate.md")).contains(out), out);
  }

  @Test
  @Tag("full")
  void theGapCannotBeRaisedByOneDigit() {
    classic.plus("/gap", "0.000000000001").check().refused("the gap", "above the lesser margin");
  }

  @Test
  void aProofThatFailsTakesTheOldCertificateAway(@TempDir Path out) throws IOException {
    for (String file : List.of("proof.html", "proof.tex", "certificate.json", "Check.java")) {
      Files.copy(folder.resolve(file), out.resolve(file));
    }
    Run.mwt("prove", "mwt.compact", "-o", out).expect(1);
    assertFalse(Files.exists(out.resolve("certificate.json")));
  }

  @Test
  @Tag("full")
  void aLibraryWithoutAClauseIsToldWhyItHasNoCertificate(@TempDir Path out) throws IOException {
    String text = BuiltIns.module("mwt.classic").orElseThrow().source().text();
    String pieces =
        text.substring(0, text.indexOf("/**\n * The bit loop"))
            .replace("module mwt.classic", "module mine");
    Run run =
        Run.mwt("prove", Files.writeString(out.resolve("mine.mwt"), pieces), "-o", out).expect(0);
    assertTrue(
        run.err().contains("no certificate is written: the library has no clause"), run.err());
    assertTrue(Files.exists(out.resolve("proof.html")));
  }

  @Test
  @Tag("full")
  void aSmallerGapIsTrueUnlessItIsNone() {
    assertTrue(
        classic.with("/gap", "'0.01'").check().proved().startsWith("PROVED: a gap of 0.01."));
    classic.with("/gap", "'0'").check().refused("it must be above 0");
    classic.without("/gap").check().refused("/gap is missing");
  }

  @Test
  @Tag("full")
  void noGadgetMayBeOmittedOrStandInForAnother() {
    String loop = "/gadgets/loop c cPrime c0 c";
    classic.without(loop).check().refused("loop c cPrime c0 c is missing");
    classic
        .with(loop, classic.at("/gadgets/loop c0 c0 c0 c0").toString())
        .check()
        .refused("it has other pieces");
    classic.without("/gadgets/clause").check().refused("clause is missing");
    classic.with("/roles/clause", "'loop c0 c0 c0 c0'").check().refused("three out ports");
    classic.with("/roles/clause", "'loop c c c c0'").check().refused("above the lesser margin");
    classic.without("/neighbours/wire.b extendedWire.a").check().refused("is missing");
    classic.plus("/gadgets/clause/placements/100/at/0", "0.01").check().refused("/gadgets/clause");
    classic.without("/gadgets/clause/rows/LRR").check().refused("8 rows");
  }

  @Test
  @Tag("full")
  void aRoleNeedsAPieceThatFillsIt() {
    classic.without("/roles/thinning").check().refused("/roles/thinning is missing");
    classic.with("/roles/cPrime", "c").check().refused("c lacks the shape of cPrime");
    classic.with("/roles/extendedWire", "c0").check().refused("other terminals");
    classic.with("/roles/extendedWire", "wire").check().refused("miss some long multiples");
  }

  @Test
  @Tag("full")
  void aBiasedLoopIsRefused() {
    Piece c0 = piece("c0");
    Point old = Point.of("164.02", "-48.59");
    List<List<Point>> moved =
        c0.boundaries().stream()
            .map(
                path ->
                    path.stream()
                        .map(p -> p.equals(old) ? Point.of("164.021", "-48.59") : p)
                        .toList())
            .toList();
    certified(Map.of(ClassicRole.C0, new Piece("c0", c0.ports(), moved, Claims.NONE)))
        .check()
        .refused("LL and RR of c0 differ");
  }

  /** The deltas cancel at each joint, so another one keeps the ties and moves only the bounds. */
  @Test
  @Tag("full")
  void aWireThatIsCheapToBreachIsRefused() {
    Forgery shifted = classic.plus("/terminals/small/delta", "-0.06");
    for (String path : shifted.paths("")) {
      if (path.matches(".*/rows/[LR]*")) {
        shifted.at(path).getAsJsonObject().addProperty("low", "0");
        shifted.at(path).getAsJsonObject().addProperty("high", "1000000");
      }
    }
    shifted.check().refused("the wire lemma for wire", "a breach costs only");
  }

  @Test
  @Tag("full")
  void aCagedBranchIsRefused() {
    Piece own = piece("c");
    certified(Map.of(ClassicRole.C, new Piece("caged", own.ports(), own.boundaries(), Claims.NONE)))
        .withBoundary(
            "caged",
            """
            (70.52, -48.59) (78, -73) (92, -96) (108, -120) (125, -145) (147, -165) (175, -172)
            (203, -165) (225, -145) (242, -120) (258, -96) (270, -74)""")
        .check()
        .refused("loop caged caged caged caged", "wire");
  }

  @Test
  @Tag("full")
  void piecesThatCollideOnlyInAMixedLoopAreRefused() {
    StringBuilder spur = new StringBuilder("(238.2976, 37.2632) (238.3, 52) (238.3, 70)");
    for (int y = 95; y <= 395; y += 30) {
      spur.append(" (238.3, ").append(y).append(")");
    }
    classic
        .withBoundary("c", spur.toString())
        .withBoundary("cPrime", spur.toString().replace("(", "(-"))
        .check()
        .refused("/gadgets/loop c c c cPrime");
  }

  /** Its c has other costs than those in its clause, and its clause shows an inner state. */
  @Test
  @Tag("full")
  void anOwnLibraryHasTheGapThatProvePrints(@TempDir Path out) throws IOException {
    String text = BuiltIns.module("mwt.classic").orElseThrow().source().text();
    String own =
        """
        module own
        import mwt.terminals
        import mwt.classic
        %s
          spread <= 0.001
          cost LLL in 0.03 .. 0.031
          cost RRR in 0.059 .. 0.06
        }
        piece cPrime = c mirrored
        assembly clause {
          part all: mwt.classic.clause
          port z = all.c
          port y = all.b
          port x = all.a
          show down = all.alpha.down
        }
        """
            .formatted(
                text.substring(text.indexOf("piece c {"), text.indexOf("  spread"))
                    .replace("225.8314", "225.8315"));
    Run run = Run.mwt("prove", Files.writeString(out.resolve("own.mwt"), own), "-o", out).expect(0);
    assertTrue(run.out().contains("with a gap of 0.028669934."), run.out());
    assertTrue(read(out).check().proved().startsWith("PROVED: a gap of 0.028669933753."));
  }

  /** The clause keeps the built-in c, so two different pieces have that name. */
  @Test
  @Tag("full")
  void aRoleMayHaveItsPortsInAnyOrderAndPlace() {
    Piece c = piece("c").moved(new Pose(Point.of("1.23", "-4"), Heading.SOUTH));
    Piece other =
        new Piece(
            "c",
            List.of(c.ports().get(2), c.ports().get(0), c.ports().get(1)),
            c.boundaries(),
            Claims.NONE);
    Piece wire = piece("wire").moved(new Pose(Point.of("5", "5"), Heading.WEST));
    Forgery own = certified(Map.of(ClassicRole.C, other, ClassicRole.WIRE, wire));
    assertTrue(own.at("/pieces").getAsJsonObject().has("c-2"));
    assertEquals(classic.check().proved(), own.check().proved());
  }
}
