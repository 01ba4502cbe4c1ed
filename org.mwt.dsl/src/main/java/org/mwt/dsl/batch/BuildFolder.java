package org.mwt.dsl.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mwt.dsl.generator.MwtGenerator;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;
import org.mwt.engine.io.output.Written;

/**
 * A folder that was brought up to date with some checked files.
 *
 * @param names the paths within it of all that they stand for, with slashes; the report is last
 */
public record BuildFolder(List<String> names, Written written) {
  /**
   * Writes what files without errors stand for. What their modules no longer give is removed.
   *
   * @param kept the other modules whose files stay
   */
  public static BuildFolder write(
      List<CheckedFile> sound,
      Path folder,
      Predicate<String> kept,
      Output output,
      Cancellation cancellation)
      throws IOException {
    Output.checkFolder(folder);
    Set<String> built =
        sound.stream().map(file -> file.file().module()).collect(Collectors.toSet());
    Map<String, Content> files = Map.of();
    if (!sound.isEmpty()) {
      output.reads(LoadedFiles.paths(sound.get(0).modules()));
      files = MwtGenerator.files(sound, cancellation);
    }
    output.folder(
        folder,
        FolderKind.BUILD,
        files,
        name -> name.contains("/") && !built.contains(module(name)) && kept.test(module(name)));
    return new BuildFolder(List.copyOf(files.keySet()), output.write(cancellation));
  }

  private static String module(String name) {
    return name.substring(0, name.indexOf('/'));
  }
}
