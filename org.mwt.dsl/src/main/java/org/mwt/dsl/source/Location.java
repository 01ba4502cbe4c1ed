package org.mwt.dsl.source;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A range in a source. Lines and columns count from 1.
 *
 * @param element what stands there; only this tells apart the places of a model that has no text
 */
public record Location(SourceText source, Range range, Optional<EObject> element) {
  public Location(SourceText source, Range range) {
    this(source, range, Optional.empty());
  }

  public int line() {
    return source.lines().line(range.offset()) + 1;
  }

  public int column() {
    return source.lines().column(range.offset()) + 1;
  }

  public int endLine() {
    return source.lines().line(range.end()) + 1;
  }

  public int endColumn() {
    return source.lines().column(range.end()) + 1;
  }

  public String text() {
    return range.of(source.text());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location place
        && source.equals(place.source)
        && range.equals(place.range)
        && (range.length() > 0 || element.equals(place.element));
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, range);
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
