package org.mwt.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mwt.engine.Environment;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;
import org.mwt.tests.cli.Run;

class PageFitTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "500000.25 5400000.5|500000.55 5400000.51|500000.54 5400000.75|500000.391234567 5400000.61",
        "-500000.25 -5400000.5|-503000 -5400100|-502900.75 -5402500|-501400 -5401100.25",
        "13.4000001 52.5|13.4003 52.5001|13.4002 52.5004|13.40015 52.50016",
        "0 0|3e-20 1e-21|1e-20 4e-20|1.23456789e-20 1e-20",
        "0 0|3e20 1|1e20 4e20|123456789012345678901 1e20"
      })
  void farPointsAreDrawnOnAnOrdinaryPageAndComeBackExactly(String text)
      throws IOException, InterruptedException {
    Path points = Files.writeString(folder.resolve("points"), text.replace('|', '\n'));
    Path svg = folder.resolve("a.svg");
    Path ipe = folder.resolve("a.ipe");
    Path saved = folder.resolve("saved.ipe");
    Run.mwt("solve", points, "--svg", svg, "--ipe", ipe).expect(0);
    String drawn = Files.readString(svg);
    double greatest =
        Pattern.compile("[ML]([-\\d.]+) ([-\\d.]+)")
            .matcher(drawn)
            .results()
            .mapToDouble(
                at -> Math.hypot(Double.parseDouble(at.group(1)), Double.parseDouble(at.group(2))))
            .max()
            .orElseThrow();
    assertTrue(greatest > 200 && greatest < 900, drawn);
    assertTrue(Files.readString(ipe).matches("(?s).*paper=\"\\d{3} \\d{3}\" origin=\"0 0\".*"));
    Process resave =
        new ProcessBuilder(
                Environment.program("ipetoipe").toString(),
                "-xml",
                ipe.toString(),
                saved.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertEquals(0, resave.waitFor());
    ExactPoints given = PointFile.read(points).points();
    ExactPoints back = PointFile.read(saved).points();
    assertEquals(given.size(), back.size());
    for (int i = 0; i < given.size(); i++) {
      assertEquals(given.x(i), back.x(i));
      assertEquals(given.y(i), back.y(i));
    }
  }
}
