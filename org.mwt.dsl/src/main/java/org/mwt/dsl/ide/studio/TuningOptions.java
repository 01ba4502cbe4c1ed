package org.mwt.dsl.ide.studio;

import java.time.Duration;
import org.mwt.dsl.tuning.Tuning;
import org.mwt.engine.number.Decimals;
import org.mwt.engine.tuning.SearchBudget;
import org.mwt.engine.tuning.ShapeConstraints;

/** The options of {@code mwt tune}, as a dialog asks for them. */
public record TuningOptions(ShapeConstraints shape, SearchBudget budget, Duration limit) {
  public static TuningOptions usual(boolean fresh) {
    return new TuningOptions(
        ShapeConstraints.NONE.withFresh(fresh), SearchBudget.usual(), Tuning.TIME_LIMIT);
  }

  /** Reads a field that holds a whole number. If it does not, the exception tells the user why. */
  public static long whole(String field, String text, long least, long most) {
    if (text.strip().matches("-?\\d{1,18}")) {
      long value = Long.parseLong(text.strip());
      if (least <= value && value <= most) {
        return value;
      }
    }
    throw new IllegalArgumentException(
        field
            + " takes a whole number from "
            + Decimals.grouped(least)
            + " to "
            + Decimals.grouped(most));
  }
}
