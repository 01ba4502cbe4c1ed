package org.mwt.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;

/** Goes from a name to its declaration, and from there to its uses. */
public final class Navigation {
  private Navigation() {}

  /** The range of a name, and where it is declared; perhaps in a built-in module. */
  public record Link(Range origin, Location target) {}

  public static Optional<Link> definition(Document document, int offset) {
    return Mention.at(document, offset)
        .map(mention -> new Link(mention.location().range(), Nodes.name(mention.target())));
  }

  /** Returns all places that name the same thing, its declaration too. */
  public static List<Location> references(Document document, int offset) {
    return Mention.at(document, offset).stream()
        .flatMap(
            named ->
                mentions(
                        document.modules().withImports(List.of(document.file())),
                        document.modules())
                    .filter(other -> other.target().equals(named.target())))
        .map(Mention::location)
        .toList();
  }

  private static Stream<Mention> mentions(List<ParsedFile> near, Modules modules) {
    return Stream.concat(near.stream(), modules.files().stream())
        .distinct()
        .flatMap(file -> Mention.in(file).stream());
  }
}
