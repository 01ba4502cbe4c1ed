package org.mwt.dsl.ui.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.mwt.dsl.ide.studio.SolvedPoints;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.points.EdgeFile;
import org.mwt.engine.reduction.folder.Manifest;
import org.osgi.framework.FrameworkUtil;

/** Solves a point file or an instance, decodes a triangulation of an instance, or does both. */
final class SolveJob extends ShownJob {
  private final Input input;
  private final boolean decoding;
  private volatile JobReport stage = JobReport.running(getName(), -1, Optional.empty());

  /** Gives the point file; that of an instance lies in its folder. It may take long. */
  interface Points {
    Path file(Cancellation cancellation) throws IOException;
  }

  /**
   * What to work on.
   *
   * @param edges a triangulation to decode, in place of the solver's
   * @param near where the edges are to be saved, unless the user says otherwise
   */
  record Input(String name, Points points, Optional<Path> edges, Optional<IProject> near) {}

  SolveJob(Input input, boolean decoding) {
    super((decoding ? "Decode " : "Solve ") + input.name());
    this.input = input;
    this.decoding = decoding;
  }

  /** Returns a place for a file that the user need not see. The next job overwrites it. */
  static Path scratch(String name) {
    return Platform.getStateLocation(FrameworkUtil.getBundle(SolveJob.class))
        .toPath()
        .resolve(name);
  }

  @Override
  protected Runnable work(IProgressMonitor monitor) throws IOException {
    Path points = input.points().file(monitor::isCanceled);
    Path folder = points.toAbsolutePath().resolveSibling("");
    boolean instance =
        points.endsWith(Manifest.POINTS) && Files.exists(folder.resolve(Manifest.FILE));
    if (input.edges().isPresent()) {
      return show(SolvedPoints.decode(folder, input.edges().get()), List.of());
    }
    SolvedPoints solved = solve(points, monitor);
    Content edges = EdgeFile.content(solved.edges());
    String fileName = input.name().replaceFirst("\\.[^.]*$", "") + ".edges.txt";
    List<JobReport.Step> buttons = new ArrayList<>();
    buttons.add(
        new JobReport.Step(
            "Save Edges…",
            () -> SavedFiles.saveAs(input.near(), fileName, List.of(points), () -> edges)));
    if (instance) {
      Path kept = scratch("edges.txt");
      new Output().file(kept, edges).write();
      if (decoding) {
        stage = JobReport.running(getName() + "  ·  decoding", -1, Optional.empty());
        return show(SolvedPoints.decode(folder, kept), buttons);
      }
      buttons.add(
          new JobReport.Step(
              "Decode",
              () ->
                  new SolveJob(
                          new Input(
                              input.name(),
                              cancellation -> points,
                              Optional.of(kept),
                              input.near()),
                          true)
                      .start()));
    }
    return show(solved, buttons);
  }

  private SolvedPoints solve(Path points, IProgressMonitor monitor) throws IOException {
    return SolvedPoints.solve(
        points,
        monitor::isCanceled,
        (name, fraction) -> {
          stage = JobReport.running(getName() + "  ·  " + name, fraction, Optional.empty());
          monitor.subTask(name);
        });
  }

  @Override
  protected JobReport progress() {
    return stage;
  }

  private Runnable show(SolvedPoints result, List<JobReport.Step> buttons) {
    if (result.picture().layers().isEmpty()) {
      return () -> tell(new JobReport(false, result.summary(), 1, Optional.empty(), buttons));
    }
    JobReport.Picture picture =
        new JobReport.Picture(Optional.empty(), getName(), result.picture(), result.summary());
    return () ->
        tell(
            new JobReport(
                false,
                "Close this result to see the editor's gadget again.",
                1,
                Optional.of(picture),
                buttons));
  }
}
