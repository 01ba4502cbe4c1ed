package org.mwt.dsl.validation.assembly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.Positions;
import org.mwt.dsl.validation.piece.PieceValue;
import org.mwt.dsl.xtext.model.Declaration;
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
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Point;

/**
 * Lays an assembly's routes, in the order of the text, each clear of the parts and of the routes
 * before it.
 */
record Routes(PartPlacement placement, Bindings frame, Context context) {
  private static final List<String> KIT = List.of("wire", "extendedWire", "leftBend", "rightBend");

  /** Returns the routes that could be laid. The others have been reported. */
  Map<RouteDecl, Part> lay(List<RouteDecl> routes) {
    Map<RouteDecl, Part> laid = new LinkedHashMap<>();
    if (routes.isEmpty()) {
      return laid;
    }
    WireKit kit = kit(routes.get(0));
    Router router = new Router(kit);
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
      PortLookup lookup = new PortLookup(frame, context);
      String name =
          "route(" + lookup.text(route.getFrom()) + ", " + lookup.text(route.getTo()) + ")";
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
          RouteAdvice advice =
              RouteAdvice.of(failure, kit, from.port(), via, to.port(), context.cancellation());
          LocatedFinding problem =
              LocatedFinding.error(failure.code(), Nodes.location(route), advice.message())
                  .withWitness(
                      new Witness.Triangles(List.of(from.port().triangle(), to.port().triangle())));
          context.report(
              advice
                  .move()
                  .flatMap(move -> Alignment.fix(route, frame, move))
                  .map(problem::withFix)
                  .orElse(problem));
        }
      } catch (LimitException limit) {
        throw context.abandon(Code.LIMIT, route, limit.reason());
      }
    }
    return laid;
  }

  /**
   * The pieces are those that fill the roles for the route's module. If they make no kit for its
   * terminal, as when a module has a wire for another purpose, a module that has all four may.
   */
  private WireKit kit(RouteDecl at) {
    Roles roles = frame.roles(at);
    Terminal terminal = placement.open(at.getFrom()).port().terminal();
    List<WireKit> unfit = new ArrayList<>();
    List<RouteException> failures = new ArrayList<>();
    for (List<Declaration> set : roles.sets(KIT)) {
      if (set.stream().allMatch(PieceDecl.class::isInstance)) {
        List<PieceAnalysis> pieces =
            set.stream().map(piece -> ((PieceValue) context.use(at, piece)).analysis()).toList();
        try {
          WireKit kit = new WireKit(pieces.get(0), pieces.get(1), pieces.get(2), pieces.get(3));
          if (pieces.get(0).ports().get(0).terminal().equals(terminal)) {
            return kit;
          }
          unfit.add(kit);
        } catch (RouteException failure) {
          // A module that has all four means them for routes.
          if (set.stream().map(EObject::eContainer).distinct().count() == 1 && unfit.isEmpty()) {
            throw context.abandon(failure.code(), at, failure.reason());
          }
          failures.add(failure);
        }
      }
    }
    if (!unfit.isEmpty()) {
      return unfit.get(0);
    }
    throw failures.isEmpty()
        ? context.abandon(
            Code.UNRESOLVED,
            at,
            "a route needs the pieces "
                + String.join(", ", KIT)
                + "; declare them in "
                + Roles.WIRES)
        : context.abandon(failures.get(0).code(), at, failures.get(0).reason());
  }
}
