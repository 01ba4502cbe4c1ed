package org.mwt.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  /** Plays the reader, and leaves what it sees in the page. */
  private static final String READER =
      """
      <script>
      const section = document.getElementById("m.p");
      const panels = [...section.querySelectorAll(".panel")];
      const rows = section.querySelectorAll("tbody tr");
      const shown = () => panels.filter(p => p.getBoundingClientRect().width > 100)
          .map(p => [...p.querySelectorAll("text")].map(t => t.textContent).join(" ")).join(" and ");
      const seen = [shown()];
      rows[1].click();
      seen.push(shown());
      rows[1].dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowDown"}));
      seen.push(shown());
      rows[2].click();
      seen.push(shown());
      seen.push([...document.querySelectorAll("nav a")].filter(a => document.getElementById(a.hash.slice(1))).length + " links");
      seen.push(document.querySelectorAll("[src], link:not([href^='data:']), b").length + " foreign");
      seen.push(section.querySelector("p").textContent.length + " letters");
      document.body.textContent = "SEEN " + seen.join("; ");
      </script>
      """;

  @Test
  void pickingARowShowsItsTriangulation(@TempDir Path folder) throws Exception {

    String doc = "<b>bold</b> & </section><script src=\"x.js\"></script>";
    Path source =
        Files.writeString(
            folder.resolve("m.mwt"),
            "module m\nimport mwt.wires\n/** " + doc + " */\npiece p = leftBend\npiece q = wire\n");
    Run.mwt("build", source, "--no-imports", "-o", folder).expect(0);
    Path page = folder.resolve("index.html");
    Files.writeString(page, Files.readString(page).replace("</body>", READER + "</body>"));
    Run run = Program.browse(page, folder.resolve("profile"));
    String seen = run.out().replaceFirst("(?s).*<body>SEEN ([^<\n]*).*", "$1");
    assertEquals(
        "a: L b: L; a: L b: R; a: R b: L; a b; 3 links; 0 foreign; " + doc.length() + " letters",
        seen,
        run.err());
  }
}
