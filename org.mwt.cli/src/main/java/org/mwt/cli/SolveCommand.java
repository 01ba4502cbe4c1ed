package org.mwt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.picture.scene.Figure;
import org.mwt.engine.picture.scene.IpeWriter;
import org.mwt.engine.picture.scene.SvgWriter;
import org.mwt.engine.solve.InfeasibleException;
import org.mwt.engine.solve.Problem;
import org.mwt.engine.solve.Skeleton;
import org.mwt.engine.solve.Solution;
import org.mwt.engine.solve.Solver;
import org.mwt.engine.solve.TriangulationPicture;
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
      "  mwt solve points.txt --threshold 123215.9 --json",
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
      description = "Write the edges, one 'i j' on each line; - for stdout.")
  private @Nullable Path output;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Then stop, and give the best triangulation found and a lower bound.")
  private @Nullable BigDecimal seconds;

  @Option(
      names = "--threshold",
      paramLabel = "T",
      description = "Only decide whether some triangulation weighs at most T.")
  private @Nullable BigDecimal threshold;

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

  @Override
  public Integer call() throws IOException {
    checkUsage();
    PrintWriter err = spec.commandLine().getErr();
    long start = System.nanoTime();
    ProblemOptions.Input input = options.read(file, err);
    Output files = Streams.output(spec).reads(input.files()).check(output, svg, ipe);
    StageTable table = new StageTable();
    table.add("read", System.nanoTime() - start);
    Solution solution;
    Facts facts;
    try (ProgressBar bar = ProgressBar.on(err)) {
      Problem problem = problem(input);
      TriangulationPicture picture =
          svg == null && ipe == null
              ? null
              : new TriangulationPicture(problem, String.valueOf(file.getFileName()));
      Solver solver = solver(bar);
      Figure figure =
          picture == null || skeleton == null
              ? null
              : picture.of(solver.skeleton(problem, skeleton));
      solution =
          switch (method) {
            case MWT -> solver.solve(problem);
            case GREEDY -> solver.greedy(problem);
            case DELAUNAY -> solver.delaunay(problem);
          };
      table.add(solution.stages());
      facts = facts(solution);
      if (compare) {
        addWeight(facts, "greedy", () -> solver.greedy(problem));
        addWeight(facts, "delaunay", () -> solver.delaunay(problem));
      }
      bar.clear();
      start = System.nanoTime();
      write(files, solution, picture != null && figure == null ? picture.of(solution) : figure);
      table.add("write", System.nanoTime() - start);
    } catch (InfeasibleException e) {
      throw new InputException(file.toString(), Code.INFEASIBLE, String.valueOf(e.getMessage()));
    }
    ProblemOptions.warnOfDuplicates(file, input.points(), solution.pointCount(), err);
    boolean answered = solution.withinThreshold().isPresent();
    if (method == Method.MWT && seconds == null && !solution.optimal() && !answered) {
      err.println(
          file + ": warning[limit]: a face is too hard to search; the result may not be optimal");
    }
    if (stats) {
      table.print(err);
    }
    facts.print(Streams.summary(spec, output, svg, ipe), json);
    return threshold == null || answered ? Exit.OK : Exit.FAULT;
  }

  private void checkUsage() {
    require(threads >= 1, "--threads must be at least 1");
    require(seconds == null || seconds.signum() >= 0, "--time-limit must not be negative");
    require(threshold == null || method == Method.MWT, "--threshold needs --method mwt");
    require(skeleton == null || svg != null || ipe != null, "--skeleton needs --svg or --ipe");
    require(
        options.forbid == null || (!compare && method != Method.DELAUNAY),
        "a Delaunay triangulation cannot avoid the edges of --forbid");
  }

  private void require(boolean met, String complaint) {
    if (!met) {
      throw new ParameterException(spec.commandLine(), complaint);
    }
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
    try {
      solver = threshold == null ? solver : solver.threshold(threshold);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), "--threshold: " + e.getMessage());
    }
    return seconds == null
        ? solver
        : solver
            .timeLimit(Duration.ofNanos((long) (1e9 * seconds.min(MOST_SECONDS).doubleValue())))
            .started();
  }

  private Facts facts(Solution solution) {
    Facts facts =
        new Facts()
            .with("points", solution.pointCount())
            .with("edges", solution.edgeCount())
            .with("weight", solution.lengths().toString())
            .with("optimal", solution.optimal());
    if (!solution.optimal()) {
      facts.with("lowerBound", solution.lowerBound(solution.lengths().decimals()).toPlainString());
    }
    if (threshold != null) {
      facts.with("threshold", threshold.toPlainString()).withUnknown("withinThreshold");
      solution.withinThreshold().ifPresent(within -> facts.with("withinThreshold", within));
    }
    return facts;
  }

  /** A weight for comparison is unknown if the time runs out. */
  private static void addWeight(Facts facts, String name, Supplier<Solution> triangulation) {
    try {
      facts.with(name, triangulation.get().lengths().toString());
    } catch (LimitException e) {
      facts.withUnknown(name);
    }
  }

  private void write(Output files, Solution solution, @Nullable Figure figure) throws IOException {
    if (output != null) {
      files.file(output, EdgeFile.content(solution.edges()));
    }
    if (svg != null && figure != null) {
      files.file(svg, SvgWriter.sheet(figure));
    }
    if (ipe != null && figure != null) {
      files.file(ipe, IpeWriter.document(figure));
    }
    files.write();
  }
}
