package org.mwt.dsl.source;

/** A range in a source. Lines and columns count from 1. */
public record Location(SourceText source, Range range) {
  public int line() {
    return source.lines().line(range.offset()) + 1;
  }

  public int column() {
    return source.lines().column(range.offset()) + 1;
  }

  public String text() {
    return range.of(source.text());
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
