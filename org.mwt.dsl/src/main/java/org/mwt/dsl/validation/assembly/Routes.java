package org.mwt.dsl.validation.assembly;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.Positions;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.RouteDecl;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.layout.Assembly.End;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.assembly.route.RouteException;
import org.mwt.engine.assembly.route.Router;
import org.mwt.engine.assembly.route.WireKit;
import org.mwt.engine.finding.Code;
import org.mwt.engine.finding.Witness;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.geometry.Point;

/**
 * Lays an assembly's routes, in the order of the text, each clear of the parts and of the routes
 * before it.
 */
record Routes(PartPlacement placement, Bindings frame, Context context) {
  private static final List<String> KIT = List.of("wire", "extendedWire", "leftBend", "rightBend");
  private static final String WIRES = "mwt.wires";

  /** Returns the routes that could be laid. The others have been reported. */
  Map<RouteDecl, Part> lay(List<RouteDecl> routes) {
    Map<RouteDecl, Part> laid = new LinkedHashMap<>();
    if (routes.isEmpty()) {
      return laid;
    }
    Router router = new Router(kit(routes.get(0)));
    placement.parts().forEach(router::avoid);
    for (RouteDecl route : routes) {
      router.reserve(placement.open(route.getFrom()).port());
      router.reserve(placement.open(route.getTo()).port());
    }
    Set<List<Integer>> apart = new HashSet<>();
    for (RouteDecl route : routes) {
      End from = placement.open(route.getFrom());
      End to = placement.open(route.getTo());
      List<Point> via =
          route.getWaypoints().stream().map(new Positions(frame.arithmetic())::point).toList();
      String name =
          "route("
              + Nodes.location(route.getFrom()).text()
              + ", "
              + Nodes.location(route.getTo()).text()
              + ")";
      try {
        Part part = router.route(name, from.port(), via, to.port(), context.cancellation());
        placement.count(BigInteger.valueOf(part.block().pieceCount()), route);
        router.avoid(part);
        laid.put(route, part);
      } catch (RouteException failure) {
        // A part that is off the lattice fails every route that it has.
        boolean fresh =
            apart.stream()
                .noneMatch(pair -> pair.contains(from.part()) || pair.contains(to.part()));
        apart.add(List.of(from.part(), to.part()));
        if (fresh) {
          context.report(
              LocatedFinding.error(failure.code(), Nodes.location(route), failure.reason())
                  .withWitness(
                      new Witness.Triangles(
                          List.of(from.port().triangle(), to.port().triangle()))));
        }
      } catch (LimitException limit) {
        throw context.abandon(Code.LIMIT, route, limit.reason());
      }
    }
    return laid;
  }

  /**
   * The pieces come from the nearest module in reach that declares all four, or else from the
   * library.
   */
  private WireKit kit(RouteDecl at) {
    Stream<ParsedFile> inReach = context.scope(at).levels().stream().flatMap(List::stream);
    ParsedFile module =
        Stream.concat(inReach, context.modules().module(WIRES).stream())
            .filter(
                file ->
                    KIT.stream()
                        .allMatch(
                            name ->
                                file.declaration(name)
                                    .filter(PieceDecl.class::isInstance)
                                    .isPresent()))
            .findFirst()
            .orElseThrow(
                () ->
                    context.abandon(
                        Code.UNRESOLVED,
                        at,
                        "a route needs the pieces "
                            + String.join(", ", KIT)
                            + " in one module; declare them in "
                            + WIRES));
    List<PieceAnalysis> pieces =
        KIT.stream()
            .map(
                name ->
                    ((PieceValue) context.use(at, module.declaration(name).orElseThrow()))
                        .analysis())
            .toList();
    try {
      return new WireKit(pieces.get(0), pieces.get(1), pieces.get(2), pieces.get(3));
    } catch (RouteException unfit) {
      throw context.abandon(unfit.code(), at, unfit.reason());
    }
  }
}
