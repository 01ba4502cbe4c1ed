package org.mwt.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A look of the ready workbench. */
enum Theme {
  LIGHT("e4_default", "Adwaita"),
  DARK("e4_dark", "Adwaita:dark");

  private final String eclipse;
  private final String gtk;

  Theme(String eclipse, String gtk) {
    this.eclipse = eclipse;
    this.gtk = gtk;
  }

  /** Returns the theme that a flag asks for. */
  static Optional<Theme> of(String flag) {
    return Arrays.stream(values()).filter(theme -> flag.equals("--" + theme.word())).findFirst();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Menus and scroll bars are GTK's own, so it is told too. */
  void applyTo(ProcessBuilder workbench) {
    workbench.command().addAll(List.of("-cssTheme", "org.eclipse.e4.ui.css.theme." + eclipse));
    workbench.environment().put("GTK_THEME", gtk);
  }
}
