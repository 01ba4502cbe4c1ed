package org.mwt.dsl.ide.studio;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a new file begins with: a gadget that has nothing yet. */
public enum NewModule {
  ASSEMBLY(
      "An assembly, to build from the library",
      "import mwt.wires\nimport mwt.compact\n\nassembly %s {\n}\n"),
  PIECE(
      "A piece, to draw between two ports",
      "import mwt.terminals\n\npiece %s {\n  allow LL, RR\n  breach >= 0.12\n}\n");

  private final String title;
  private final String body;

  NewModule(String title, String body) {
    this.title = title;
    this.body = body;
  }

  public String title() {
    return title;
  }

  /**
   * Returns the text for a file. The module and the gadget are named after it, as far as names can
   * be.
   */
  public String text(String fileName) {
    String name =
        Pattern.compile("[^A-Za-z0-9_]+(\\w?)")
            .matcher(fileName.replaceFirst("(?i)\\.mwt$", ""))
            .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    name = name.matches("[A-Za-z_].*") ? name : "gadget" + name;
    return "module " + name + "\n\n" + body.replace("%s", name);
  }
}
