package org.mwt.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.tests.cli.Run;

class InstancePageTest {
  private static final String STATUS = "$('#status').textContent";

  /** The colour of the canvas at a place of the layout. */
  private static final String COLOUR =
      "(place => [...pen.getImageData(...toScreen(place).map(Math.floor), 1, 1).data.slice(0, 3)].map(v => v.toString(16).padStart(2, 0)).join(''))";

  @TempDir private static Path folder;
  private static Browser browser;
  private static Path instance;

  @BeforeAll
  static void reduce() throws Exception {
    Path formula =
        Files.writeString(
            folder.resolve("f.mwt"),
            "module m formula f { any(Rain, b, c) any(!Rain, c, d) any(!b, !d, Rain) any(!c, b, !d) any(!Rain, !b, !c) any(!Rain, d, b) }");
    instance = folder.resolve("instance");
    Run.mwt("reduce", formula, "-o", instance).expect(0);
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void close() {
    if (browser != null) {
      browser.close();
    }
  }

  private static String find(String text) throws Exception {
    browser.value("$('#find').select() ?? $('#find').focus()");
    browser.call("Input.insertText", "text", text);
    browser.press("Enter");
    return browser.value(STATUS + " + ' ' + location.hash");
  }

  @Test
  void findMarksAClauseDownToItsTapsAndKeepsItInTheAddress() throws Exception {
    browser.open(instance.resolve("instance.html"), "", 1280, 800);
    browser.screenshot("viewer");
    assertEquals("variable Rain #rAIN", find("rAIN"));
    assertEquals("clause 2 any(!Rain, c, d) #Clause%202", find("Clause 2"));
    browser.screenshot("viewer-found");
    assertEquals(
        "d11a2a,d11a2a,d11a2a",
        browser.value(
            "legs.filter(leg => leg.owner == chosen).map(leg => " + COLOUR + "(leg.line[0]))"));
    assertEquals(
        "Nothing is called \"snow\". Try a variable's name, or \"clause 1\". #Clause%202",
        find("snow"));
    browser.value("new Promise(back => { addEventListener('popstate', back); history.back(); })");
    assertEquals("variable Rain", browser.value(STATUS));
    assertEquals("true", browser.value("data.labels.some(([text]) => text == '!Rain')"));
  }

  @Test
  void aCrossingHasBothColoursAndAPartItsNameWhileItIsPointedAt() throws Exception {
    browser.open(instance.resolve("instance.html"), "", 1280, 800);
    String crossing = "units.find(unit => /rossing/.test(unit.role.name))";
    browser.value("picture.show(frame(" + crossing + ".box))");
    assertEquals(
        "2b6cb0,dd6b20",
        browser.value(
            "[...new Set(pairs("
                + crossing
                + ".spine).map(([a, b]) => "
                + COLOUR
                + "([(2 * a[0] + b[0]) / 3, (2 * a[1] + b[1]) / 3])))].sort()"));
    String idle = browser.value(STATUS);
    double[] middle = browser.middle(".picture");
    browser.hover(middle);
    assertTrue(
        browser.value(STATUS).matches(".*rossing of variable .*, on a leg of clause .*"),
        browser.value(STATUS));
    browser.media("screen", "dark");
    browser.screenshot("viewer-dark");
    browser.media("screen", "light");
    browser.hover(5, 5);
    assertEquals(idle, browser.value(STATUS));

    for (double[] wheel :
        new double[][] {{10, Math.exp(-0.02)}, {-100, Math.exp(0.2)}, {5_000, 0.5}}) {
      double before = browser.number("view.zoom");
      browser.wheel(middle, wheel[0]);
      assertEquals(wheel[1], browser.number("view.zoom") / before, 1e-6);
    }
  }

  @Test
  void aDecodedSolutionShowsStatesBreachesAndViolatedClauses() throws Exception {
    Path model = Files.writeString(folder.resolve("model.txt"), "v -1 -2 -3 -4 0\n");
    Path edges = folder.resolve("edges.txt");
    Path page = folder.resolve("solved.html");
    Run.mwt("encode", instance, "--model", model, "--allow-violations", "-o", edges).expect(0);
    Run.mwt("decode", instance, edges, "--html", page).expect(1);
    browser.open(page, "", 1280, 800);
    browser.screenshot("viewer-solved");
    assertEquals(
        "clause 1 any(Rain, b, c)",
        browser.value("[...violated].map(owner => data.owners[owner][0])"));
    String breach = "units.find(unit => breached.has(unit.start))";
    assertEquals(
        "true d11a2a",
        browser.value(
            "(u => violated.has(u.owner) + ' ' + "
                + COLOUR
                + "([(u.box[0] + u.box[2]) / 2, (u.box[1] + u.box[3]) / 2]))("
                + breach
                + ")"));
    String wires =
        "['LL', 'RR'].map(row => units.find(unit => unit.count > 1 && solution.rows[unit.start] == row))"
            + ".map(unit => picture.show(frame(unit.box)) ?? "
            + COLOUR
            + "(unit.move([7, 0], unit.copy(0))))";
    assertEquals("2f855a,9f3fbf", browser.value(wires));
  }

  @Test
  void aPhoneNamesAPartByATapAndAKeyboardByN() throws Exception {
    browser.open(instance.resolve("instance.html"), "#c1", 390, 800);
    browser.screenshot("viewer-phone");
    String[] at =
        browser
            .value(
                "toScreen(units.find(unit => unit.owner == chosen).spine[1]).map((v, axis) => v + (axis ? area.getBoundingClientRect().top : 0))")
            .split(",");
    browser.touch(new double[] {Double.parseDouble(at[0]), Double.parseDouble(at[1])});
    assertTrue(browser.value(STATUS).contains(" of clause 1 "), browser.value(STATUS));
    browser.value("area.focus()");
    browser.press("Escape");
    browser.press("n");
    assertTrue(browser.value(STATUS).contains(" of "));
    assertEquals("390", browser.value("document.documentElement.scrollWidth"));
  }
}
