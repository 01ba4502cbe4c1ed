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
import org.jspecify.annotations.Nullable;
import org.mwt.engine.Environment;
import org.mwt.engine.io.points.PointFile;
import org.mwt.engine.number.ExactPoints;

/**
 * Times {@code mwt solve} as a whole process, beside Keldenich's solver if it is given. Needs GNU
 * time. Arguments: {@code [--peer=PROGRAM] [--check] [NAME...]}, where a name selects the rows that
 * begin with it. With {@code --check}, untimed runs verify each result and compare the weights.
 */
public final class SolverBenchmark {
  private static final int MILLION = 1_000_000;
  private static final int SMALL_RUNS = 5;

  private final Path folder = Environment.root().resolve("target/benchmark");
  private final Path launcher = Environment.root().resolve("mwt");
  private final List<String> names = new ArrayList<>();
  private String peer = "";
  private boolean check;

  private record Cost(double seconds, long megabytes) {}

  private SolverBenchmark(String[] args) {
    for (String arg : args) {
      if (arg.startsWith("--peer=")) {
        peer = arg.substring("--peer=".length());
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
        row(name, file, peer.isEmpty() ? null : file, 1);
      }
    }
    if (isWanted("large-uniform")) {
      row("large-uniform", generated(PointSets.UNIFORM, 10 * MILLION), null, 1);
    }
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
      if (peerFile != null && theirs.stream().allMatch(cost -> cost.seconds() < 5)) {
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
