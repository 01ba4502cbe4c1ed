package org.mwt.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.tests.cli.Run;

/** Uses the report as a teacher would, with mouse, keys and fingers. */
class ReportPageTest {
  private static final String LOOPS = "[id='mwt.classic.threeLoops'] ";
  private static final String SHOWN =
      "$$(`" + LOOPS + ".panel.shown text`).map(t => t.textContent.at(-1)).join('')";
  private static final String WIDTH = "$(`" + LOOPS + "svg`).viewBox.baseVal.width";

  @TempDir private static Path folder;
  private static Browser browser;
  private static Path page;

  @BeforeAll
  static void build() throws Exception {
    Run.mwt("build", "mwt.classic", "-q", "-o", folder.resolve("out")).expect(0);
    page = folder.resolve("out/index.html");
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theAddressHoldsTheRowAndEveryRowHasItsPicture() throws Exception {
    browser.open(page, "#mwt.classic.threeLoops/LRLRLRLR", 1280, 800);
    browser.screenshot("report");
    assertEquals("LRLRLRLR", browser.value(SHOWN));
    assertEquals("0", browser.value("$$('tr[data-row]:not([data-panel])').length"));
    assertEquals(
        "true,true",
        browser.value(
            "['.picture', 'tr.picked'].map(s => $(`"
                + LOOPS
                + "` + s).getBoundingClientRect()).map(r => r.top >= 0 && r.bottom <= 800 && r.right <= 1280)"));
    String looks = "$$(`" + LOOPS + ".panel.shown use`).map(u => u.getAttribute('href'))";
    String before = browser.value(looks);
    browser.click(LOOPS + "tr[data-row=RRRRRRRL]");
    browser.press("ArrowDown");
    assertEquals(
        "RRRRRRRR #mwt.classic.threeLoops/RRRRRRRR",
        browser.value(SHOWN + " + ' ' + location.hash"));
    assertNotEquals(before, browser.value(looks));
    browser.value("new Promise(back => { addEventListener('popstate', back); history.back(); })");
    assertEquals("LRLRLRLR " + before, browser.value(SHOWN + " + ' ' + " + looks));
    assertEquals(
        "true",
        browser.value(
            "$$('h2, h3').every(h => document.getElementById(h.querySelector('a').hash.slice(1)))"));

    browser.open(page, "#mwt.terminals.small/v5-v5", 1280, 800);
    browser.screenshot("report-w");
    assertTrue(
        browser
            .value("$$(`[id='mwt.terminals.small'] .panel.shown text`).map(t => t.textContent)")
            .contains("v1,v1′,v2"));
    assertEquals(
        "0",
        browser.value(
            "$$('.files div').filter(f => !f.querySelector('a[download]') || !f.querySelector('span').textContent).length"));
  }

  @Test
  void aFileDownloads() throws Exception {
    Path saved = Files.createDirectory(folder.resolve("downloads"));
    browser.call("Page.setDownloadBehavior", "behavior", "allow", "downloadPath", saved.toString());
    browser.open(page, "", 1280, 800);
    for (String name : List.of("wire.csv", "wire.ipe", "wire.txt", "wire.svg")) {
      browser.click("a[href='mwt.wires/" + name + "']");
      for (int wait = 0; wait < 100 && !Files.exists(saved.resolve(name)); wait++) {
        Thread.sleep(50);
      }
      assertEquals(
          Files.readString(page.resolveSibling("mwt.wires/" + name)),
          Files.readString(saved.resolve(name)));
    }
  }

  @Test
  void keysAndButtonsZoomMoveAndNameParts() throws Exception {
    browser.open(page, "#mwt.classic.threeLoops", 1280, 800);
    double whole = browser.number(WIDTH);
    browser.click(LOOPS + "[aria-label='Zoom in']");
    browser.value("$(`" + LOOPS + ".picture`).focus()");
    browser.press("+");
    assertEquals(whole / 2.25, browser.number(WIDTH), 0.1);
    double left = browser.number(WIDTH.replace("width", "x"));
    browser.press("ArrowRight");
    assertTrue(browser.number(WIDTH.replace("width", "x")) > left);
    browser.press("0");
    assertEquals(whole, browser.number(WIDTH), 0.1);
    browser.press("n");
    browser.press("n");
    assertEquals(
        "loops[1].lowerRight (thickLeftBend)",
        browser.value("$(`" + LOOPS + ".view output`).textContent"));
    browser.media("screen", "dark");
    browser.screenshot("report-dark");
    String ink = "getComputedStyle($(`path[stroke='#1a202c']`)).stroke";
    assertEquals("rgb(230, 233, 238)", browser.value(ink));
    browser.media("print", "dark");
    assertEquals(
        "rgb(26, 32, 44) none true",
        browser.value(
            ink
                + " + ' ' + getComputedStyle($('nav')).display + ' ' + $$('.rows').every(r => r.scrollHeight <= r.clientHeight + 1)"));
    browser.media("screen", "light");
  }

  @Test
  void aPhoneHasContentsWholeTablesPinchAndTap() throws Exception {
    browser.open(page, "", 390, 800);
    browser.click("nav summary");
    browser.click("nav a[href='#mwt.classic.threeLoops']");
    browser.screenshot("report-phone");
    assertEquals(
        "390 true",
        browser.value(
            "document.documentElement.scrollWidth + ' ' + $$('.rows').every(r => r.scrollWidth <= r.clientWidth)"));
    double whole = browser.number(WIDTH);
    double[] at = browser.middle(LOOPS + ".picture");
    browser.touch(
        new double[] {at[0] - 30, at[1], at[0] + 30, at[1]},
        new double[] {at[0] - 60, at[1], at[0] + 60, at[1]},
        new double[] {at[0] - 90, at[1], at[0] + 90, at[1]});
    assertEquals(whole / 3, browser.number(WIDTH), whole / 100);
    String inside =
        "(() => { for (let d = 0; ; d++) if (document.elementFromPoint(%s + d, %s + d).tagName == 'use') return d + 2; })()";
    double way = browser.number(inside.formatted(at[0], at[1]));
    browser.touch(new double[] {at[0] + way, at[1] + way});
    assertTrue(browser.value("$(`" + LOOPS + ".view output`).textContent").startsWith("loops[2]."));
  }
}
