package org.mwt.engine.assembly.layout;

import org.jspecify.annotations.Nullable;
import org.mwt.engine.finding.Site;

/**
 * The chain of parts that leads to a block in a layout, such as {@code loop.top} or {@code run[3]}.
 */
public final class PartPath {
  private final @Nullable PartPath parent;
  private final String name;
  private final int number;
  private final int top;

  private PartPath(@Nullable PartPath parent, String name, int number, int top) {
    this.parent = parent;
    this.name = name;
    this.number = number;
    this.top = top;
  }

  static PartPath of(int top, String name) {
    return new PartPath(null, name, 0, top);
  }

  PartPath part(String part) {
    return new PartPath(this, part, 0, top);
  }

  PartPath member(int member) {
    return new PartPath(this, "", member, top);
  }

  /** Returns the position of the outermost part in its assembly. */
  public int top() {
    return top;
  }

  /** Returns where a finding about the block stands. */
  public Site site() {
    return Site.of(Site.Kind.PART, top);
  }

  @Override
  public String toString() {
    return parent == null ? name : parent + (number > 0 ? "[" + number + "]" : "." + name);
  }
}
