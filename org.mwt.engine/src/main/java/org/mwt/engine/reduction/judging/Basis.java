package org.mwt.engine.reduction.judging;

import java.util.Locale;

/** Where the bounds on an instance's optimum come from. The first three give it exactly. */
public enum Basis {
  /** All states of all joints were weighed, by variable elimination. */
  ELIMINATION,
  /** All states that breach no part were weighed, one by one. */
  ENUMERATION,
  /** Some states breach no part, and all such weigh the same. */
  NO_SPREAD,
  /** The optimum lies between the target and an encoding of a model. */
  SATISFIABLE,
  /** It lies between the target plus the gap and an encoding with few violations. */
  UNSATISFIABLE,
  /** Sat4j gave up, so it lies between the target and such an encoding. */
  UNDECIDED;

  boolean exact() {
    return compareTo(NO_SPREAD) <= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
