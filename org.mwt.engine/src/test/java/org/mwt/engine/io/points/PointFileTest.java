package org.mwt.engine.io.points;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mwt.engine.Environment;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.number.ExactPoints;

class PointFileTest {
  private static final String POINTS = "0.1 0; 250 -3; 7 0.004";

  @TempDir private Path folder;

  /** The name has no extension: the content alone tells the format. */
  private PointFile read(byte[] bytes) throws IOException {
    return PointFile.read(Files.write(folder.resolve("points"), bytes));
  }

  private PointFile read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String text(ExactPoints points) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> plain(points.x(i)) + " " + plain(points.y(i)))
        .collect(Collectors.joining("; "));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  static List<String> formats() {
    return List.of(
        "0.1 0\n2.5e2 -3\n+7. 4E-3\n",
        "# a comment\n\n  .1\t0 # another\n250 \u22123\n7 0.004",
        "3\n0.1 0\n250 -3\n7 0.004\n",
        "Run 3 of 12\n\nx,y\n0.1,0\n250,-3\n7,0.004\n,\n",
        "name;Y;X\n\"a;b\";0;0,1\nc;-3;250\nd;0,004;7\n",
        "a 0.1 0\nb 250 -3\nc 7 0.004\n",
        "NAME : t\nDIMENSION: 3\nNODE_COORD_SECTION\n1 0.1 0\n2 2.5e+02 -3\n3 7 0.004\nEOF\n",
        "# Triangle\n3 2 1 1\n1 0.1 0 9.5 1\n2 250 -3 9.5 1\n3 7 0.004 9.5 0\n",
        "3 2 0 0\n0 0.1 0\n1 250 -3\n2 7 0.004\n1 0\n0 0 1\n0\n",
        "{\"uid\": \"t\",\n\"points_x\": [0.1, 250, 7],\n\"points_y\": [0, -3, 4e-3]}\n",
        "{\"points\": [{\"i\": 0, \"x\": 0.1, \"y\": 0},\n{\"x\": 250, \"y\": -3}, [7, 0.004]]}",
        "MULTIPOINT ((0.1 0),\n(250 -3), (7 0.004))\n",
        "SRID=4326;GeometryCollection(Point Z (0.1 0 5), LineString(250 -3, 7 0.004))",
        "POLYGON ((0.1 0, 250 -3, 7 0.004, 0.10 0))",
        """
        <?xml version="1.0"?>
        <!DOCTYPE ipe SYSTEM "ipe.dtd">
        <ipe version="70218"><page>
        <use name="mark/disk(sx)" pos="0.1 0"/>
        <path>0 0 m 1 1 l</path>
        <group matrix="0 1 -1 0 0 0"><use matrix="1 0 0 1 -4 0" name="mark/box(sx)" pos="1 -250"/></group>
        <use name="mark/cross(sx)" pos="7 0.004"/>
        </page></ipe>
        """);
  }

  @ParameterizedTest
  @MethodSource("formats")
  void readsEachFormatHoweverItWasSaved(String text) throws IOException {
    assertEquals(POINTS, text(read(text).points()));
    assertEquals(POINTS, text(read("\uFEFF" + text.replace("\n", "\r\n")).points()));
    assertEquals(POINTS, text(read(text.replace('\n', '\r')).points()));
    assertEquals(POINTS, text(read(text.getBytes(StandardCharsets.UTF_16)).points()));
    assertEquals(POINTS, text(read(text.getBytes(StandardCharsets.UTF_16LE)).points()));
    Path packed = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(POINTS, text(PointFile.read(packed).points()));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void keepsDigitsThatADoubleWouldLose(String text) throws IOException {
    String precise = "-3.00000000000000000000000000000007";
    String changed = text.contains(";-3;") ? precise.replace('.', ',') : precise;
    String source =
        text.contains("<ipe")
            ? text.replace("1 -4 0", "1 " + precise.replace("-3", "-4") + " 0")
            : text.replaceFirst("[-\u2212]3", changed);
    assertEquals(POINTS.replace("-3", precise), text(read(source).points()));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void damageNeverCrashesAReader(String text) throws IOException {
    Random random = new Random(text.length());
    String noise = "0.,;-e\n \"(){}[]<>#:x";
    int refused = 0;
    for (int at = 0; at < text.length(); at++) {
      String head = text.substring(0, at);
      char wrong = noise.charAt(random.nextInt(noise.length()));
      for (String damaged : List.of(head, head + wrong + text.substring(at + 1))) {
        try {
          read(damaged);
        } catch (InputException e) {
          assertTrue(e.getMessage().matches("(?s).*points:\\d+: error\\[.*"), e.getMessage());
          refused++;
        }
      }
    }
    assertTrue(refused > text.length() / 4, "only " + refused + " were refused");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 0~1 NaN~2 2~                                   | 2 | 'NaN' is not a finite
          NaN NaN~1 1~                                     | 1 | 'NaN' is not a finite
          0,0~1,-inf~                                      | 2 | '-inf' is not a finite
          0 0~1 1 1~2 2~                                   | 2 | has 3 fields
          0 0~~1 1~2                                       | 4 | may be cut off
          x,y~0,0~,1~                                      | 3 | a coordinate is missing
          4~0 0~1 1~                                       | 1 | may be cut off
          5 1 2~6 3 4~                                     | 1 | there are 3 columns
          id,x,y~a,1,2~b,3,4~Total,4,6~                    | 4 | 'Total' seems not to be a point
          id,x,y~a,#N/A,2~b,3,4~                           | 2 | '#N/A' is not a finite
          `\033[32m0 0~1 1~`                                 | 1 | colour codes
          x;y~1,234;5~                                     | 2 | a thousands separator
          0 0~1 1e99999~                                   | 2 | places from the decimal point
          1e-100 0~1e100 1~                                | 2 | span more than 150
          DIMENSION: 3~NODE_COORD_SECTION~1 0 0~2 1 1~     | 4 | may be cut off
          NAME: t~EDGE_WEIGHT_SECTION~                     | 2 | without a NODE_COORD_SECTION
          3 2 0 0~1 0 0~2 1 1~                             | 3 | cut off after 2 of 3 vertices
          2 2 0 0~1 0 0~2 1 1~1 0~1 1 3~0~                 | 5 | no vertex '3'
          {"points_x": [1, 2],~"points_y": [1,             | 2 | cut off
          {"points_x": [1, 2],~"points_y": [1]}            | 2 | 2 values of x, but 1 of y
          {"points_x": [1],~"points_y": ["NaN"]}           | 2 | 'NaN' is not a finite
          An export~{"points_x": [1], "points_y": [1]}     | 2 | JSON begins here
          MULTIPOINT (0 0,~1 1                             | 2 | cut off
          POLYGON ((0 0, 1 0,~1 1))                        | 2 | must end at its first point
          <ipe>~<page>~<use name="mark/x" pos="1 nan"/>    | 3 | 'nan' is not a finite
          <ipe>~<page>                                     | 2 | cut off
          <svg/>                                           | 1 | not an Ipe drawing
          """)
  void namesTheLineAndTheCause(String text, int line, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(text.replace('~', '\n'))).getMessage();
    assertTrue(message.contains("points:" + line + ": error[") && message.contains(cause), message);
  }

  @Test
  void readsEdgesAndAreas() throws IOException {
    PointFile wkt = read("POLYGON ((0 0, 9 0, 0 9, 0 0))\nLINESTRING (1 1, 2 2)");
    assertArrayEquals(new int[] {0, 1, 1, 2, 2, 0}, wkt.outline());
    assertArrayEquals(new int[] {3, 4}, wkt.forced());
    PointFile json =
        read(
            """
            {"points_x": [0, 9, 0, 1], "points_y": [0, 0, 9, 1],
             "region_boundary": [0, 1, 2], "additional_constraints": [[3, 0]]}
            """);
    assertArrayEquals(wkt.outline(), json.outline());
    assertArrayEquals(new int[] {3, 0}, json.forced());
  }

  @Test
  void aPolyFileMayLeaveItsVerticesToANodeFile() throws IOException {
    Files.writeString(folder.resolve("a.node"), "3 2 0 0\n1 0.1 0\n2 250 -3\n3 7 0.004\n");
    PointFile poly =
        PointFile.read(Files.writeString(folder.resolve("a.poly"), "0 2 0 0\n1 0\n1 3 1\n0\n"));
    assertEquals(POINTS, text(poly.points()));
    assertArrayEquals(new int[] {2, 0}, poly.forced());
  }

  @ParameterizedTest
  @CsvSource({
    "A.poly, 29, 29",
    "box.poly, 8, 5",
    "ell.node, 21, 0",
    "spiral.node, 15, 0",
    "random_instance_110_15_3.json, 15, 0",
    "test_instance_1.json, 6, 0",
    "directional_filter_test1.ipe, 11, 0",
    "spiral-tree-obstacle-points.ipe, 6, 0"
  })
  void readsPublicSamples(String name, int points, int segments) throws IOException {
    PointFile file = PointFile.read(Environment.shared("data/formats/" + name));
    assertEquals(points, file.points().size());
    assertEquals(2 * segments, file.forced().length);
    assertEquals(List.of(), file.warnings());
  }

  @Test
  void readsEdgeFiles() throws IOException {
    Path file = folder.resolve("edges");
    ExactPoints three = read("0 0\n1 0\n0 1").points();
    for (String text :
        List.of("0 1\n2 0\n", "i,j\r\n0,1\r\n2,0", "{\"edges\": [[0, 1], [2, 0]]}")) {
      assertArrayEquals(
          new int[] {0, 1, 2, 0}, EdgeFile.read(Files.writeString(file, text), three).edges());
    }
    for (String row : List.of("1 3", "1", "1 -2", "1 0.5", "0 1 2")) {
      Files.writeString(file, "0 1\n" + row + "\n");
      String message =
          assertThrows(InputException.class, () -> EdgeFile.read(file, three)).getMessage();
      assertTrue(message.contains("edges:2: error[syntax]"), message);
    }
  }
}
