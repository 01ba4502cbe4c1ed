package org.mwt.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.mwt.dsl.batch.BuildFolder;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Written;

/**
 * Checks the project's .mwt files, then writes point sets, tables, drawings, instances and a
 * report.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class GenerateMojo extends CheckingMojo {
  /** The folder to write to. */
  @Parameter(property = "mwt.outputDirectory", defaultValue = "${project.build.directory}/mwt")
  private File outputDirectory;

  /** Whether to generate the imported modules too. */
  @Parameter(property = "mwt.includeImports", defaultValue = "false")
  private boolean includeImports;

  @Inject
  public GenerateMojo(ProjectDependenciesResolver resolver) {
    super(resolver);
  }

  @Override
  String settings() {
    return outputDirectory + " " + includeImports;
  }

  @Override
  List<Path> process(LoadedFiles loaded, LastRun last) throws IOException, MojoFailureException {
    List<CheckedFile> files = includeImports ? loaded.checkWithImports() : loaded.check();
    requireSound(loaded, files);
    Path folder = outputDirectory.toPath();
    // Other executions may share the folder, and their modules stay.
    BuildFolder built =
        BuildFolder.write(
            files, folder, module -> !last.generated(module), output(), Cancellation.NEVER);
    Written written = built.written();
    written.warnings().forEach(getLog()::warn);
    if (!files.isEmpty()) {
      getLog()
          .info(
              "Wrote "
                  + written.changed().size()
                  + " files; open "
                  + folder.resolve(FolderKind.BUILD.index()));
    }
    if (!written.removed().isEmpty()) {
      getLog().info("Removed " + written.removed().size() + " stale files");
    }
    return built.names().stream().map(folder::resolve).toList();
  }
}
