package org.mwt.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.mwt.dsl.batch.LoadedFiles;
import org.mwt.dsl.batch.ProofRun;
import org.mwt.dsl.proof.ProofReport;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.proof.Proof;

/**
 * Replays the paper's proof on the project's library, and writes it with its certificate. A lemma
 * that fails, or an error in the library, fails the build.
 */
@Mojo(name = "prove", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ProveMojo extends CheckingMojo {
  /** The module that fills the classic roles, if several could. */
  @Parameter(property = "mwt.library")
  private String library = "";

  /** The folder to write the proof to. */
  @Parameter(property = "mwt.proofDirectory", defaultValue = "${project.build.directory}/mwt-proof")
  private File proofDirectory;

  @Inject
  public ProveMojo(ProjectDependenciesResolver resolver) {
    super(resolver);
  }

  @Override
  String settings() {
    return proofDirectory + " " + library;
  }

  @Override
  List<Path> process(LoadedFiles loaded, LastRun last) throws IOException, MojoFailureException {
    if (loaded.files().isEmpty() && library.isEmpty()) {
      requireSound(loaded, List.of());
      return List.of();
    }
    ProofRun run =
        ProofRun.of(loaded, Optional.of(library).filter(name -> !name.isEmpty()), "-Dmwt.library");
    Optional<MojoFailureException> failure = report(loaded, run.checked());
    ProofRun.Replay replay = run.replay().orElseThrow(failure::orElseThrow);
    Path folder = proofDirectory.toPath();
    ProofRun.StoredProof stored = replay.write(folder, output());
    stored.warnings().forEach(getLog()::warn);
    Proof proof = replay.proof();
    Path page = folder.resolve(FolderKind.PROOF.index());
    if (!proof.holds()) {
      new ProofReport(proof).text().lines().forEach(getLog()::error);
      throw new MojoFailureException(proof.conclusion() + " See " + page);
    }
    getLog().info(proof.conclusion() + " See " + page);
    if (failure.isPresent()) {
      throw failure.get();
    }
    return stored.names().stream().map(folder::resolve).toList();
  }
}
