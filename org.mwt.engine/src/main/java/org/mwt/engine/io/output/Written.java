package org.mwt.engine.io.output;

import java.nio.file.Path;
import java.util.List;

/**
 * What became of the files of an {@link Output}.
 *
 * @param changed the files that are new or have new content
 * @param removed the files of an earlier run that are no longer generated
 * @param spared those that would be removed, had they not been changed or read since
 */
public record Written(List<Path> changed, List<Path> removed, List<Path> spared) {
  /** Returns what the user should be told. */
  public List<String> warnings() {
    return spared.stream()
        .map(file -> file + " is no longer generated; it stays, as it was changed or is an input")
        .toList();
  }
}
