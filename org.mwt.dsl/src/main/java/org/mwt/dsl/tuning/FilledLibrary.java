package org.mwt.dsl.tuning;

import java.util.List;
import org.mwt.dsl.source.LocatedFinding;

/**
 * What came of filling a library. Each role is in one of the three lists, unless the library was
 * refused as a whole.
 *
 * @param kept the roles that were filled already
 * @param problems why the library or a role was refused, or what a role's best attempt misses
 * @param stopped whether the search was cut short
 */
public record FilledLibrary(
    List<String> kept,
    List<String> found,
    List<String> missing,
    List<LocatedFinding> problems,
    boolean stopped) {
  public FilledLibrary {
    kept = List.copyOf(kept);
    found = List.copyOf(found);
    missing = List.copyOf(missing);
    problems = List.copyOf(problems);
  }

  public boolean complete() {
    return missing.isEmpty() && problems.stream().noneMatch(LocatedFinding::isError);
  }

  /** Returns one line that says how it ended. */
  public String summary() {
    String counts = "kept " + kept.size() + " and found " + found.size() + " of the roles";
    if (missing.isEmpty()) {
      return complete() ? counts + ", and none is missing" : "the library cannot be filled";
    }
    return (stopped ? "stopped: " : "") + counts + "; missing: " + String.join(", ", missing);
  }
}
