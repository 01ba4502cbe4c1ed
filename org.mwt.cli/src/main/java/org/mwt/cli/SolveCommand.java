package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.file.OutputFiles;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.SvgWriter;
import org.mwt.engine.solve.InfeasibleException;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Skeleton;
import org.mwt.engine.solve.Sketch;
import org.mwt.engine.solve.Solution;
import org.mwt.engine.solve.Solver;
import org.mwt.engine.verify.Demands;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mwt solve}. */
@Command(
    name = "solve",
    description = "Finds a minimum-weight triangulation of a point set, exactly.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  mwt solve points.txt -o edges.txt",
      "  mwt solve berlin52.tsp --compare --svg berlin.svg",
      "  mwt solve points.txt --skeleton lmt --ipe skeleton.ipe"
    })
final class SolveCommand implements Callable<Integer> {
  private static final BigDecimal MOST_SECONDS = BigDecimal.valueOf(1_000_000_000);

  /** Which triangulation to make. */
  enum Method {
    MWT,
    GREEDY,
    DELAUNAY
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "Points: x y, CSV, TSPLIB, .node, .poly, CG:SHOP JSON, WKT or Ipe; - for stdin.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "EDGES",
      description = "Write the edges, one 'i j' on each line.")
  private @Nullable Path output;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Then stop, and give the best triangulation found and a lower bound.")
  private @Nullable BigDecimal seconds;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--stats", description = "Print each stage's time and edges to standard error.")
  private boolean stats;

  @Option(
      names = "--compare",
      description = "Also weigh the greedy and the Delaunay triangulation.")
  private boolean compare;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "The triangulation to make: mwt (the default), greedy or delaunay.")
  private Method method = Method.MWT;

  @Mixin private ProblemOptions options = new ProblemOptions();

  @Option(names = "--svg", paramLabel = "FILE", description = "Draw the result as SVG.")
  private @Nullable Path svg;

  @Option(names = "--ipe", paramLabel = "FILE", description = "Draw the result for Ipe.")
  private @Nullable Path ipe;

  @Option(
      names = "--skeleton",
      paramLabel = "NAME",
      description = "Draw the edges after a test instead: diamond, beta or lmt.")
  private Skeleton.@Nullable Kind skeleton;

  /**
   * Returns the command for {@code solve FILE [-o EDGES] [--json]}, or null for any other line.
   * Picocli takes longer to start than ten thousand points take to solve.
   */
  static @Nullable SolveCommand plain(String... args) {
    SolveCommand command = new SolveCommand();
    List<String> words = new ArrayList<>(Arrays.asList(args));
    command.json = words.lastIndexOf("--json") != words.indexOf("-o") + 1 && words.remove("--json");
    int option = words.indexOf("-o");
    if (words.size() != (option < 0 ? 2 : 4) || option == 0 || option == 3) {
      return null;
    }
    String file = words.get(option == 1 ? 3 : 1);
    String output = option < 0 ? "" : words.get(option + 1);
    try {
      command.file = Path.of(file);
      command.output = option < 0 ? null : Path.of(output);
      boolean usual = !file.startsWith("-") && !output.startsWith("-");
      return usual && !overwrites(command.output, command.file) ? command : null;
    } catch (InvalidPathException | IOException e) {
      return null;
    }
  }

  @Override
  public Integer call() throws IOException {
    checkUsage();
    return run(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  private void checkUsage() throws IOException {
    require(threads >= 1, "--threads must be at least 1");
    require(seconds == null || seconds.signum() >= 0, "--time-limit must not be negative");
    require(skeleton == null || svg != null || ipe != null, "--skeleton needs --svg or --ipe");
    require(
        options.forbid == null || (!compare && method != Method.DELAUNAY),
        "a Delaunay triangulation cannot avoid the edges of --forbid");
    List<Path> used = new ArrayList<>(Arrays.asList(file, options.force, options.forbid));
    for (Path target : Arrays.asList(output, svg, ipe)) {
      for (Path other : used) {
        require(!overwrites(target, other), target + " is named twice, and would be overwritten");
      }
      used.add(target);
    }
  }

  private static boolean overwrites(@Nullable Path target, @Nullable Path other)
      throws IOException {
    if (target == null || other == null) {
      return false;
    }
    if (Files.exists(target) && Files.exists(other)) {
      return Files.isRegularFile(target) && Files.isSameFile(target, other);
    }
    return target.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private void require(boolean met, String complaint) {
    if (!met) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
  }

  int run(PrintWriter out, PrintWriter err) throws IOException {
    long start = System.nanoTime();
    ProblemOptions.Input input = options.read(file, err);
    StageTable table = new StageTable();
    table.add("read", System.nanoTime() - start);
    Sketch sketch = svg == null && ipe == null ? null : new Sketch(input.points());
    Facts facts;
    try (ProgressBar bar = ProgressBar.on(err)) {
      Problem problem = problem(input);
      Solver solver = solver(bar);
      Solution solution =
          method == Method.MWT
              ? solver.solve(problem)
              : method == Method.GREEDY ? solver.greedy(problem) : solver.delaunay(problem);
      table.add(solution.stages());
      facts = facts(solution);
      if (compare) {
        facts.with("greedy", solver.greedy(problem).lengths().toString());
        facts.with("delaunay", solver.delaunay(problem).lengths().toString());
      }
      Figure figure = sketch == null ? null : draw(sketch, solver, problem, solution, input);
      start = System.nanoTime();
      write(solution, figure);
      table.add("write", System.nanoTime() - start);
      bar.clear();
      ProblemOptions.warnOfDuplicates(file, input.points(), solution.pointCount(), err);
      if (method == Method.MWT && seconds == null && !solution.optimal()) {
        err.println(
            file + ": warning[limit]: a face is too hard to search; the result may not be optimal");
      }
    } catch (InfeasibleException e) {
      throw new InputException(file.toString(), "infeasible", String.valueOf(e.getMessage()));
    }
    if (stats) {
      table.print(err);
    }
    facts.print(out, json);
    return Exit.OK;
  }

  private static Problem problem(ProblemOptions.Input input) {
    Demands demands = input.demands();
    return Problem.of(input.points())
        .outlined(demands.outline())
        .walled(demands.walls(), demands.holes())
        .forcing(demands.forced())
        .forbidding(demands.forbidden());
  }

  private Solver solver(ProgressBar bar) {
    Solver solver = new Solver().threads(threads).progress(bar::update);
    return seconds == null
        ? solver
        : solver.timeLimit(
            Duration.ofNanos((long) (1e9 * seconds.min(MOST_SECONDS).doubleValue())));
  }

  private static Facts facts(Solution solution) {
    Facts facts =
        new Facts()
            .with("points", solution.pointCount())
            .with("edges", solution.edgeCount())
            .with("weight", solution.lengths().toString())
            .with("optimal", solution.optimal());
    return solution.optimal()
        ? facts
        : facts.with(
            "lowerBound", solution.lowerBound(solution.lengths().decimals()).toPlainString());
  }

  private Figure draw(
      Sketch sketch,
      Solver solver,
      Problem problem,
      Solution solution,
      ProblemOptions.Input input) {
    Demands demands = input.demands();
    int[] given =
        Stream.of(demands.outline(), demands.walls(), demands.forced())
            .flatMapToInt(IntStream::of)
            .toArray();
    String title = String.valueOf(file.getFileName());
    if (skeleton == null) {
      return sketch.figure(title, new int[0], solution.edges(), given);
    }
    Skeleton edges = solver.skeleton(problem, skeleton);
    return sketch.figure(title, edges.possible(), edges.certain(), given);
  }

  private void write(Solution solution, @Nullable Figure figure) throws IOException {
    try (OutputFiles files = new OutputFiles()) {
      if (output != null) {
        files.add(output, EdgeFile.content(solution.edges()));
      }
      if (svg != null && figure != null) {
        files.add(svg, SvgWriter.sheet(figure));
      }
      if (ipe != null && figure != null) {
        files.add(ipe, IpeWriter.document(figure));
      }
      files.commit();
    }
  }
}
