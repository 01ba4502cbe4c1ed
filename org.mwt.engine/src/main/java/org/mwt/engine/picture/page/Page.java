package org.mwt.engine.picture.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.picture.scene.Ink;

/**
 * An HTML page in one file, which needs nothing from the network.
 *
 * @param kind the class of its root, for the style sheet
 * @param script what runs after the pan-and-zoom component has been defined
 */
public record Page(String title, String kind, Content body, String script) implements Content {
  /** Returns a text that stands for itself in an element or an attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Reads a text that is packed beside a class. */
  public static String resource(Class<?> beside, String name) {
    try (InputStream in = requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en" class="%s">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s</title>
        <style>
        %s%s</style>
        </head>
        <body>
        """
            .formatted(kind, escape(title), inks(), resource(Page.class, "site.css")));
    body.writeTo(out);
    out.write("<script>\n" + resource(Page.class, "panzoom.js") + "</script>\n");
    out.write("<script>\n" + script + "</script>\n</body>\n</html>\n");
  }

  /**
   * Pictures are drawn for white paper. Their colours become variables, which the dark theme sets
   * anew.
   */
  private static String inks() {
    StringBuilder rules = new StringBuilder();
    for (Ink ink : Ink.values()) {
      rules.append(
          ":root { NAME: RGB; } [stroke='RGB'] { stroke: var(NAME); } [fill='RGB'] { fill: var(NAME); }\n"
              .replace("NAME", "--ink-" + ink.id())
              .replace("RGB", String.format(Locale.ROOT, "#%06x", ink.rgb())));
    }
    return rules.toString();
  }
}
