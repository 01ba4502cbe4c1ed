package org.mwt.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.mwt.dsl.batch.LoadedFiles;

/** Validates the project's .mwt files. An error fails the build. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class CheckMojo extends CheckingMojo {
  @Inject
  public CheckMojo(ProjectDependenciesResolver resolver) {
    super(resolver);
  }

  @Override
  String settings() {
    return "";
  }

  @Override
  List<Path> process(LoadedFiles loaded, LastRun last) throws IOException, MojoFailureException {
    requireSound(loaded, loaded.check());
    return List.of();
  }
}
