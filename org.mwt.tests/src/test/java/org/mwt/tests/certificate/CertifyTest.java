package org.mwt.tests.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.LimitException;
import org.mwt.engine.certificate.Certificate;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.geometry.Point;
import org.mwt.tests.language.Texts;

/** The checker proves the engine's table, digit for digit, for whatever the engine accepts. */
class CertifyTest {
  private static void assertProved(Gadget gadget) {
    List<String> printed =
        Forgery.of(Certificate.ofTable(gadget, Cancellation.NEVER))
            .check()
            .proved()
            .lines()
            .map(line -> line.strip().replaceAll(" +", " "))
            .toList();
    List<String> rows =
        gadget.table().orElseThrow().rows().stream()
            .map(
                row ->
                    (row.state()
                            + " "
                            + row.internal()
                            + " "
                            + row.reduced()
                            + " "
                            + row.relative())
                        .strip())
            .toList();
    assertEquals(rows, printed.subList(2, 2 + rows.size()), gadget.name());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "piece back = leftTap mirrored",
        "terminal huge = small scaled 1000000 { delta 0.12345678905 }\npiece vast = wire scaled 1000000 {\n allow RL\n}",
        """
        assembly closed {
          part start: source at (999999000, -5.01) heading west
          part end: sink after start.b
        }""",
        """
        assembly routed(side = leftTap) {
          part start: side at (0, 0) heading east
          part end: sink at (301.41, 109.6) heading north
          route start.b to end.a
          port a = start.a
          port optional = start.branch?
          port absent = end.branch?
          show last = end.a
        }""",
        """
        piece wire = extendedWire
        assembly namesakes {
          part own: wire
          part other: mwt.wires.wire after own.b
          part wide: thickening after other.b
          port z = wide.b
          port y = own.a
        }"""
      })
  void ownGadgets(String declarations) {
    assertProved(Forgery.last(declarations));
  }

  @Test
  @Tag("full")
  void allBuiltInGadgetsAndExamples() throws IOException {
    List<CheckedFile> files =
        new ArrayList<>(BuiltIns.MODULES.stream().map(Texts::builtIn).toList());
    try (Stream<Path> examples = Files.list(Environment.root().resolve("examples"))) {
      for (Path file : examples.filter(path -> path.toString().endsWith(".mwt")).toList()) {
        files.add(Texts.check(Files.readString(file)));
      }
    }
    List<Gadget> gadgets =
        files.stream()
            .flatMap(file -> file.entries().stream())
            .flatMap(entry -> entry.subject().flatMap(DeclaredValue::gadget).stream())
            .toList();
    assertTrue(gadgets.size() > 40, () -> "only " + gadgets.size());
    gadgets.forEach(CertifyTest::assertProved);
  }

  /** A point is moved, or a spur grown from one, inward or outward. */
  @Test
  void piecesThatNobodyDesigned() {
    Random random = new Random(12);
    List<PieceAnalysis> library =
        Texts.libraryPieces().stream().filter(piece -> piece.pointCount() < 60).toList();
    for (int accepted = 0; accepted < Environment.cases(4, 300); ) {
      Piece piece = library.get(random.nextInt(library.size())).piece();
      Point old = piece.points().get(random.nextInt(piece.points().size()));
      Point near =
          old.plus(new Point(random.nextInt(-30_000, 30_000), random.nextInt(-30_000, 30_000)));
      List<List<Point>> boundaries = new ArrayList<>(piece.boundaries());
      if (accepted % 2 == 0) {
        boundaries.add(List.of(old, near, old));
      } else {
        boundaries.replaceAll(
            path -> path.stream().map(point -> point.equals(old) ? near : point).toList());
      }
      PieceAnalysis mutant =
          PieceAnalysis.of(
              new Piece("mutant", piece.ports(), boundaries, Claims.NONE), Cancellation.NEVER);
      if (mutant.valid()) {
        assertProved(mutant);
        accepted++;
      }
    }
  }

  @Test
  void whatTheCheckerWouldTakeTooLongForIsRefused() {
    Gadget run =
        Forgery.last(
            "assembly run {\n part all: wire * 20001\n port a = all.a\n port b = all.b\n}");
    assertEquals(
        "run has 20,001 pieces, and a certificate allows 20,000; certify smaller parts",
        assertThrows(LimitException.class, () -> Certificate.ofTable(run, Cancellation.NEVER))
            .reason());
    Gadget tube =
        Texts.check(Texts.tube(60))
            .entries()
            .get(0)
            .subject()
            .flatMap(DeclaredValue::gadget)
            .orElseThrow();
    assertTrue(
        assertThrows(LimitException.class, () -> Certificate.ofTable(tube, Cancellation.NEVER))
            .reason()
            .contains("steps of the cubic program"));
  }
}
