package org.mwt.engine.assembly.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.gadget.terminal.Terminal;
import org.mwt.engine.geometry.Grid;
import org.mwt.engine.geometry.Heading;
import org.mwt.engine.geometry.Pose;

/**
 * Blocks in a row, each with its first {@code in} port on the first {@code out} port of the one
 * before: a repeat or a route. It has the ports a and b, with a at the origin, heading east. Any
 * other port of a member is a port of the chain, numbered from 1 like the members.
 */
public final class Chain implements Block {
  private final String name;
  private final List<Run> runs;
  private final List<Port> ports = new ArrayList<>();
  private final long pieceCount;
  private final long groupCount;
  private final int depth;

  /** So many copies of a block, which may be none. */
  public record Run(Block block, int count) {
    public Run {
      if (count < 0 || block.first(Sense.IN).isEmpty() || block.first(Sense.OUT).isEmpty()) {
        throw new IllegalArgumentException("cannot chain " + count + " of " + block.name());
      }
    }

    Port entry() {
      return block.first(Sense.IN).orElseThrow();
    }

    Port exit() {
      return block.first(Sense.OUT).orElseThrow();
    }

    /** Returns where a copy ends if it starts at the origin, heading east. */
    Pose step() {
      return entry().pose().inverse().apply(exit().pose());
    }

    /** Returns where the run ends. Four steps that turn come back to the start. */
    Pose after(Pose start) {
      Pose step = step();
      if (step.heading() == Heading.EAST) {
        long longest = Math.max(Math.abs(step.position().x()), Math.abs(step.position().y()));
        if (count > 0 && longest > 2 * Grid.LIMIT / count) {
          throw Sizes.outside();
        }
        return Sizes.check(start.apply(new Pose(step.position().times(count), Heading.EAST)));
      }
      Pose end = start;
      for (int i = 0; i < count % 4; i++) {
        end = end.apply(step);
      }
      return Sizes.check(end);
    }
  }

  /** Receives a member, its number from 1 and its place in the chain. */
  public interface Visitor {
    void visit(int number, Block block, Pose pose);
  }

  /**
   * Makes a chain of at least one run, whose members meet in equal terminals.
   *
   * @throws LimitException if it is too large
   */
  public Chain(String name, List<Run> runs) {
    this.name = name;
    this.runs = List.copyOf(runs);
    this.pieceCount = runs.stream().mapToLong(run -> run.count() * run.block().pieceCount()).sum();
    this.depth = 1 + runs.stream().mapToInt(run -> run.block().depth()).max().orElseThrow();
    this.groupCount =
        1
            + runs.stream()
                .mapToLong(run -> Math.max(1, run.count()) * run.block().groupCount())
                .sum();
    Sizes.check(pieceCount, groupCount, depth);
    Terminal terminal = runs.get(0).entry().terminal();
    ports.add(new Port("a", Sense.IN, terminal, Pose.IDENTITY));
    Pose end = Pose.IDENTITY;
    for (Run run : runs) {
      if (!run.entry().terminal().equals(terminal)
          || (run.count() > 1 && !run.exit().terminal().equals(terminal))) {
        throw new IllegalArgumentException(
            run.block().name() + " does not continue " + terminal.name());
      }
      terminal = run.count() == 0 ? terminal : run.exit().terminal();
      end = run.after(end);
    }
    ports.add(new Port("b", Sense.OUT, terminal, end));
    if (runs.stream().anyMatch(run -> run.block().ports().size() > 2)) {
      forEach(
          (number, block, pose) ->
              sides(block)
                  .forEach(
                      port -> ports.add(port.moved(pose).named(numbered(port.name(), number)))));
    }
  }

  public static Chain repeat(Block block, int count) {
    return new Chain(block.name() + " * " + count, List.of(new Run(block, count)));
  }

  /** Returns the name of a member's port: branch2, but exit1_2. */
  public static String numbered(String name, int number) {
    return name + (Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "") + number;
  }

  /** Returns the ports of a block that a chain does not run through. */
  public static List<Port> sides(Block block) {
    List<Port> sides = new ArrayList<>(block.ports());
    block.first(Sense.IN).ifPresent(sides::remove);
    block.first(Sense.OUT).ifPresent(sides::remove);
    return sides;
  }

  public List<Run> runs() {
    return runs;
  }

  /** Returns a member by its number from 1, in its place in the chain. */
  public Optional<Part> member(int number) {
    Pose at = Pose.IDENTITY;
    int before = number - 1;
    for (Run run : runs) {
      if (before >= 0 && before < run.count()) {
        return Optional.of(
            Part.placed(
                run.block().name(),
                run.block(),
                run.entry(),
                new Run(run.block(), before).after(at)));
      }
      before -= run.count();
      at = run.after(at);
    }
    return Optional.empty();
  }

  /** Visits the members in order. */
  public void forEach(Visitor visitor) {
    Pose at = Pose.IDENTITY;
    int number = 0;
    for (Run run : runs) {
      Pose step = run.step();
      Pose back = run.entry().pose().inverse();
      for (int i = 0; i < run.count(); i++) {
        visitor.visit(++number, run.block(), at.apply(back));
        at = at.apply(step);
      }
    }
  }

  /**
   * Visits the runs that are not empty, each as a chain of its own with the number of its first
   * member.
   */
  public void forEachRun(Visitor visitor) {
    Pose at = Pose.IDENTITY;
    int number = 1;
    for (Run run : runs) {
      if (run.count() > 0) {
        visitor.visit(number, repeat(run.block(), run.count()), at);
      }
      number += run.count();
      at = run.after(at);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Port> ports() {
    return Collections.unmodifiableList(ports);
  }

  @Override
  public long pieceCount() {
    return pieceCount;
  }

  @Override
  public long groupCount() {
    return groupCount;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Chain chain && name.equals(chain.name) && runs.equals(chain.runs);
  }

  @Override
  public int hashCode() {
    return runs.hashCode();
  }
}
