package org.mwt.engine.assembly.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mwt.engine.gadget.table.Claims;
import org.mwt.engine.gadget.terminal.Port;
import org.mwt.engine.geometry.Pose;

/**
 * Parts, as declared. An {@code out} and an {@code in} port that coincide are joined, with or
 * without a {@link Join}. Only the size has been checked.
 */
public final class Assembly implements Block {
  private final String name;
  private final List<Part> parts;
  private final List<Join> joins;
  private final List<Column> exposed;
  private final List<Column> shown;
  private final Claims claims;
  private final List<Port> ports;
  private final long pieceCount;
  private final long groupCount;
  private final int depth;
  private final int hash;

  /** A port where it lies in the assembly, with the position of its part. */
  public record End(int part, Port port) {}

  /** The demand that two ports be joined. */
  public record Join(End from, End to) {}

  /** A terminal whose state is a column of the table. */
  public record Column(String name, End end) {
    public Port port() {
      return end.port().named(name);
    }
  }

  /**
   * Makes an assembly. The exposed ports are the first columns of its table, and the shown ones,
   * which are inner joints at any depth, follow.
   *
   * @throws LimitException if it is too large
   */
  public Assembly(
      String name,
      List<Part> parts,
      List<Join> joins,
      List<Column> exposed,
      List<Column> shown,
      Claims claims) {
    this.name = name;
    this.parts = List.copyOf(parts);
    this.joins = List.copyOf(joins);
    this.exposed = List.copyOf(exposed);
    this.shown = List.copyOf(shown);
    this.claims = claims;
    this.ports = exposed.stream().map(Column::port).toList();
    this.pieceCount = parts.stream().mapToLong(part -> part.block().pieceCount()).sum();
    this.depth = 1 + parts.stream().mapToInt(part -> part.block().depth()).max().orElse(0);
    this.groupCount = 1 + parts.stream().mapToLong(part -> part.block().groupCount()).sum();
    Sizes.check(pieceCount, groupCount, depth);
    this.hash = Objects.hash(name, this.parts, claims);
  }

  /** Makes an assembly that is closed: every port of its parts must meet another. */
  public static Assembly closed(String name, List<Part> parts) {
    return new Assembly(name, parts, List.of(), List.of(), List.of(), Claims.NONE);
  }

  /**
   * Makes an assembly that exposes every port that meets no other, as p1, p2, … in the order of the
   * parts.
   */
  public static Assembly open(String name, List<Part> parts) {
    Map<Pose, List<End>> ends = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Port port : parts.get(i).ports()) {
        ends.computeIfAbsent(port.pose(), key -> new ArrayList<>()).add(new End(i, port));
      }
    }
    List<Column> exposed = new ArrayList<>();
    ends.values().stream()
        .filter(here -> here.size() == 1)
        .forEach(here -> exposed.add(new Column("p" + (exposed.size() + 1), here.get(0))));
    return new Assembly(name, parts, List.of(), exposed, List.of(), Claims.NONE);
  }

  public List<Part> parts() {
    return parts;
  }

  public List<Join> joins() {
    return joins;
  }

  public List<Column> exposed() {
    return exposed;
  }

  public List<Column> shown() {
    return shown;
  }

  /** Returns the exposed ports, then the shown ones. */
  public List<Port> columns() {
    return Stream.concat(ports.stream(), shown.stream().map(Column::port)).toList();
  }

  public Claims claims() {
    return claims;
  }

  /** Names a port as the language does. */
  public String nameOf(End end) {
    return parts.get(end.part()).name() + "." + end.port().name();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Port> ports() {
    return ports;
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
    return this == other
        || (other instanceof Assembly that
            && hash == that.hash
            && name.equals(that.name)
            && parts.equals(that.parts)
            && joins.equals(that.joins)
            && exposed.equals(that.exposed)
            && shown.equals(that.shown)
            && claims.equals(that.claims));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
