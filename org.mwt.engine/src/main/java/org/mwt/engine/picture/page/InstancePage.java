package org.mwt.engine.picture.page;

import java.util.Optional;
import org.mwt.engine.io.file.Content;

/** The instance viewer: a page around the data of a layout, and perhaps of a solution. */
public final class InstancePage {
  private static final String DATA = "<script id=\"data\" type=\"application/json\">";
  private static final String END = "</script>\n";

  private InstancePage() {}

  /** Both are JSON without the character {@code <}. */
  public static Content of(Content layout, Content solution) {
    Content body =
        out -> {
          out.write(Page.resource(InstancePage.class, "viewer.html") + DATA);
          layout.writeTo(out);
          out.write(END + DATA.replace("data", "solution"));
          solution.writeTo(out);
          out.write(END);
        };
    return new Page("Instance", "viewer", body, Page.resource(InstancePage.class, "viewer.js"));
  }

  /** Returns the layout in a page that this or an earlier release wrote. */
  public static Optional<Content> layoutIn(String page) {
    int start = page.indexOf(DATA) + DATA.length();
    int end = page.indexOf('<', start);
    return start < DATA.length() || end < 0
        ? Optional.empty()
        : Optional.of(Content.of(page.substring(start, end)));
  }
}
