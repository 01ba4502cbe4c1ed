package org.mwt.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.workspace.CheckedFile;

/** Validates the project's .mwt files. An error fails the build. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.PROCESS_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends CheckingMojo {
  @Override
  String settings() {
    return "";
  }

  @Override
  List<ParsedFile> select(Modules modules, List<ParsedFile> own) {
    return own;
  }

  @Override
  List<Path> process(List<CheckedFile> files) {
    return List.of();
  }
}
