package org.mwt.dsl.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
    List<GeneratedModule> chapters =
        checked.stream().map(file -> GeneratedModule.of(file, cancellation)).toList();
    Map<String, Content> files = new LinkedHashMap<>();
    for (GeneratedModule chapter : chapters) {
      for (GeneratedDeclaration exhibit : chapter.exhibits()) {
        exhibit
            .files()
            .forEach((name, content) -> files.put(chapter.module() + "/" + name, content));
      }
    }
    files.put(
        "index.html",
        out ->
            out.write(
                TableFormat.unix(
                    ReportTemplate.page(chapters, resource("report.css"), resource("report.js")))));
    return FolderKind.BUILD.listed(files);
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(Generator.class, name), UTF_8);
  }
}
