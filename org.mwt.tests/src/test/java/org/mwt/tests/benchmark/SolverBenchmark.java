package org.mwt.tests.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Environment;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;

/**
 * Times {@code mwt solve} as a whole process, beside Keldenich's solver if it is given. Needs GNU
 * time. Arguments: {@code [--peer=PROGRAM] [--check] [--runs=N] [--reducer=JAR] [NAME...]}, where a
 * name selects the rows that begin with it. With {@code --check}, untimed runs verify each result
 * and compare the weights. The reducer is the mwt that turns the formulas into points.
 */
public final class SolverBenchmark {
  private static final int MILLION = 1_000_000;
  private static final int SMALL_RUNS = 5;
  private static final int LONGEST_REPEATED = 40;

  private final Path folder = Environment.root().resolve("target/benchmark");
  private final Path launcher = Environment.root().resolve("mwt");
  private final List<String> names = new ArrayList<>();
  private String peer = "";
  private boolean check;
  private int largeRuns = 3;
  private List<Object> reducer = List.of(launcher);

  private record Cost(double seconds, long megabytes) {}

  private SolverBenchmark(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("--peer=")) {
        peer = arg.substring("--peer=".length());
      } else if (arg.startsWith("--runs=")) {
        largeRuns = Integer.parseInt(arg.substring("--runs=".length()));
      } else if (arg.startsWith("--reducer=")) {
        reducer = List.of("java", "-jar", arg.substring("--reducer=".length()));
      } else if (arg.equals("--check")) {
        check = true;
      } else {
        names.add(arg);
      }
    }
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    new SolverBenchmark(args).run();
  }

  private void run() throws IOException, InterruptedException {
    Files.createDirectories(folder);
    // The first start builds mwt and its class archive.
    measure(launcher, "solve", generated(PointSets.UNIFORM, 1000));
    System.out.println("| Set | Points | mwt, s | mwt, MB | Peer, s | Peer, MB | Peer / mwt |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    Path data = Environment.root().resolveSibling("shared/data");
    for (String name : List.of("rl5934", "pla7397", "usa13509", "d18512")) {
      sharedRow(name, data.resolve("tsplib/" + name + ".tsp"));
    }
    for (String name : List.of("zoo", "pair", "rails-yes", "rails-no")) {
      sharedRow(name, data.resolve("gadgets/" + name + ".txt"));
    }
    for (PointSets set : PointSets.values()) {
      String name = set.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (isWanted(name)) {
        Path file = generated(set, MILLION);
        row(name, file, peer.isEmpty() ? null : file, largeRuns);
      }
    }
    if (isWanted("large-uniform")) {
      row("large-uniform", generated(PointSets.UNIFORM, 10 * MILLION), null, 1);
    }
    System.out.println();
    System.out.println("| Case | Points | Seconds | MB | Result |");
    System.out.println("| --- | ---: | ---: | ---: | --- |");
    hardFaces(data);
    constraints();
    shapes(data.resolveSibling("faults/inputs"));
  }

  /** Makes a file, and returns it with the options for it. */
  private interface Arguments {
    List<Object> make() throws IOException, InterruptedException;
  }

  private void hardFaces(Path data) throws IOException, InterruptedException {
    Path formula = data.resolve("cnf/uf20-010.cnf");
    if (Files.exists(formula)) {
      single("hard-uf20", () -> List.of(reduced(formula)));
      single(
          "hard-uf20-turned",
          () -> List.of(Shapes.turned(reduced(formula), folder.resolve("turned.txt"))));
      single("hard-uf20-limit", () -> List.of(reduced(formula), "--time-limit", 30));
    }
    Path pigeons = Shapes.pigeons(folder.resolve("pigeons.cnf"), 5);
    single(
        "hard-pigeons-threshold",
        () ->
            List.of(
                reduced(pigeons), "--threshold", json("out.txt").get("threshold").getAsString()));
    single("hard-pigeons-limit", () -> List.of(reduced(pigeons), "--time-limit", 30));
  }

  private Path reduced(Path formula) throws IOException, InterruptedException {
    Path instance = Files.createTempDirectory(folder, "instance");
    measure(
        Stream.concat(reducer.stream(), Stream.of("reduce", formula, "-o", instance, "--json"))
            .toArray());
    return instance.resolve("points.txt");
  }

  private void constraints() throws IOException, InterruptedException {
    Path points = generated(PointSets.UNIFORM, MILLION / 10);
    Path edges = folder.resolve("constraints.txt");
    repeated("constrained-free", SMALL_RUNS, () -> List.of(points));
    repeated(
        "constrained-forced",
        SMALL_RUNS,
        () -> List.of(points, "--force", Shapes.shortEdges(points, edges, 1000)));
    repeated(
        "constrained-forbidden",
        SMALL_RUNS,
        () -> List.of(points, "--forbid", Shapes.optimalEdges(points, edges, 100)));
    single("constrained-coast", () -> List.of(Shapes.coast(folder.resolve("coast.poly"), 20_000)));
  }

  private void shapes(Path inputs) throws IOException, InterruptedException {
    for (String name : List.of("twins", "arc", "shore", "wheel")) {
      Path file = inputs.resolve("slow-" + name + ".txt");
      if (Files.exists(file)) {
        single("shape-" + name, () -> List.of(file));
      }
    }
    Path file = folder.resolve("shape.txt");
    single("shape-outline", () -> List.of(Shapes.outline(file, 2600)));
    single("shape-outline-polygon", () -> List.of(Shapes.outline(file, 2600), "--polygon"));
    single(
        "shape-outline-uneven",
        () -> List.of(Shapes.unevenOutline(file, 2600), "--time-limit", 60));
    single("shape-ellipse", () -> List.of(Shapes.ellipse(file, 3000)));
    for (int size : List.of(8_000, 80_000)) {
      single("shape-twins-" + size, () -> List.of(Shapes.twins(file, size)));
    }
    for (int size : List.of(20_000, 200_000)) {
      single("shape-row-" + size, () -> List.of(Shapes.row(file, size)));
    }
  }

  private void single(String name, Arguments arguments) throws IOException, InterruptedException {
    repeated(name, 1, arguments);
  }

  private void repeated(String name, int runs, Arguments arguments)
      throws IOException, InterruptedException {
    if (!isWanted(name)) {
      return;
    }
    Object[] command =
        Stream.of(List.of(launcher, "solve"), arguments.make(), List.of("--json"))
            .flatMap(List::stream)
            .toArray();
    List<Cost> costs = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      costs.add(measure(command));
    }
    JsonObject result = json("out.txt");
    String verdict =
        result.has("withinThreshold")
            ? "withinThreshold: " + result.get("withinThreshold")
            : "optimal";
    if (!result.get("optimal").getAsBoolean()) {
      double gap =
          result
              .get("weight")
              .getAsBigDecimal()
              .subtract(result.get("lowerBound").getAsBigDecimal())
              .doubleValue();
      verdict =
          format(
              "%sgap %.1e of the weight",
              result.has("withinThreshold") ? verdict + ", " : "",
              gap / result.get("weight").getAsDouble());
    }
    Cost cost = median(costs);
    System.out.println(
        format(
            "| %s | %,d | %.2f | %,d | %s |",
            name, result.get("points").getAsInt(), cost.seconds(), cost.megabytes(), verdict));
  }

  private boolean isWanted(String name) {
    return names.isEmpty() || names.stream().anyMatch(name::startsWith);
  }

  private Path generated(PointSets set, int size) throws IOException {
    Path file = folder.resolve(set + "-" + size + ".txt");
    set.write(file, size);
    return file;
  }

  /** The peer reads no TSPLIB header, so it gets the points alone. */
  private void sharedRow(String name, Path file) throws IOException, InterruptedException {
    if (isWanted(name) && !Files.exists(file)) {
      System.err.println("Skipped: there is no " + file);
    } else if (isWanted(name)) {
      ExactPoints points = PointFile.read(file).points();
      List<String> lines =
          IntStream.range(0, points.size())
              .mapToObj(i -> points.x(i).toPlainString() + " " + points.y(i).toPlainString())
              .toList();
      Path plain = Files.write(folder.resolve(name + ".txt"), lines);
      row(name, file, peer.isEmpty() ? null : plain, SMALL_RUNS);
    }
  }

  private void row(String name, Path file, @Nullable Path peerFile, int runs)
      throws IOException, InterruptedException {
    List<Cost> ours = new ArrayList<>();
    List<Cost> theirs = new ArrayList<>();
    JsonObject result = new JsonObject();
    for (int run = 0; run < runs; run++) {
      ours.add(measure(launcher, "solve", file, "--json"));
      result = json("out.txt");
      if (peerFile != null && theirs.stream().allMatch(cost -> cost.seconds() < LONGEST_REPEATED)) {
        theirs.add(measure(peer, "-i", peerFile, "--verification", "none"));
      }
    }
    if (!result.get("optimal").getAsBoolean()) {
      throw new IllegalStateException(name + " was not solved");
    } else if (check) {
      check(file, peerFile, result.get("weight").getAsBigDecimal());
    }
    Cost own = median(ours);
    String beside = "| | |";
    if (peerFile != null) {
      Cost other = median(theirs);
      beside =
          format(
              "%.2f | %,d | %.1f |",
              other.seconds(), other.megabytes(), other.seconds() / own.seconds());
    }
    System.out.println(
        format(
            "| %s | %,d | %.2f | %,d | %s",
            name, result.get("points").getAsInt(), own.seconds(), own.megabytes(), beside));
  }

  private void check(Path file, @Nullable Path peerFile, BigDecimal weight)
      throws IOException, InterruptedException {
    Path edges = folder.resolve("edges.txt");
    measure(launcher, "solve", file, "-o", edges);
    measure(launcher, "verify", file, edges, "--json");
    boolean same = json("out.txt").get("weight").getAsBigDecimal().equals(weight);
    if (peerFile != null) {
      measure(peer, "-i", peerFile, "--verification", "none", "-o", folder.resolve("peer.json"));
      String report = Files.readString(folder.resolve("peer.json"));
      // Its interval holds the weight of the points as doubles.
      BigDecimal slack = weight.movePointLeft(12);
      same &= weight.add(slack).compareTo(number(report, "total_weight_lb")) >= 0;
      same &= weight.subtract(slack).compareTo(number(report, "total_weight_ub")) <= 0;
    }
    if (!same) {
      throw new IllegalStateException("the weights of " + file + " differ");
    }
  }

  private static BigDecimal number(String json, String key) {
    Matcher value = Pattern.compile('"' + key + "\":\\s*([-+.e\\d]+)").matcher(json);
    if (!value.find()) {
      throw new IllegalStateException("the peer gave no " + key);
    }
    return new BigDecimal(value.group(1));
  }

  private JsonObject json(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
  }

  private static Cost median(List<Cost> costs) {
    return costs.stream()
        .sorted(Comparator.comparingDouble(Cost::seconds))
        .toList()
        .get(costs.size() / 2);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private Cost measure(Object... command) throws IOException, InterruptedException {
    Path usage = folder.resolve("usage.txt");
    List<String> words = new ArrayList<>(List.of("time", "-f", "%e %M", "-o", usage.toString()));
    Arrays.stream(command).map(String::valueOf).forEach(words::add);
    Process process =
        new ProcessBuilder(words)
            .redirectOutput(folder.resolve("out.txt").toFile())
            .redirectError(folder.resolve("err.txt").toFile())
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(words + " failed: " + Files.readString(folder.resolve("err.txt")));
    }
    String[] figures = Files.readString(usage).strip().split(" ", -1);
    return new Cost(Double.parseDouble(figures[0]), Long.parseLong(figures[1]) * 1024 / MILLION);
  }
}
