package org.mwt.dsl.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.engine.Cancellation;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.io.output.FolderKind;
import org.mwt.engine.io.output.Output;

/** Writes what checked files stand for: a folder for each module, and the report. */
public final class Generator {
  private Generator() {}

  /**
   * Writes all files or none. The checked files have no errors.
   *
   * @return the paths within the folder, with slashes; the last is the report
   */
  public static List<String> write(
      List<CheckedFile> checked, Path folder, Cancellation cancellation) throws IOException {
    Map<String, Content> files = files(checked, cancellation);
    new Output().folder(folder, FolderKind.BUILD, files).write();
    return List.copyOf(files.keySet());
  }

  /** Returns the files by their paths within the folder, with slashes; the last is the report. */
  public static Map<String, Content> files(List<CheckedFile> checked, Cancellation cancellation) {
    return MwtGenerator.files(checked, cancellation);
  }
}
