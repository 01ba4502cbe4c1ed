package org.mwt.dsl.validation.piece;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Arithmetic;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.Positions;
import org.mwt.dsl.validation.WrittenClaims;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PortDecl;
import org.mwt.dsl.xtext.model.Scaled;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.dsl.xtext.model.Transformation;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Scaling;

/** Turns one piece's declaration into the engine's value. */
final class PieceLowering {
  private final PieceDecl declaration;
  private final Context context;
  private final Arithmetic arithmetic;
  private final Map<Terminal, TerminalDecl> terminals = new HashMap<>();

  PieceLowering(PieceDecl declaration, Context context) {
    this.declaration = declaration;
    this.context = context;
    this.arithmetic = new Arithmetic(context);
  }

  Piece piece(WrittenClaims claims) {
    Piece piece = declaration.getBase() == null ? written() : derived();
    return piece.withClaims(piece.claims().overriddenBy(claims.lower(arithmetic)));
  }

  /** Returns the declarations of the terminals that were met. */
  Map<Terminal, TerminalDecl> terminals() {
    return Map.copyOf(terminals);
  }

  private Piece written() {
    if (declaration.getPorts().size() > PieceAnalysis.MOST_PORTS) {
      throw context.abandon(
          Code.LIMIT,
          declaration.getPorts().get(PieceAnalysis.MOST_PORTS),
          "a piece has at most "
              + PieceAnalysis.MOST_PORTS
              + " ports; split it, and join the parts in an assembly");
    }
    context.requireDistinct(declaration.getPorts(), PortDecl::getName, "port");
    Positions positions = new Positions(arithmetic);
    List<Port> ports = new ArrayList<>();
    Set<Object> unusable = new HashSet<>();
    for (PortDecl port : declaration.getPorts()) {
      Link link = new Link(port, ModelPackage.Literals.PORT_DECL__TERMINAL);
      Object name = link.target().isPresent() ? port.getTerminal() : link.name();
      Location place = Nodes.location(port);
      Optional<Terminal> terminal =
          unusable.contains(name)
              ? Optional.empty()
              : context.attempt(
                  place, () -> known(((TerminalValue) context.use(link)), port.getTerminal()));
      Optional<Pose> pose = context.attempt(place, () -> positions.pose(port.getPose()));
      if (terminal.isEmpty()) {
        unusable.add(name);
      } else if (pose.isPresent()) {
        ports.add(
            new Port(
                port.getName(),
                port.isIncoming() ? Sense.IN : Sense.OUT,
                terminal.get(),
                pose.get()));
      }
    }
    List<List<Point>> boundaries =
        declaration.getBoundaries().stream().map(positions::points).toList();
    context.requireNoError();
    return new Piece(declaration.getName(), ports, boundaries, Claims.NONE);
  }

  private Terminal known(TerminalValue value, TerminalDecl declared) {
    terminals.put(value.terminal(), declared);
    return value.terminal();
  }

  private Piece derived() {
    PieceValue base =
        (PieceValue) context.use(new Link(declaration, ModelPackage.Literals.PIECE_DECL__BASE));
    terminals.putAll(base.terminals());
    Piece original = base.analysis().piece();
    Piece piece =
        new Piece(
            declaration.getName(), original.ports(), original.boundaries(), original.claims());
    for (Transformation step : declaration.getTransformations()) {
      context.cancellation().check();
      piece = step instanceof Scaled scaled ? scale(piece, scaled) : piece.mirrored(piece.name());
    }
    return piece;
  }

  private Piece scale(Piece piece, Scaled step) {
    Scaling scaling = TerminalValidator.scaling(step.getFactor(), arithmetic);
    if (scaling.factor().compareTo(BigDecimal.ONE) == 0) {
      return piece;
    }
    return context
        .attempt(
            Nodes.location(step),
            () ->
                piece.scaled(
                    piece.name(),
                    scaling,
                    own -> {
                      TerminalDecl multiple =
                          new TerminalMultiples(step, scaling.factor(), context)
                              .of(requireNonNull(terminals.get(own)));
                      return known(TerminalValidator.use(step, multiple, context), multiple);
                    }))
        .orElseThrow(Abandoned::new);
  }
}
