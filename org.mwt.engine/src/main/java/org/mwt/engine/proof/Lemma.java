package org.mwt.engine.proof;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One step of the proof.
 *
 * @param id a word that names it for programs
 * @param source where the paper has it
 * @param computed the numbers of this library; none if the step was not reached
 * @param failure why it fails, or else empty
 */
public record Lemma(
    String id,
    String title,
    String source,
    String statement,
    List<String> computed,
    List<String> paper,
    Verdict verdict,
    String failure,
    Optional<Counterexample> counterexample) {
  /** A step after one that fails has no verdict, since it would stand on that one. */
  public enum Verdict {
    HOLDS,
    FAILS,
    NOT_REACHED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}
