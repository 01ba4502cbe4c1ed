package org.mwt.dsl.ide.studio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.layout.Placed;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Rings;
import org.mwt.engine.picture.scene.Ink;
import org.mwt.engine.picture.scene.Shape;

/**
 * An assembly's parts where they lie, each with its statement, and the ports that meet no other.
 */
final class LaidParts {
  /** A part of more pieces is outlined by its box. */
  private static final int MOST_OUTLINED = 400;

  final AssemblyDecl declaration;
  final Assembly assembly;
  private final List<EObject> statements = new ArrayList<>();
  private final Map<Integer, List<Placed>> pieces;
  private final Map<PieceAnalysis, Box> pieceBoxes = new HashMap<>();
  private final Map<Integer, Box> boxes = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();

  LaidParts(AssemblyDecl declaration, AssemblyAnalysis analysis) {
    this.declaration = declaration;
    assembly = analysis.assembly();
    statements.addAll(declaration.getParts());
    // A route that failed is left out of the parts, and then the others cannot be told by position.
    if (assembly.parts().size() == statements.size() + declaration.getRoutes().size()) {
      statements.addAll(declaration.getRoutes());
    }
    pieces =
        analysis.layout().stream()
            .flatMap(layout -> layout.pieces().stream())
            .collect(Collectors.groupingBy(placed -> placed.path().top()));
    pieces.forEach(
        (part, own) ->
            own.forEach(
                placed -> {
                  Box box =
                      pieceBoxes.computeIfAbsent(
                          placed.piece(), piece -> Box.around(piece.piece().points()));
                  boxes.merge(part, placed.pose().apply(box), Box::union);
                }));
    for (int i = 0; i < statements.size(); i++) {
      positions.putIfAbsent(part(i).name(), i);
    }
  }

  /** Returns how many parts have a statement: first those that are named, then the routes. */
  int count() {
    return statements.size();
  }

  Part part(int position) {
    return assembly.parts().get(position);
  }

  EObject statement(int position) {
    return statements.get(position);
  }

  boolean isRoute(int position) {
    return position >= declaration.getParts().size();
  }

  PartDecl written(int position) {
    return declaration.getParts().get(position);
  }

  Optional<Integer> position(Picked picked) {
    return picked instanceof Picked.LaidPart part
        ? Optional.ofNullable(positions.get(part.name()))
        : Optional.empty();
  }

  static String text(PortReference reference) {
    return Nodes.location(reference).text().replaceAll("(?s)/\\*.*?\\*/|//[^\\n\\r]*|\\s", "");
  }

  /** Returns the position of the part that a reference begins with. */
  int position(PortReference reference) {
    return requireNonNull(positions.get(reference.getFirst().getPart().getName()));
  }

  /** Returns the port that a part is placed against. */
  Optional<PortReference> support(int position) {
    PartDecl part = written(position);
    return Optional.ofNullable(part.getAfter() != null ? part.getAfter() : part.getBefore());
  }

  /** Returns a part, then its support, and so on to one that is not placed against another. */
  List<Integer> supports(int position) {
    List<Integer> chain = new ArrayList<>(List.of(position));
    for (Optional<PortReference> next = support(position);
        next.isPresent();
        next = support(chain.get(chain.size() - 1))) {
      chain.add(position(next.get()));
    }
    return chain;
  }

  int root(int position) {
    List<Integer> chain = supports(position);
    return chain.get(chain.size() - 1);
  }

  /** Returns a part with all that move when it does. */
  Set<Integer> withDependants(int position) {
    return IntStream.range(0, declaration.getParts().size())
        .filter(other -> supports(other).contains(position))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Returns the ports of some named parts that meet none of the others, and no route or join. */
  List<Assembly.End> open(IntPredicate among) {
    Map<Pose, List<Assembly.End>> ends = new LinkedHashMap<>();
    for (int i = 0; i < assembly.parts().size(); i++) {
      if (among.test(i) && part(i).block().pieceCount() > 0) {
        for (Port port : part(i).ports()) {
          ends.computeIfAbsent(port.pose(), key -> new ArrayList<>())
              .add(new Assembly.End(i, port));
        }
      }
    }
    Set<String> taken =
        Stream.concat(
                declaration.getRoutes().stream()
                    .flatMap(route -> Stream.of(route.getFrom(), route.getTo())),
                declaration.getJoins().stream()
                    .flatMap(join -> Stream.of(join.getFrom(), join.getTo())))
            .map(LaidParts::text)
            .collect(Collectors.toSet());
    return ends.values().stream()
        .filter(here -> here.size() == 1)
        .map(here -> here.get(0))
        .filter(end -> !isRoute(end.part()) && !taken.contains(assembly.nameOf(end)))
        .toList();
  }

  /** Returns the name under which the assembly exposes a port. */
  Optional<String> exposure(Assembly.End end) {
    return assembly.ports().stream()
        .filter(port -> port.pose().equals(end.port().pose()))
        .map(Port::name)
        .findFirst();
  }

  /** Returns the open ports of some parts that are not exposed either. */
  List<Assembly.End> free(IntPredicate among) {
    return open(among).stream().filter(end -> exposure(end).isEmpty()).toList();
  }

  Optional<Box> box(int position) {
    return Optional.ofNullable(boxes.get(position));
  }

  /** Returns the box in the middle of which a part's name belongs. */
  Optional<Box> middle(int position) {
    List<Placed> own = pieces.getOrDefault(position, List.of());
    return own.isEmpty() || part(position).block() instanceof Assembly
        ? box(position)
        : Optional.of(box(own.get(own.size() / 2)));
  }

  private Box box(Placed placed) {
    return placed.pose().apply(requireNonNull(pieceBoxes.get(placed.piece())));
  }

  /** Returns the part under the pointer. */
  Optional<Integer> at(Pointer pointer) {
    Box near = Box.of(pointer.place()).grown(pointer.reach());
    ToDoubleFunction<Placed> distance =
        placed -> {
          Point place = placed.pose().inverse().apply(pointer.place());
          return Rings.covers(placed.piece().ring(), place)
              ? 0
              : placed.piece().points().mapToDouble(place::estimateDistance).min().orElseThrow();
        };
    return IntStream.range(0, count())
        .filter(position -> box(position).filter(near::meets).isPresent())
        .boxed()
        .flatMap(position -> pieces.getOrDefault(position, List.of()).stream())
        .filter(
            placed -> box(placed).meets(near) && distance.applyAsDouble(placed) <= pointer.reach())
        .min(Comparator.comparingDouble(distance))
        .map(placed -> placed.path().top());
  }

  List<Shape> outline(Collection<Integer> parts) {
    return outline(
        parts.stream().flatMap(part -> pieces.getOrDefault(part, List.of()).stream()).toList());
  }

  /** Returns the outlines of some pieces, in the ink of a selection. */
  static List<Shape> outline(List<Placed> pieces) {
    if (pieces.size() <= MOST_OUTLINED) {
      return pieces.stream()
          .<Shape>map(
              placed ->
                  new Shape.Polyline(Ink.RIGHT, placed.pose().apply(placed.piece().ring()), true))
          .toList();
    }
    return List.of(Pointing.frame(Ink.RIGHT, Layout.box(pieces.stream())));
  }
}
