package org.mwt.dsl.formatting2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.SourceFiles;
import org.mwt.dsl.source.SourceText;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.engine.io.output.Output;

/**
 * What formatting would do to some saved files.
 *
 * @param changed the formatted text of each file that it differs from
 * @param errors the syntax errors of the files that cannot be formatted
 */
public record FileFormatting(
    int files, Map<SourceText, String> changed, List<LocatedFinding> errors) {
  /** Reads files, and the .mwt files in folders. */
  public static FileFormatting of(List<Path> paths) throws IOException {
    List<Path> files = SourceFiles.find(paths);
    Map<SourceText, String> changed = new LinkedHashMap<>();
    List<LocatedFinding> errors = new ArrayList<>();
    for (Path path : files) {
      ParsedFile file = ParsedFile.parse(SourceText.read(path));
      errors.addAll(file.syntaxErrors());
      List<TextEdit> edits = MwtFormatter.edits(file);
      if (!edits.isEmpty()) {
        changed.put(file.source(), TextEdit.apply(file.source().text(), edits));
      }
    }
    return new FileFormatting(files.size(), changed, errors);
  }

  /** Rewrites the files, each in its encoding; none if one has changed since it was read. */
  public void write() throws IOException {
    Output output = new Output();
    for (Map.Entry<SourceText, String> file : changed.entrySet()) {
      output.rewrite(file.getKey().path().orElseThrow(), file.getKey().text(), file.getValue());
    }
    output.write();
  }
}
