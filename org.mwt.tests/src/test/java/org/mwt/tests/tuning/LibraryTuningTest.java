package org.mwt.tests.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mwt.tests.cli.Run.mwt;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.tuning.FilledLibrary;
import org.mwt.dsl.tuning.LibraryTuning;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Environment;
import org.mwt.engine.tuning.Goal;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.tests.cli.Run;

/** {@code mwt tune} on a terminal. */
class LibraryTuningTest {
  private static final Path EXAMPLE = Environment.root().resolve("examples/tuned.mwt");

  @TempDir private Path folder;

  private static String builtIn(String module) {
    return new Workspace().modules().module(module).orElseThrow().source().text();
  }

  /** Returns a user's copy of mwt.compact without some pieces. */
  private static String compactWithout(String... roles) {
    String text = builtIn("mwt.compact").replace("module mwt.compact", "module mine");
    for (String role : roles) {
      text = text.replaceFirst("(?s)/\\*\\*[^\n]*\npiece " + role + " (=[^\n]*|\\{.*?\n})\n+", "");
    }
    return text;
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("in.mwt"), text);
  }

  private Path out() {
    return folder.resolve("out.mwt");
  }

  private static JsonObject json(Run run) {
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  /** Fills a text until a role is found, and records each text that is kept. */
  private static FilledLibrary fillUntil(String last, List<String> texts) throws IOException {
    Workspace workspace = new Workspace();
    SourceText source = SourceText.of("mine.mwt", texts.get(texts.size() - 1));
    workspace.put(source);
    List<String> roles = new ArrayList<>();
    return new LibraryTuning(workspace, source, "balanced")
        .fill(
            new LibraryTuning.Options(
                Optional.empty(),
                1,
                new SearchBudget(Goal.FIRST, 1, 50, 1),
                () -> roles.contains(last),
                (role, progress) -> {}),
            (role, tuned) -> {
              assertEquals(texts.get(texts.size() - 1), tuned.source().text());
              assertTrue(tuned.text().startsWith(tuned.source().text()));
              roles.add(role);
              texts.add(tuned.text());
            });
  }

  @Test
  void theRolesAreTheBuiltInPieces() {
    Set<String> pieces =
        Stream.of("mwt.wires", "mwt.compact")
            .flatMap(
                name ->
                    new Workspace().modules().module(name).orElseThrow().declarations().stream())
            .map(Declaration::getName)
            .filter(name -> !name.equals("leanCrossing"))
            .collect(Collectors.toSet());
    assertEquals(pieces, Set.copyOf(LibraryTuning.ROLES));
  }

  @Test
  void keepsEachPieceAndGoesOnAfterAStop() throws IOException {
    List<String> texts = new ArrayList<>(List.of(Files.readString(EXAMPLE)));
    FilledLibrary first = fillUntil("leftBend", texts);
    assertTrue(first.stopped());
    assertFalse(first.complete());
    assertEquals(List.of("wire", "leftBend"), first.found());
    FilledLibrary second = fillUntil("sink", texts);
    assertEquals(first.found(), second.kept());
    assertEquals(List.of("rightBend", "extendedWire", "source", "sink"), second.found());
    assertEquals(LibraryTuning.ROLES.subList(6, LibraryTuning.ROLES.size()), second.missing());

    String text = texts.get(6);
    assertEquals(4, text.lines().filter("  breach >= 0.15"::equals).count(), text);
    String route =
        """
        assembly loose {
          part start: source at (0, 0) heading east
          part end: sink at (822.02, 274) heading north
          route start.b to end.a
        }
        """;
    mwt("check", write(text + route)).expect(0);
  }

  /** The halves of W can overlap only if u lies in the middle of the period. */
  @Test
  void aWireTakesTwoPeriodsIfOneWillNotDo() throws IOException {
    String lopsided = Files.readString(EXAMPLE).replace("(13.7, -0.1)", "(13.69, -0.1)");
    List<String> texts = new ArrayList<>(List.of(lopsided));
    assertEquals(LibraryTuning.ROLES.subList(0, 4), fillUntil("extendedWire", texts).found());
    assertEquals(
        List.of("(54.8, 0)", "(54.8, 54.8)", "(54.8, -54.8)", "(109.61, 0)"),
        texts
            .get(4)
            .lines()
            .filter(line -> line.startsWith("  out b"))
            .map(line -> line.replaceAll(".* at | heading.*", ""))
            .toList());
    assertTrue(texts.get(4).contains("breach >= 0.01\n"));
  }

  @Test
  void aSecondRunGoesOnFromTheOutput() throws IOException {
    String text = compactWithout("source", "sink", "inverter").replace("\n", "\r\n");
    Path in =
        Files.write(
            folder.resolve("in.mwt"), ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
    JsonObject first = json(mwt("tune", in, "small", "-o", out(), "--json").expect(0));
    assertEquals("[\"source\",\"sink\",\"inverter\"]", first.get("found").toString());
    String filled = Files.readString(out(), StandardCharsets.UTF_16LE);
    assertTrue(filled.startsWith("\uFEFF" + text));
    assertFalse(filled.replace("\r\n", "").contains("\n"));
    mwt(
            "reduce",
            Environment.root().resolve("examples/paper.cnf"),
            "--library",
            out(),
            "-o",
            folder.resolve("i"))
        .expect(0);

    Run again = mwt("tune", in, "small", "-o", out(), "--json", "--seed", 99).expect(0);
    assertTrue(again.err().contains("going on from"), again.err());
    assertEquals("[]", json(again).get("found").toString());
    assertEquals(filled, Files.readString(out(), StandardCharsets.UTF_16LE));

    write(text + "piece extra = xor mirrored\n");
    assertTrue(mwt("tune", in, "small", "-o", out()).expect(2).err().contains("with no extra"));
    assertEquals(filled, Files.readString(out(), StandardCharsets.UTF_16LE));
  }

  @Test
  void aDeclaredRoleKeepsItsPlaceAndClaims() throws IOException {
    String own =
        """
        piece straight {
          in  a: small at (0, 0) heading east
          out b: small at (109.6, 0) heading east
          allow LL, RR
          breach >= 0.05
        }
        """;
    String text = compactWithout("straight", "sink") + own;
    Path in = write(text);
    mwt("tune", in, "small", "-o", in).expect(0);
    mwt("check", in).expect(0);
    String added = Files.readString(in).substring(text.length() - own.length());
    assertEquals(
        own + "\npiece sink = source mirrored\n",
        added.replaceAll("\n  boundary(\n    \\(.*\\))+", ""));
  }

  @Test
  void aPipeGetsTheLibraryOnce() throws IOException {
    String text = compactWithout("source", "sink");
    String printed = mwt("tune", write(text), "small", "-o", "-").expect(0).out();
    assertEquals(1, printed.lines().filter("module mine"::equals).count());
    assertTrue(printed.startsWith(text) && printed.endsWith("piece sink = source mirrored\n"));
  }

  @Test
  void whatCannotBeFilledIsExplainedAndNotWritten() throws IOException {
    String dear = mwt("tune", EXAMPLE, "balanced", "-o", out(), "--breach", "0.2").expect(1).err();
    assertTrue(dear.contains("error[breach]: wire: ") && dear.contains("at most 0.168"), dear);
    assertTrue(
        mwt("tune", EXAMPLE, "balanced", "-o", out(), "--time-limit", 0)
            .expect(1)
            .err()
            .contains("stopped: "));
    String mixed = mwt("tune", write(compactWithout()), "large", "-o", out()).expect(1).err();
    assertTrue(mixed.contains("source has the name of a role"), mixed);
    Path broken = write(Files.readString(EXAMPLE).replace("(13.7, -0.1)", "(13.7, 1)"));
    assertTrue(mwt("tune", broken, "balanced", "-o", out()).expect(1).err().contains("lemma"));
    assertTrue(
        mwt("tune", EXAMPLE, "balanced", "-o", out(), "--mirror")
            .expect(2)
            .err()
            .contains("are for a piece"));
    mwt("tune", EXAMPLE, "balanced", "-o", out(), "--breach", "0").expect(2);
    mwt("tune", "mwt.wires", "wire", "-o", out(), "--breach", "0.1").expect(2);
    assertFalse(Files.exists(out()));
  }

  /** These are the commands of the manual. */
  @Test
  @Tag("full")
  void fillsAWholeLibrary() {
    mwt("tune", EXAMPLE, "balanced", "-o", out(), "--breach", "0.15").expect(0);
    Path cnf = Environment.root().resolve("examples/four-triples.cnf");
    Run run = mwt("reduce", cnf, "--library", out(), "-o", folder.resolve("i"), "--json").expect(0);
    assertTrue(json(run).get("gap").getAsDouble() >= 0.15);
  }
}
