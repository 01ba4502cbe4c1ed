package org.mwt.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.mwt.dsl.generator.Generator;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;

/**
 * Checks the project's .mwt files, then writes point sets, tables, drawings, instances and a
 * report.
 */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_RESOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class GenerateMojo extends CheckingMojo {
  /** The folder to write to. */
  @Parameter(property = "mwt.outputDirectory", defaultValue = "${project.build.directory}/mwt")
  private File outputDirectory;

  /** Whether to generate the imported modules too. */
  @Parameter(property = "mwt.includeImports", defaultValue = "false")
  private boolean includeImports;

  @Override
  String settings() {
    return outputDirectory + " " + includeImports;
  }

  @Override
  List<ParsedFile> select(Modules modules, List<ParsedFile> own) {
    return includeImports ? modules.withImports(own) : own;
  }

  @Override
  List<Path> process(List<CheckedFile> files) throws IOException {
    Path folder = outputDirectory.toPath();
    List<Path> written =
        Generator.write(files, folder, Cancellation.NEVER).stream().map(folder::resolve).toList();
    getLog().info("Wrote " + written.size() + " files; open " + folder.resolve("index.html"));
    return written;
  }
}
