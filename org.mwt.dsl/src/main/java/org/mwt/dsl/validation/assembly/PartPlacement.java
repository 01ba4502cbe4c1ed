package org.mwt.dsl.validation.assembly;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.Positions;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.engine.LimitException;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Assembly.End;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Pose;

/**
 * Puts an assembly's parts in their places. A part may be placed against one that is declared
 * later.
 */
final class PartPlacement {
  private final List<PartDecl> declarations;
  private final Bindings frame;
  private final Context context;
  private final PortLookup lookup;
  private final Map<PartDecl, Integer> positions = new HashMap<>();
  private final Map<Integer, Part> parts = new TreeMap<>();
  private final Map<PortReference, Assembly.Join> joins = new LinkedHashMap<>();
  private final BitSet visited = new BitSet();
  private BigInteger pieces = BigInteger.ZERO;

  PartPlacement(AssemblyDecl assembly, Bindings frame, Context context) {
    this.declarations = assembly.getParts();
    this.frame = frame;
    this.context = context;
    this.lookup = new PortLookup(frame, context);
    for (int i = 0; i < declarations.size(); i++) {
      positions.put(declarations.get(i), i);
    }
    for (int i = 0; i < declarations.size(); i++) {
      placeWithSupports(i);
    }
    context.requireNoError();
  }

  /** Returns the port that a part is placed against. */
  static Optional<PortReference> support(PartDecl part) {
    return Optional.ofNullable(part.getAfter() != null ? part.getAfter() : part.getBefore());
  }

  List<Part> parts() {
    return List.copyOf(parts.values());
  }

  /** Returns what each after and before demands. */
  Map<PortReference, Assembly.Join> joins() {
    return joins;
  }

  int position(PortReference reference) {
    return requireNonNull(positions.get(reference.getFirst().getPart()));
  }

  /**
   * Returns the part that a reference begins with, or gives up silently if that has had an error.
   */
  Part part(PortReference reference) {
    return Optional.ofNullable(parts.get(position(reference))).orElseThrow(Abandoned::new);
  }

  End open(PortReference reference) {
    return lookup.open(reference, position(reference), part(reference));
  }

  private void placeWithSupports(int first) {
    List<Integer> waiting = new ArrayList<>();
    Optional<Integer> next = Optional.of(first);
    while (next.isPresent() && !visited.get(next.get())) {
      visited.set(next.get());
      waiting.add(next.get());
      next = support(declarations.get(next.get())).map(this::position);
    }
    if (next.isPresent() && waiting.contains(next.get())) {
      PartDecl part = declarations.get(next.get());
      context.report(
          LocatedFinding.error(
              Code.CYCLE,
              Nodes.location(support(part).orElseThrow()),
              "the place of "
                  + part.getName()
                  + " depends on itself; place one part of the ring with at, and close the ring with join"));
      return;
    }
    Collections.reverse(waiting);
    for (int position : waiting) {
      context.cancellation().check();
      context
          .attempt(Nodes.location(declarations.get(position)), () -> place(position))
          .ifPresent(part -> parts.put(position, part));
    }
  }

  private Part place(int position) {
    PartDecl part = declarations.get(position);
    Block block = block(part);
    Optional<PortReference> support = support(part);
    if (support.isPresent()) {
      End target = open(support.get());
      Sense sense = part.getAfter() != null ? Sense.IN : Sense.OUT;
      Port own =
          anchor(part, block)
              .or(() -> block.first(sense))
              .orElseThrow(
                  () ->
                      context.abandon(
                          Code.TERMINAL_MISMATCH,
                          part.getTarget(),
                          block.name()
                              + " has no "
                              + sense
                              + " port to meet "
                              + lookup.text(support.get())
                              + "; place it "
                              + (sense == Sense.IN ? "before an in" : "after an out")
                              + " port"));
      Part placed = Part.placed(part.getName(), block, own, target.port().pose());
      joins.put(
          support.get(), new Assembly.Join(target, new End(position, own.moved(placed.pose()))));
      return placed;
    }
    if (part.getPose() == null) {
      return new Part(part.getName(), block, Pose.IDENTITY);
    }
    Pose pose = new Positions(frame.arithmetic()).pose(part.getPose());
    return anchor(part, block)
        .or(() -> block.ports().stream().findFirst())
        .map(own -> Part.placed(part.getName(), block, own, pose))
        .orElseGet(() -> new Part(part.getName(), block, pose));
  }

  private Optional<Port> anchor(PartDecl part, Block block) {
    return Optional.ofNullable(part.getAnchor())
        .map(
            name ->
                block
                    .port(name)
                    .orElseThrow(
                        () ->
                            context.abandon(
                                lookup.unknown(
                                    Nodes.location(part, ModelPackage.Literals.PART_DECL__ANCHOR),
                                    block.name(),
                                    "port",
                                    name,
                                    block.ports().stream().map(Port::name).toList()))));
  }

  private Block block(PartDecl part) {
    Block named = frame.block(part.getTarget());
    Block block =
        part.isMirrored()
            ? new Transformations(frame.arithmetic()).mirrored(named, part.getTarget())
            : named;
    BigInteger count =
        part.getCount() == null
            ? BigInteger.ONE
            : frame.whole(part.getCount(), 0, "the count of a repeat");
    count(
        count.multiply(
            BigInteger.valueOf(Math.max(part.getCount() == null ? 0 : 1, block.pieceCount()))),
        part.getCount() == null ? part.getTarget() : part.getCount());
    if (part.getCount() == null) {
      return block;
    }
    Optional<Port> in = block.first(Sense.IN);
    Optional<Port> out = block.first(Sense.OUT);
    if (in.isEmpty() || out.isEmpty()) {
      throw context.abandon(
          Code.TERMINAL_MISMATCH,
          part.getTarget(),
          block.name()
              + " has no "
              + (in.isEmpty() ? "in" : "out")
              + " port, so it cannot be repeated; place each copy by itself");
    }
    if (count.intValueExact() > 1 && !in.get().terminal().equals(out.get().terminal())) {
      throw context.abandon(
          Code.TERMINAL_MISMATCH,
          part.getTarget(),
          block.name()
              + " begins with the terminal "
              + in.get().terminal().name()
              + " and ends with "
              + out.get().terminal().name()
              + ", so its copies do not fit together; put an adapter between them");
    }
    return Chain.repeat(block, count.intValueExact());
  }

  /** Adds to the pieces of the assembly, and refuses the element that takes it past the limit. */
  void count(BigInteger more, EObject at) {
    if (pieces.compareTo(BigInteger.valueOf(AssemblyAnalysis.MOST_PIECES)) > 0) {
      throw new Abandoned();
    }
    pieces = pieces.add(more);
    try {
      AssemblyAnalysis.checkSize(pieces);
    } catch (LimitException limit) {
      throw context.abandon(Code.LIMIT, at, limit.reason());
    }
  }
}
