package org.mwt.engine.assembly.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.gadget.piece.Piece;
import org.mwt.engine.gadget.piece.PieceAnalysis;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Pose;
import org.mwt.engine.geometry.Scaling;
import org.mwt.engine.number.Decimals;

/**
 * Mirrors or scales blocks, with all that lies in them. A block that occurs twice is mapped once.
 */
public final class BlockImages {
  private final Optional<Scaling> scaling;
  private final UnaryOperator<Terminal> multiple;
  private final Function<Piece, PieceAnalysis> analysis;
  private final IdentityHashMap<Block, Part> images = new IdentityHashMap<>();

  private BlockImages(
      Optional<Scaling> scaling,
      UnaryOperator<Terminal> multiple,
      Function<Piece, PieceAnalysis> analysis) {
    this.scaling = scaling;
    this.multiple = multiple;
    this.analysis = analysis;
  }

  /**
   * Reflects a piece or an assembly as {@link Piece#mirrored} does. The function analyses each
   * image of a piece.
   */
  public static Block mirrored(Block block, Function<Piece, PieceAnalysis> analysis) {
    return new BlockImages(Optional.empty(), UnaryOperator.identity(), analysis)
        .image(block)
        .block();
  }

  /** Scales a piece or an assembly as {@link Piece#scaled} does. */
  public static Block scaled(
      Block block,
      Scaling scaling,
      UnaryOperator<Terminal> multiple,
      Function<Piece, PieceAnalysis> analysis) {
    return new BlockImages(Optional.of(scaling), multiple, analysis).image(block).block();
  }

  /**
   * Returns a block's image in its place. Only a chain has a pose, since it must start at the
   * origin.
   */
  private Part image(Block block) {
    Part image = images.get(block);
    if (image == null) {
      String name =
          block.name()
              + scaling.map(by -> " scaled " + Decimals.plain(by.factor())).orElse(" mirrored");
      if (block instanceof Block.Single single) {
        Piece piece = single.piece().piece();
        Piece mapped =
            scaling
                .map(by -> piece.scaled(name, by, multiple))
                .orElseGet(() -> piece.mirrored(name));
        image = new Part(name, new Block.Single(analysis.apply(mapped)), Pose.IDENTITY);
      } else if (block instanceof Chain chain) {
        image = chain(chain, name);
      } else {
        image = new Part(name, assembly((Assembly) block, name), Pose.IDENTITY);
      }
      images.put(block, image);
    }
    return image;
  }

  private Part chain(Chain chain, String name) {
    List<Chain.Run> runs =
        chain.runs().stream()
            .map(run -> new Chain.Run(image(run.block()).block(), run.count()))
            .toList();
    if (scaling.isPresent()) {
      return new Part(name, new Chain(name, runs), Pose.IDENTITY);
    }
    // A mirrored chain runs the other way, unless a side port has become a member's first one.
    boolean reversible =
        chain.pieceCount() == 0
            || chain.runs().stream()
                .allMatch(
                    run ->
                        leads(run.exit(), Sense.IN, run.block())
                            && leads(run.entry(), Sense.OUT, run.block()));
    if (reversible) {
      return new Part(
          name, new Chain(name, reversed(runs)), chain.port("b").orElseThrow().mirrored().pose());
    }
    List<Part> members = new ArrayList<>();
    chain.forEach(
        (number, block, pose) -> members.add(part(new Part("member" + number, block, pose))));
    return new Part(name, Assembly.open(name, members), Pose.IDENTITY);
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return reversed;
  }

  private boolean leads(Port port, Sense sense, Block block) {
    Part image = image(block);
    return image
        .pose()
        .apply(image.block().first(sense).orElseThrow().pose())
        .equals(port.mirrored().pose());
  }

  private Assembly assembly(Assembly assembly, String name) {
    // A piece of the columns alone says how they and the claims change. Shown ones keep their
    // places.
    int open = assembly.exposed().size();
    List<Assembly.Column> columns =
        Stream.concat(assembly.exposed().stream(), assembly.shown().stream()).toList();
    List<Port> ports =
        IntStream.range(0, columns.size())
            .mapToObj(i -> i < open ? columns.get(i).port() : columns.get(i).port().named(""))
            .toList();
    Piece outline = new Piece(name, ports, List.of(), assembly.claims());
    Piece mapped = scaling.isPresent() ? outline : outline.mirrored(name);
    List<Assembly.Column> exposed = new ArrayList<>();
    for (Port port : mapped.ports().subList(0, open)) {
      Port original = scaling.isPresent() ? port : port.mirrored();
      Assembly.Column column =
          assembly.exposed().stream()
              .filter(each -> each.port().named(original.name()).equals(original))
              .findFirst()
              .orElseThrow();
      exposed.add(new Assembly.Column(port.name(), end(column.end())));
    }
    return new Assembly(
        name,
        assembly.parts().stream().map(this::part).toList(),
        assembly.joins().stream()
            .map(join -> new Assembly.Join(end(join.from()), end(join.to())))
            .toList(),
        exposed,
        assembly.shown().stream()
            .map(column -> new Assembly.Column(column.name(), end(column.end())))
            .toList(),
        mapped.claims());
  }

  private Part part(Part part) {
    Part image = image(part.block());
    Pose pose = part.pose();
    Pose mapped =
        scaling.isPresent()
            ? new Pose(scaling.get().apply(pose.position()), pose.heading())
            : new Pose(pose.position().mirrored(), Heading.EAST.turned(-pose.heading().turns()));
    return new Part(part.name(), image.block(), mapped.apply(image.pose()));
  }

  private Assembly.End end(Assembly.End end) {
    Port port = end.port();
    if (scaling.isEmpty()) {
      return new Assembly.End(end.part(), port.mirrored());
    }
    Pose pose = new Pose(scaling.get().apply(port.tip()), port.pose().heading());
    return new Assembly.End(
        end.part(), new Port(port.name(), port.sense(), multiple.apply(port.terminal()), pose));
  }
}
