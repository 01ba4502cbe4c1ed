package org.mwt.dsl.ide.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.CheckedDeclaration;
import org.mwt.dsl.validation.piece.TerminalValue;
import org.mwt.dsl.workspace.CheckedFile;
import org.mwt.dsl.workspace.Workspace;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PortDecl;
import org.mwt.dsl.xtext.model.PoseLiteral;
import org.mwt.engine.Cancellation;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Point;
import org.mwt.engine.geometry.Pose;

/** Adds, moves, turns and removes the ports of a piece, each with its half of W. */
record PortEdits(CheckedFile checked, PieceDecl declaration, Piece piece, VertexBoard vertices) {
  private static final String TERMINALS = "mwt.terminals";
  private static final String SMALL = "small";

  PortDecl written(Port port) {
    return declaration.getPorts().get(piece.ports().indexOf(port));
  }

  static Stream<Point> half(Port port) {
    return port.half().stream().flatMap(List::stream);
  }

  static String describe(Port port) {
    return port.sense() + " " + port.name() + " at " + port.pose();
  }

  private static Set<Picked> picked(Port port) {
    return Set.of(new Picked.PiecePort(port.name()));
  }

  /** Returns the points of a port's half of W that no other port needs. */
  Set<Point> own(Port port) {
    Set<Point> points = half(port).collect(Collectors.toSet());
    piece.ports().stream()
        .filter(other -> !other.equals(port))
        .flatMap(PortEdits::half)
        .forEach(points::remove);
    return points;
  }

  /** Puts a port at another pose. */
  Revision place(Port port, Pose pose) {
    PoseLiteral literal = written(port).getPose();
    Range position = Nodes.range(literal.getPosition());
    if (!pose.position().equals(port.tip())
        && vertices.handle(port.tip()).filter(tip -> tip.ranges().contains(position)).isEmpty()) {
      return Revision.refused(
          picked(port), "The position of " + port.name() + " is computed; change it in the text");
    }
    Pose motion = port.pose().motionTo(pose);
    Map<Point, Point> images =
        own(port).stream().collect(Collectors.toMap(point -> point, motion::apply));
    images.put(port.tip(), pose.position());
    List<TextEdit> edits = new ArrayList<>(vertices.move(images));
    if (pose.heading() != port.pose().heading()) {
      edits.add(
          new TextEdit(
              Nodes.range(literal, ModelPackage.Literals.POSE_LITERAL__HEADING),
              pose.heading().toString()));
    }
    Port moved = port.moved(motion);
    List<Port> ports =
        piece.ports().stream().map(other -> other.equals(port) ? moved : other).toList();
    return Revision.of(edits, picked(port), describe(moved))
        .showing(
            new Piece(
                piece.name(),
                ports,
                PieceBoard.mapped(piece, images).boundaries(),
                piece.claims()));
  }

  /** Adds a port that heads east, with the terminal of the last one, or else the paper's. */
  Revision add(Sense sense, Pointer pointer) {
    if (piece.ports().size() >= PieceAnalysis.MOST_PORTS) {
      return Revision.refused(
          Set.of(), "A piece has at most " + PieceAnalysis.MOST_PORTS + " ports");
    }
    if (!piece.ports().isEmpty()) {
      Port last = piece.ports().get(piece.ports().size() - 1);
      String name = Nodes.location(written(last), ModelPackage.Literals.PORT_DECL__TERMINAL).text();
      return add(sense, pointer, last.terminal(), name, List.of());
    }
    ParsedFile module = checked.modules().module(TERMINALS).orElseThrow();
    Optional<CheckedDeclaration> small =
        module
            .declaration(SMALL)
            .map(new Workspace().checker(checked.modules(), Cancellation.NEVER)::check);
    if (!(small.flatMap(CheckedDeclaration::subject).orElse(null)
        instanceof TerminalValue terminal)) {
      return Revision.refused(
          Set.of(), TERMINALS + " has no terminal " + SMALL + "; write the first port in the text");
    }
    boolean inReach =
        module.equals(checked.file()) || Modules.imported(checked.file()).contains(module);
    return add(
        sense,
        pointer,
        terminal.terminal(),
        LibraryEntry.reference(
            new DeclarationScope(checked.file(), Expected.TERMINAL),
            small.orElseThrow().declaration()),
        inReach ? List.of() : List.of(new Statements(declaration).importing(TERMINALS)));
  }

  private Revision add(
      Sense sense,
      Pointer pointer,
      Terminal terminal,
      String terminalName,
      List<TextEdit> imports) {
    Pose pose = new Pose(Pointer.snap(pointer.place(), pointer.portStep(terminal)), Heading.EAST);
    if (piece.ports().stream().anyMatch(other -> other.tip().equals(pose.position()))) {
      return Revision.refused(Set.of(), "There is a port at " + pose.position() + " already");
    }
    Port port =
        new Port(
            Statements.letter(piece.ports().stream().map(Port::name).collect(Collectors.toSet())),
            sense,
            terminal,
            pose);
    String line =
        (sense == Sense.IN ? "in  " : "out ") + port.name() + ": " + terminalName + " at " + pose;
    Statements statements = new Statements(declaration);
    PointEdits points = new PointEdits(declaration, piece);
    TextEdit header = statements.add(declaration.getPorts().stream(), line);
    TextEdit half = points.add(port.half());
    List<TextEdit> edits = new ArrayList<>(imports);
    edits.addAll(
        header.range().equals(half.range())
            ? List.of(
                statements.add(
                    declaration.getPorts().stream(),
                    line + statements.newLine() + points.text(port.half())))
            : List.of(header, half));
    return Revision.of(edits, picked(port), describe(port));
  }
}
