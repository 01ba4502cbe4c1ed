package org.mwt.dsl.ui.picture;

import org.mwt.engine.picture.scene.Ink;

/** The colours of the inks, on a light or a dark ground. */
public enum Palette {
  LIGHT,
  DARK;

  /** Returns the palette that suits a background. */
  public static Palette on(int red, int green, int blue) {
    return 299 * red + 587 * green + 114 * blue < 128_000 ? DARK : LIGHT;
  }

  public int ground() {
    return this == LIGHT ? 0xFFFFFF : 0x1E1F22;
  }

  public int rgb(Ink ink) {
    if (this == LIGHT) {
      return ink.rgb();
    }
    return switch (ink) {
      case AREA -> 0x32343A;
      case PART -> 0x2C3A4D;
      case TERMINAL -> 0x7A5A1E;
      case LEFT -> 0x5FD394;
      case RIGHT -> 0xD79BF0;
      case DIAGONAL -> 0x6FB1F5;
      case RIVAL -> 0xF6A35C;
      case GUIDE -> 0x8A94A0;
      case BOUNDARY, POINT, LABEL -> 0xE6E9EE;
      case FAULT -> 0xFF6B74;
      case FAULT_AREA -> 0x8A3038;
    };
  }
}
