package org.mwt.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.Sarif;
import org.mwt.dsl.batch.UsageException;
import org.mwt.dsl.source.FindingText;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;
import org.mwt.engine.io.output.Output;

/** What all goals do: read the sources, skip if nothing has changed, check, and report. */
abstract class CheckingMojo extends AbstractMojo {
  private static final String IN_JAR = "META-INF/mwt";

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  /** The folder of the .mwt files. They also go into the jar, for other projects to import. */
  @Parameter(property = "mwt.sourceDirectory", defaultValue = "${project.basedir}/src/main/mwt")
  private File sourceDirectory;

  /** Whether a warning fails the build. */
  @Parameter(property = "mwt.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Where the findings are written as SARIF 2.1.0, also when the build fails. */
  @Parameter(property = "mwt.sarifFile", defaultValue = "${project.build.directory}/mwt.sarif")
  private File sarifFile;

  /** Whether to replace files in an output folder that mwt did not write, or that were changed. */
  @Parameter(property = "mwt.force", defaultValue = "false")
  private boolean force;

  /** Whether to check and write nothing. The sources still go into the jar. */
  @Parameter(property = "mwt.skip", defaultValue = "false")
  private boolean skip;

  private final ProjectDependenciesResolver resolver;

  CheckingMojo(ProjectDependenciesResolver resolver) {
    this.resolver = resolver;
  }

  /** Returns the goal's own parameters, so that a change of them is noticed. */
  abstract String settings();

  /** Checks and {@link #report}s, does the goal's work, and returns what it wrote. */
  abstract List<Path> process(LoadedFiles loaded, LastRun last)
      throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      packageSources();
      if (skip) {
        getLog().info("Skipped");
      } else {
        run();
      }
    } catch (IOException failure) {
      throw new MojoExecutionException(FileErrors.describe(failure));
    } catch (UncheckedIOException failure) {
      throw new MojoExecutionException(FileErrors.describe(requireNonNull(failure.getCause())));
    } catch (InputException | LimitException | UsageException | InvalidPathException fault) {
      throw new MojoFailureException(fault.getMessage());
    }
  }

  private void run() throws IOException, MojoExecutionException, MojoFailureException {
    List<SourceText> own =
        sourceDirectory.isDirectory()
            ? Dependencies.read(List.of(sourceDirectory.toPath()))
            : List.of();
    if (own.isEmpty() && !project.getPackaging().equals("pom")) {
      getLog().warn("There is no .mwt file in " + sourceDirectory);
    }
    List<SourceText> others = Dependencies.sources(project, session, resolver);
    List<SourceText> all = Stream.concat(own.stream(), others.stream()).toList();
    List<String> texts =
        new ArrayList<>(List.of(program() + failOnWarning + sarifFile + settings()));
    all.forEach(source -> texts.addAll(List.of(source.name(), source.text())));
    Path status =
        Path.of(
            project.getBuild().getDirectory(),
            "mwt-status",
            execution.getGoal() + "-" + execution.getExecutionId() + ".json");
    LastRun last = LastRun.read(status);
    if (all.stream().noneMatch(SourceText::tooLong) && last.stillHolds(texts)) {
      getLog().info("Nothing has changed in " + sourceDirectory);
      return;
    }
    LoadedFiles loaded = LoadedFiles.of(own, others);
    List<String> inputs =
        LoadedFiles.formulaFiles(loaded.modules()).stream().map(Path::toString).toList();
    String read = LastRun.digest(texts, inputs);
    List<String> outputs =
        Stream.concat(process(loaded, last).stream(), Stream.of(sarifFile.toPath()))
            .map(Path::toString)
            .toList();
    LastRun.of(read, inputs, outputs).write(status);
  }

  /** Identifies this build of the plug-in, which a version alone does not. */
  private String program() {
    return execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
        .map(artifact -> artifact.getId() + artifact.getFile().length())
        .sorted()
        .collect(Collectors.joining());
  }

  /** Makes the sources resources, and deletes the copies of those that are gone. */
  private void packageSources() throws IOException {
    if (project.getResources().stream()
        .noneMatch(known -> sourceDirectory.toString().equals(known.getDirectory()))) {
      Resource resource = new Resource();
      resource.setDirectory(sourceDirectory.toString());
      resource.setTargetPath(IN_JAR);
      project.addResource(resource);
    }
    Path copies = Path.of(project.getBuild().getOutputDirectory(), IN_JAR);
    for (Path copy :
        Files.isDirectory(copies) ? SourceFiles.find(List.of(copies)) : List.<Path>of()) {
      if (project.getResources().stream()
          .noneMatch(
              known ->
                  Files.exists(
                      Path.of(known.getDirectory())
                          .resolve(
                              (IN_JAR.equals(known.getTargetPath())
                                      ? copies
                                      : Path.of(project.getBuild().getOutputDirectory()))
                                  .relativize(copy))))) {
        Files.delete(copy);
      }
    }
  }

  /** Logs the findings of checked files and writes them as SARIF. Returns what fails the build. */
  final Optional<MojoFailureException> report(LoadedFiles loaded, List<CheckedFile> files)
      throws IOException {
    List<LocatedFinding> problems = CheckedFile.problems(files);
    Path root = Path.of(session.getExecutionRootDirectory());
    new Output().reads(loaded.paths()).file(sarifFile.toPath(), Sarif.log(problems, root)).write();
    for (LocatedFinding problem : problems) {
      for (String line : FindingText.of(problem)) {
        if (problem.isError()) {
          getLog().error(line);
        } else {
          getLog().warn(line);
        }
      }
    }
    List<LocatedFinding> failures =
        problems.stream().filter(problem -> problem.isError() || failOnWarning).toList();
    getLog().info("Checked " + files.size() + (files.size() == 1 ? " file" : " files"));
    String more = failures.size() > 1 ? " (and " + (failures.size() - 1) + " more above)" : "";
    return failures.stream().findFirst().map(first -> new MojoFailureException(first + more));
  }

  /** Reports, and goes on only if the build does. */
  final void requireSound(LoadedFiles loaded, List<CheckedFile> files)
      throws IOException, MojoFailureException {
    Optional<MojoFailureException> failure = report(loaded, files);
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  final Output output() {
    return new Output().force(force, "-Dmwt.force");
  }
}
