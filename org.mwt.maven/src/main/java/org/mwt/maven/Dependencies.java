package org.mwt.maven;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.engine.io.file.FileErrors;
import org.mwt.engine.io.file.TextFile;

/** Reads the modules that a project's dependencies hold. */
final class Dependencies {
  private static final Set<String> SCOPES = Set.of("compile", "provided", "system");

  private Dependencies() {}

  /**
   * Returns the modules in all that a project compiles against. Maven's own resolution would fail
   * on a project of the same build that is not compiled yet; its resources are read instead.
   */
  static List<SourceText> sources(
      MavenProject project, MavenSession session, ProjectDependenciesResolver resolver)
      throws IOException, MojoExecutionException {
    List<SourceText> sources = new ArrayList<>();
    Set<MavenProject> unbuilt = new LinkedHashSet<>();
    DependencyFilter wanted =
        (node, parents) -> {
          Dependency dependency = node.getDependency();
          if (dependency == null || !SCOPES.contains(dependency.getScope())) {
            return false;
          }
          Optional<MavenProject> sibling = unbuilt(dependency.getArtifact(), session);
          sibling.ifPresent(unbuilt::add);
          return sibling.isEmpty();
        };
    try {
      for (Dependency dependency :
          resolver
              .resolve(
                  new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
                      .setResolutionFilter(wanted))
              .getResolvedDependencies()) {
        sources.addAll(sources(dependency.getArtifact().getFile().toPath()));
      }
    } catch (DependencyResolutionException failure) {
      throw new MojoExecutionException(failure.getMessage(), failure);
    }
    sources.addAll(
        read(
            unbuilt.stream()
                .flatMap(sibling -> sibling.getResources().stream())
                .map(resource -> Path.of(resource.getDirectory()))
                .filter(Files::isDirectory)
                .toList()));
    return sources;
  }

  private static Optional<MavenProject> unbuilt(Artifact artifact, MavenSession session) {
    return session.getProjects().stream()
        .filter(
            other ->
                other.getGroupId().equals(artifact.getGroupId())
                    && other.getArtifactId().equals(artifact.getArtifactId())
                    && other.getVersion().equals(artifact.getBaseVersion())
                    && other.getArtifact().getFile() == null)
        .findFirst();
  }

  static List<SourceText> read(List<Path> folders) throws IOException {
    List<SourceText> sources = new ArrayList<>();
    for (Path file : SourceFiles.find(folders)) {
      sources.add(SourceText.read(file));
    }
    return sources;
  }

  /** Returns every .mwt file in a jar, or in the folder that stands for one within a reactor. */
  private static List<SourceText> sources(Path artifact) throws IOException {
    if (Files.isDirectory(artifact)) {
      return read(List.of(artifact));
    }
    List<SourceText> sources = new ArrayList<>();
    if (artifact.toString().endsWith(".jar") || artifact.toString().endsWith(".zip")) {
      try (ZipFile jar = new ZipFile(artifact.toFile())) {
        for (ZipEntry entry :
            jar.stream()
                .filter(e -> e.getName().endsWith(".mwt"))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList()) {
          try (InputStream in = jar.getInputStream(entry)) {
            sources.add(
                SourceText.of(
                    artifact.getFileName() + "!/" + entry.getName(),
                    TextFile.decode(in.readNBytes(SourceText.LIMIT + 1)).text()));
          }
        }
      } catch (IOException failure) {
        throw new IOException(artifact + ": " + FileErrors.describe(failure), failure);
      }
    }
    return sources;
  }
}
