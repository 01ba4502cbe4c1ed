package org.mwt.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.tests.cli.Run;

class ProofPageTest {
  @TempDir private static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws Exception {
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  private static String column(String rows, int column) {
    return "$$('"
        + rows
        + " tbody tr').map(r => r.cells[0].textContent + ' ' + r.cells["
        + column
        + "].textContent)";
  }

  @Test
  void eachStepShowsItsGadgetAndAReaderSetsItsInputs() throws Exception {
    Path out = folder.resolve("classic");
    Run.mwt("prove", "-o", out).expect(0);
    browser.open(out.resolve("proof.html"), "", 1280, 800);
    browser.screenshot("proof");
    assertEquals(
        "11",
        browser.value(
            "$$('section').filter(s => s.querySelector('svg') && s.querySelector('tr[data-panel]') && s.querySelector('a[href^=report]')).length"));
    String report = Files.readString(out.resolve("report.html"));
    for (String link : browser.value("$$('a[href]').map(a => a.getAttribute('href'))").split(",")) {
      String[] parts = link.split("#");
      assertTrue(parts[0].isEmpty() || Files.exists(out.resolve(parts[0])), link);
      assertTrue(
          parts.length < 2
              || (parts[0].isEmpty() ? Files.readString(out.resolve("proof.html")) : report)
                  .contains("id=\"" + parts[1] + "\""),
          link);
    }
    assertTrue(
        List.of(browser.value("$$('dfn').map(d => d.textContent)").split(","))
            .containsAll(List.of("W", "δ3", "ε1", "breach", "ENTRY", "reduced")));
    assertEquals(
        browser.value(column("#gap .gadget", 4)), browser.value(column("#with-entries", 4)));

    browser.click("#link button[name=p3]");
    browser.click("#link button[name=p4]");
    assertEquals(
        "LLRR: relative cost 0.030441535.",
        browser.value("$('#link .inputs output').textContent.trim()"));
    assertEquals(
        "LLRR",
        browser.value("$$('#link .panel.shown text').map(t => t.textContent.at(-1)).join('')"));
    browser.screenshot("proof-link");
    browser.click("#gap button[name=c]");
    assertTrue(
        browser
            .value("$('#gap .inputs output').textContent")
            .startsWith("LLL: relative cost 0.030441535"));
    browser.screenshot("proof-clause");

    browser.open(out.resolve("proof.html"), "#gap", 390, 800);
    browser.screenshot("proof-phone");
    assertEquals(
        "390 true",
        browser.value(
            "document.documentElement.scrollWidth + ' ' + $$('table').every(t => t.getBoundingClientRect().right <= 390 && t.scrollWidth <= t.clientWidth)"));
  }

  @Test
  void aFailingProofShowsItsWitness() throws Exception {
    String wires = BuiltIns.module("mwt.wires").orElseThrow().source().text();
    Path broken =
        Files.writeString(
            folder.resolve("wires.mwt"), wires.replaceFirst("21\\.2, -8\\.2", "21.2, -9.2"));
    Path out = folder.resolve("broken");
    Run.mwt("prove", broken, "-o", out).expect(1);
    browser.open(out.resolve("proof.html"), "#basic-properties", 1280, 800);
    browser.screenshot("proof-failing");
    assertEquals("The witness, in wire#", browser.value("$('#basic-properties h3').textContent"));
    assertEquals(
        "true",
        browser.value("$$(`#basic-properties .panel.shown [stroke='#d11a2a']`).length > 0"));
    assertEquals("0", browser.value("$$(`#boundary svg, a[href='certificate.json']`).length"));
  }
}
