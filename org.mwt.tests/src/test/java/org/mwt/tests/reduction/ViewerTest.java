package org.mwt.tests.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.tests.cli.Program;
import org.mwt.tests.cli.Run;

class ViewerTest {
  /** Finds a clause, then counts the ends of lines in the overview that meet no other line. */
  private static final String READER =
      """
      <script>
      const search = document.getElementById("find");
      search.value = "C1";
      search.dispatchEvent(new Event("change"));
      const pixels = pen.getImageData(0, 0, canvas.width, canvas.height).data;
      const red = pixels.some((value, i) => i % 4 === 0 && value > 200 && pixels[i + 1] < 40 && pixels[i + 3] > 0);
      const ends = new Map();
      units.flatMap(unit => unit.spine).map(point => point.map(value => Math.round(100 * value)).join())
          .forEach(key => ends.set(key, (ends.get(key) || 0) + 1));
      const loose = [...ends.values()].filter(count => count === 1).length;
      const long = units.filter(unit => unit.count > 4).length;
      const status = document.getElementById("status").textContent;
      document.body.textContent = `SEEN ${status}; marked ${red}; long wires ${long > 0}; ${loose} loose ends`;
      </script>
      """;

  @Test
  void findsAClauseAndDrawsUnbrokenLines(@TempDir Path scratch) throws Exception {
    Path library =
        Files.writeString(
            scratch.resolve("own.mwt"),
            "module own\nimport mwt.compact\nimport mwt.wires\npiece wire = mwt.wires.wire\n");
    Path page =
        Folder.reduce(Folder.PAPER, scratch.resolve("f"), "--library", library)
            .path()
            .resolve("instance.html");
    Files.writeString(page, Files.readString(page).replace("</body>", READER + "</body>"));
    Run run = Program.browse(page, scratch.resolve("profile"));
    assertEquals(
        "clause 1 any(x1, !x3, x5); marked true; long wires true; 2 loose ends",
        run.out().replaceFirst("(?s).*<body>SEEN ([^<\n]*).*", "$1"),
        run.err());
  }
}
