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
import java.util.stream.Collectors;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.FindingText;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.engine.Cancellation;
import org.mwt.engine.LimitException;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.InputException;

/** What both goals do: read the sources, skip if nothing has changed, check, and report. */
abstract class CheckingMojo extends AbstractMojo {
  private static final String IN_JAR = "META-INF/mwt";

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  /** The folder of the .mwt files. They also go into the jar, for other projects to import. */
  @Parameter(property = "mwt.sourceDirectory", defaultValue = "${project.basedir}/src/main/mwt")
  private File sourceDirectory;

  /** Whether a warning fails the build. */
  @Parameter(property = "mwt.failOnWarning", defaultValue = "false")
  private boolean failOnWarning;

  /** Whether to do nothing. */
  @Parameter(property = "mwt.skip", defaultValue = "false")
  private boolean skip;

  /** Returns the goal's own parameters, so that a change of them is noticed. */
  abstract String settings();

  /** Returns the files to check, given the project's own. */
  abstract List<ParsedFile> select(Modules modules, List<ParsedFile> own);

  /** Does the goal's work on files without errors, and returns what it wrote. */
  abstract List<Path> process(List<CheckedFile> files) throws IOException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    try {
      run();
    } catch (IOException failure) {
      throw new MojoExecutionException(FileErrors.describe(failure));
    } catch (UncheckedIOException failure) {
      throw new MojoExecutionException(FileErrors.describe(requireNonNull(failure.getCause())));
    } catch (InputException | LimitException | InvalidPathException fault) {
      throw new MojoFailureException(fault.getMessage());
    }
  }

  private void run() throws IOException, MojoFailureException {
    Workspace workspace = new Workspace();
    List<Path> own =
        sourceDirectory.isDirectory()
            ? SourceFiles.find(List.of(sourceDirectory.toPath()))
            : List.of();
    for (Path file : own) {
      workspace.put(SourceText.read(file));
    }
    for (Artifact artifact : project.getArtifacts()) {
      if (artifact.getFile() != null) {
        Dependencies.sources(artifact.getFile().toPath()).forEach(workspace::put);
      }
    }
    packageSources();
    Path status =
        Path.of(
            project.getBuild().getDirectory(),
            "mwt-status",
            execution.getGoal() + "-" + execution.getExecutionId() + ".json");
    String settings = program() + failOnWarning + settings();
    LastRun last = LastRun.read(status);
    if (workspace.sources().stream().noneMatch(SourceText::tooLong)
        && last.stillHolds(settings, workspace.sources())) {
      getLog().info("Nothing has changed in " + sourceDirectory);
      return;
    }
    Modules modules = workspace.modules();
    List<String> inputs = namedFiles(modules);
    String digest = LastRun.digest(settings, workspace.sources(), inputs);
    List<CheckedFile> files =
        workspace.check(
            modules, select(modules, modules.files().subList(0, own.size())), Cancellation.NEVER);
    report(CheckedFile.problems(files));
    getLog()
        .info(
            own.isEmpty()
                ? "There is no .mwt file in " + sourceDirectory
                : "Checked " + files.size() + (files.size() == 1 ? " file" : " files"));
    List<String> outputs =
        own.isEmpty() ? List.of() : process(files).stream().map(Path::toString).toList();
    int removed = last.removeOutputsExcept(outputs);
    if (removed > 0) {
      getLog().info("Removed " + removed + " stale files");
    }
    new LastRun(digest, inputs, outputs).write(status);
  }

  /** Identifies this build of the plug-in, which a version alone does not. */
  private String program() {
    return execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
        .map(artifact -> artifact.getId() + artifact.getFile().length())
        .sorted()
        .collect(Collectors.joining());
  }

  private static List<String> namedFiles(Modules modules) {
    List<String> files = new ArrayList<>();
    for (ParsedFile file : modules.files()) {
      for (Declaration declaration : file.declarations()) {
        if (declaration instanceof InstanceDecl instance && instance.getFile() != null) {
          file.source()
              .path()
              .ifPresent(path -> files.add(path.resolveSibling(instance.getFile()).toString()));
        }
      }
    }
    return files;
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

  private void report(List<LocatedFinding> problems) throws MojoFailureException {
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
    if (!failures.isEmpty()) {
      throw new MojoFailureException(
          failures.get(0)
              + (failures.size() > 1 ? " (and " + (failures.size() - 1) + " more above)" : ""));
    }
  }
}
