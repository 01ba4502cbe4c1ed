package org.mwt.tests.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.mwt.dsl.ide.studio.Handle;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.Cancellation;
import org.mwt.engine.Environment;
import org.mwt.engine.geometry.Point;
import org.mwt.tests.cli.Program;
import org.mwt.tests.language.Texts;

/** Times the checking of pieces: warm in this JVM, and from a cold start through the launcher. */
public final class PieceBenchmark {
  /** The built-in modules that every release has. */
  private static final List<String> LIBRARY =
      List.of("mwt.terminals", "mwt.wires", "mwt.classic", "mwt.compact");

  /** The first argument may name another checkout's launcher, to be timed in the same run. */
  private static final String RELEASE = "the other launcher";

  private PieceBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    System.out.println(
        "heap limit "
            + (ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getMax() >> 20)
            + " MB; medians");
    Declaration crossing =
        BuiltIns.module("mwt.compact").orElseThrow().declaration("crossing").orElseThrow();
    String piece = "module m\nimport mwt.terminals\n" + Nodes.location(crossing).text();
    Workspace warm = new Workspace();
    Handle free = Handle.of(Texts.check(piece).entries().get(0).declaration()).get(10);
    print(
        "edited crossing, 4 ports",
        median(
            400,
            round -> {
              warm.put(
                  SourceText.of(
                      "m.mwt",
                      TextEdit.apply(
                          piece, free.moveTo(free.point().plus(new Point(round + 1, 0))))));
              warm.check("m.mwt", Cancellation.NEVER)
                  .entries()
                  .get(0)
                  .subject()
                  .flatMap(DeclaredValue::sheet)
                  .orElseThrow();
            }));
    List<SourceText> library =
        LIBRARY.stream()
            .map(
                module ->
                    SourceText.of(module, BuiltIns.module(module).orElseThrow().source().text()))
            .toList();
    print("library, nothing cached", median(30, round -> checkAfresh(library)));
    List<SourceText> shortTube = List.of(SourceText.of("tube.mwt", Texts.tube(36)));
    List<SourceText> longTube = List.of(SourceText.of("tube.mwt", Texts.tube(362)));
    double small = median(100, round -> checkAfresh(shortTube));
    double large = median(20, round -> checkAfresh(longTube));
    print("tube of 507 points", small);
    print("tube of 5,071 points", large);
    System.out.printf(Locale.ROOT, "ratio of the tubes %.1f%n", large / small);
    coldStarts(Stream.of(arguments).findFirst());
  }

  private static void checkAfresh(List<SourceText> sources) {
    Workspace workspace = new Workspace();
    sources.forEach(workspace::put);
    Modules modules = workspace.modules();
    List<LocatedFinding> problems =
        CheckedFile.problems(workspace.check(modules, modules.files(), Cancellation.NEVER));
    if (!problems.isEmpty()) {
      throw new IllegalStateException(problems.toString());
    }
  }

  /** The runs alternate, so that a busy machine slows all alike. */
  private static void coldStarts(Optional<String> release) throws Exception {
    Path folder = Files.createDirectories(Environment.root().resolve("target/benchmark/pieces"));
    for (String module : LIBRARY) {
      Files.writeString(folder.resolve(module + ".mwt"), withoutAssemblies(module));
    }
    Path empty = Files.writeString(folder.resolveSibling("empty.mwt"), "module empty\n");
    Map<String, List<String>> jobs = new LinkedHashMap<>();
    jobs.put("empty module", List.of(empty.toString()));
    jobs.put("library's pieces", List.of(folder.toString()));
    jobs.put("whole library", LIBRARY);
    release.ifPresent(launcher -> jobs.put(RELEASE, LIBRARY));
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int round = 0; round < 16; round++) {
      for (Map.Entry<String, List<String>> job : jobs.entrySet()) {
        List<String> command =
            new ArrayList<>(
                List.of(
                    job.getKey().equals(RELEASE)
                        ? release.orElseThrow()
                        : Environment.root().resolve("mwt").toString(),
                    "check"));
        command.addAll(job.getValue());
        long start = System.nanoTime();
        Program.run(new ProcessBuilder(command)).expect(0);
        times
            .computeIfAbsent(job.getKey(), key -> new ArrayList<>())
            .add((System.nanoTime() - start) / 1e6);
      }
    }

    double base = median(times.get("empty module").subList(1, 16));
    times.forEach(
        (name, all) ->
            System.out.printf(
                Locale.ROOT,
                "cold start, %-18s %8.0f ms, ratio %.2f%n",
                name,
                median(all.subList(1, 16)),
                median(all.subList(1, 16)) / base));
  }

  private static String withoutAssemblies(String module) {
    ParsedFile file = BuiltIns.module(module).orElseThrow();
    return TextEdit.apply(
        file.source().text(),
        file.declarations().stream()
            .filter(AssemblyDecl.class::isInstance)
            .map(assembly -> new TextEdit(Nodes.range(assembly), ""))
            .toList());
  }

  /** The first half of the rounds warms up. */
  private static double median(int rounds, IntConsumer job) {
    List<Double> times = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      job.accept(round);
      times.add((System.nanoTime() - start) / 1e6);
    }
    return median(times.subList(rounds / 2, rounds));
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  private static void print(String name, double milliseconds) {
    System.out.printf(Locale.ROOT, "%-30s %8.1f ms%n", name, milliseconds);
  }
}
