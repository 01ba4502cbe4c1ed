package org.mwt.engine.proof;

import java.util.ArrayList;
import java.util.List;
import org.mwt.engine.Cancellation;
import org.mwt.engine.assembly.AssemblyAnalysis;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Contacts;
import org.mwt.engine.assembly.layout.Layout;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.geometry.Box;
import org.mwt.engine.geometry.Pose;

/** Lays a library's pieces in the plane, where the lemmas join them only by their states. */
final class LaidPieces {
  final Contacts contacts = new Contacts();
  private final ClassicLibrary library;
  private final Cancellation cancellation;

  LaidPieces(ClassicLibrary library, Cancellation cancellation) {
    this.library = library;
    this.cancellation = cancellation;
  }

  /** Fails unless the pieces keep clear of one another. */
  Layout requireClear(Evidence evidence, Assembly assembly) {
    Layout layout = Layout.of(assembly, contacts, cancellation);
    about(evidence, assembly).requireNone(assembly.name(), layout.findings(), code -> true);
    return layout;
  }

  /** Fails unless a loop closes, with its pieces clear of one another. */
  void requireClosed(Evidence evidence, Assembly loop) {
    Pose end = loop.parts().get(loop.parts().size() - 1).port("b").orElseThrow().pose();
    about(evidence, loop)
        .require(
            end.equals(Pose.IDENTITY),
            () -> loop.name() + " misses its start by " + end.position());
    requireClear(evidence, loop);
  }

  /**
   * Fails unless a straight wire can leave each port. It is laid to where it can no longer come
   * near the gadget, so it stands for wires of any length.
   */
  void requireRoomForWires(Evidence evidence, String name, Block gadget) {
    Part body = new Part("gadget", gadget, Pose.IDENTITY);
    Box needed = clearance(requireClear(evidence, Assembly.open(name, List.of(body))));
    Block wire = new Block.Single(library.piece(ClassicRole.WIRE));
    Chain one = Chain.repeat(wire, 1);
    long period = one.port("b").orElseThrow().tip().x();
    Part single = new Part("wire", one, Pose.IDENTITY);
    long overhang =
        clearance(requireClear(evidence, Assembly.open("wire", List.of(single)))).width();
    List<Part> parts = new ArrayList<>(List.of(body));
    for (Port port : gadget.ports()) {
      Box ahead = port.pose().inverse().apply(needed);
      boolean out = port.sense() == Sense.OUT;
      long length = (out ? ahead.maxX() : -ahead.minX()) + overhang;
      Chain run = Chain.repeat(wire, Math.toIntExact(length / period + 1));
      parts.add(Part.placed("link", run, run.port(out ? "a" : "b").orElseThrow(), port.pose()));
    }
    requireClear(evidence, Assembly.open(name + " with a wire at each port", parts));
  }

  private Evidence about(Evidence evidence, Assembly assembly) {
    return evidence.about(() -> AssemblyAnalysis.of(assembly, contacts, cancellation));
  }

  private Box clearance(Layout layout) {
    return layout.pieces().stream()
        .map(placed -> placed.pose().apply(contacts.footprint(placed.piece()).clearance()))
        .reduce(Box::union)
        .orElseThrow();
  }
}
