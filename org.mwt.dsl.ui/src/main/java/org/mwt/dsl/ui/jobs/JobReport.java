package org.mwt.dsl.ui.jobs;

import java.util.List;
import java.util.Optional;
import org.mwt.dsl.ide.studio.KeyedPicture;

/**
 * How a job stands.
 *
 * @param text the progress while it runs, and then the result
 * @param fraction how much is done; negative if that is not known
 * @param buttons what can be done with the result
 */
public record JobReport(
    boolean running, String text, double fraction, Optional<Picture> picture, List<Step> buttons) {
  /**
   * What the Gadget view shows in place of its own picture.
   *
   * @param subject the source and name of the declaration that this is a picture of, if it is to
   *     show only while the cursor is there
   */
  public record Picture(
      Optional<String> subject, String title, KeyedPicture drawing, String caption) {}

  /** A button. */
  public record Step(String title, Runnable effect) {}

  public static JobReport running(String text, double fraction, Optional<Picture> picture) {
    return new JobReport(true, text, fraction, picture, List.of());
  }

  public static JobReport ended(String text) {
    return new JobReport(false, text, 1, Optional.empty(), List.of());
  }
}
