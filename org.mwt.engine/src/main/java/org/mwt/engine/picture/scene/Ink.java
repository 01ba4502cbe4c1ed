package org.mwt.engine.picture.scene;

import java.util.Locale;

/** What a shape stands for. Each medium takes its look from here. */
public enum Ink {
  AREA(0xF3F1EA, 0, true),
  PART(0xDFE7F0, 0, true),
  TERMINAL(0xFBD38D, 0, true),
  LEFT(0x2F855A, 3, false),
  RIGHT(0x9F3FBF, 3, false),
  DIAGONAL(0x2B6CB0, 1, false),
  RIVAL(0xDD6B20, 1, false),
  GUIDE(0x8A94A0, 1, false),
  BOUNDARY(0x1A202C, 2.2, false),
  POINT(0x1A202C, 4.4, false),
  LABEL(0x1A202C, 0, false),
  FAULT(0xD11A2A, 2.5, false),
  FAULT_AREA(0xFBC4C4, 0, true);

  private final int rgb;
  private final double pens;
  private final boolean filled;

  Ink(int rgb, double pens, boolean filled) {
    this.rgb = rgb;
    this.pens = pens;
    this.filled = filled;
  }

  /** Returns the colour on white paper. */
  public int rgb() {
    return rgb;
  }

  /** Returns the width of a line, in pens. */
  public double pens() {
    return pens;
  }

  /** Whether a closed path is filled and not stroked. */
  public boolean filled() {
    return filled;
  }

  /** Returns the diameter of a dot, in pens. */
  public double dotPens() {
    return this == POINT ? pens : 3 * Math.max(1, pens);
  }

  /** Returns the ink's name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
