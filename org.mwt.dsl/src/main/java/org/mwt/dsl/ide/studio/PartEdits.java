package org.mwt.dsl.ide.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.source.TextEdit;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.PoseLiteral;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Pose;

/** Writes where the parts of an assembly lie, and what links them. */
record PartEdits(LaidParts laid) {
  private Statements statements() {
    return new Statements(laid.declaration);
  }

  private Stream<EObject> layout() {
    AssemblyDecl assembly = laid.declaration;
    return Stream.of(
            assembly.getConstants(), assembly.getParts(), assembly.getJoins(), assembly.getRoutes())
        .flatMap(List::stream);
  }

  static boolean fit(Port one, Port other) {
    return one.sense() != other.sense() && one.terminal().equals(other.terminal());
  }

  /** Returns the words that place a block by one of its own ports against an open one. */
  String against(Block block, Port own, String reference) {
    boolean usual = block.first(own.sense()).orElseThrow().name().equals(own.name());
    return (usual ? "" : "by " + own.name() + " ")
        + (own.sense() == Sense.IN ? "after " : "before ")
        + reference;
  }

  /** Returns the port by which {@code at} places a part, in the coordinates of its block. */
  Optional<Port> anchor(int position) {
    Block block = laid.part(position).block();
    return Optional.ofNullable(laid.written(position).getAnchor())
        .flatMap(block::port)
        .or(() -> block.ports().stream().findFirst());
  }

  /** Returns the pose that {@code at} would give for a part as it lies. */
  Pose pose(int position) {
    return laid.part(position).pose().apply(anchor(position).map(Port::pose).orElse(Pose.IDENTITY));
  }

  /** Whether the part's position is a sum, which a gesture must not overwrite with its value. */
  boolean isComputed(int position) {
    PoseLiteral pose = laid.written(position).getPose();
    return pose != null && Nodes.location(pose.getPosition()).text().matches("(?s).*[\\p{L}*/].*");
  }

  /** Puts a part at a pose, by the same port as before. */
  TextEdit put(int position, Pose pose) {
    PartDecl part = laid.written(position);
    if (part.getPose() == null) {
      return replace(part, Statements.keyword(part, "after", "before"), "at " + pose);
    }
    return pose.position().equals(pose(position).position())
        ? new TextEdit(
            Nodes.range(part.getPose(), ModelPackage.Literals.POSE_LITERAL__HEADING),
            pose.heading().toString())
        : new TextEdit(Nodes.range(part.getPose()), pose.toString());
  }

  /** Places a part against a port. */
  TextEdit attach(int position, Port own, String reference) {
    PartDecl part = laid.written(position);
    return replace(
        part,
        Statements.keyword(part, "by", "at", "after", "before"),
        against(laid.part(position).block(), own, reference));
  }

  private static TextEdit replace(PartDecl part, Optional<Range> from, String placement) {
    int end = Nodes.range(part).end();
    return from.map(start -> new TextEdit(Range.between(start.offset(), end), placement))
        .orElse(TextEdit.insert(end, " " + placement));
  }

  /** Returns a free name for a part of a gadget. */
  String nameFor(String gadget) {
    return Statements.fresh(
        gadget, laid.assembly.parts().stream().map(Part::name).collect(Collectors.toSet()));
  }

  TextEdit addPart(String name, String gadget, String placement) {
    return statements()
        .add(
            Stream.concat(
                laid.declaration.getConstants().stream(), laid.declaration.getParts().stream()),
            "part " + name + ": " + gadget + " " + placement);
  }

  /** Writes a join or a route, from the out port to the in port. */
  TextEdit link(String keyword, Assembly.End one, Assembly.End other) {
    boolean forward = one.port().sense() == Sense.OUT;
    return statements()
        .add(
            layout(),
            keyword
                + " "
                + laid.assembly.nameOf(forward ? one : other)
                + " to "
                + laid.assembly.nameOf(forward ? other : one));
  }

  /** Makes ports of the assembly, each under its own name if that is free. */
  TextEdit expose(List<Assembly.End> ends) {
    Set<String> taken =
        laid.assembly.columns().stream().map(Port::name).collect(Collectors.toSet());
    laid.declaration.getPorts().forEach(port -> taken.add(port.getName()));
    StringJoiner lines = new StringJoiner(statements().newLine());
    for (Assembly.End end : ends) {
      String name =
          taken.contains(end.port().name()) ? Statements.letter(taken) : end.port().name();
      taken.add(name);
      lines.add("port " + name + " = " + laid.assembly.nameOf(end));
    }
    return statements()
        .add(Stream.concat(layout(), laid.declaration.getPorts().stream()), lines.toString());
  }

  /** Removes parts and routes, and all that names them. What was placed against them stays put. */
  List<TextEdit> delete(Set<Integer> positions) {
    AssemblyDecl assembly = laid.declaration;
    Predicate<PortReference> lost = reference -> positions.contains(laid.position(reference));
    Stream<EObject> gone =
        Stream.of(
                positions.stream().map(laid::statement),
                assembly.getJoins().stream()
                    .filter(join -> lost.test(join.getFrom()) || lost.test(join.getTo())),
                assembly.getRoutes().stream()
                    .filter(route -> lost.test(route.getFrom()) || lost.test(route.getTo())),
                assembly.getPorts().stream().filter(port -> lost.test(port.getPort())),
                assembly.getShown().stream().filter(show -> lost.test(show.getPort())))
            .flatMap(elements -> elements);
    List<TextEdit> edits = new ArrayList<>(statements().remove(gone.map(Nodes::range).toList()));
    IntStream.range(0, assembly.getParts().size())
        .filter(
            position ->
                !positions.contains(position) && laid.support(position).filter(lost).isPresent())
        .forEach(position -> edits.add(put(position, pose(position))));
    return edits;
  }

  /** Adds the word {@code mirrored} to a part, or takes it away. */
  List<TextEdit> mirror(int position) {
    PartDecl part = laid.written(position);
    return Statements.keyword(part, "mirrored")
        .map(word -> statements().remove(List.of(word)))
        .orElseGet(
            () -> List.of(TextEdit.insert(Nodes.range(part.getTarget()).end(), " mirrored")));
  }
}
