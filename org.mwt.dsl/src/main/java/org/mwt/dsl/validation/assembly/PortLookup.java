package org.mwt.dsl.validation.assembly;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Abandoned;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.xtext.model.PartStep;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.Step;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.engine.assembly.layout.Assembly;
import org.mwt.engine.assembly.layout.Assembly.End;
import org.mwt.engine.assembly.layout.Block;
import org.mwt.engine.assembly.layout.Chain;
import org.mwt.engine.assembly.layout.Part;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.terminal.Port;

/**
 * Finds the ports that references such as {@code run.b}, {@code loop.top.a} and {@code
 * row[2].branch} name.
 */
record PortLookup(Bindings frame, Context context) {
  /** Returns a port that the part leaves open, or nothing if the last name is not known there. */
  Optional<End> findOpen(PortReference reference, int position, Part part) {
    Optional<End> end = find(reference, position, part);
    if (end.isPresent()
        && reference.getSteps().size() == 1
        && reference.getFirst().getIndex() == null
        && part.block().port(lastName(reference)).isPresent()) {
      return end;
    }
    return end.map(
        found -> {
          Port port = found.port();
          return new End(
              position,
              part.ports().stream()
                  .filter(open -> open.pose().equals(port.pose()) && open.sense() == port.sense())
                  .findFirst()
                  .orElseThrow(
                      () ->
                          context.abandon(
                              Code.UNRESOLVED,
                              reference,
                              text(reference)
                                  + " is joined inside "
                                  + part.name()
                                  + ", so only show can name it")));
        });
  }

  End open(PortReference reference, int position, Part part) {
    return findOpen(reference, position, part).orElseThrow(() -> missing(reference, part));
  }

  /** Returns a port at any depth, or a column that an assembly shows. */
  End any(PortReference reference, int position, Part part) {
    End end = find(reference, position, part).orElseThrow(() -> missing(reference, part));
    if (owner(reference, part).block().pieceCount() == 0) {
      throw context.abandon(
          Code.UNRESOLVED,
          reference,
          "this part is empty, so it has no state to show; name a port of a piece");
    }
    return end;
  }

  /** Returns the ports whose names are the last name with a number, in order. */
  List<End> numbered(PortReference reference, int position, Part part) {
    if (reference.getSteps().size() > 1
        || reference.getFirst().getIndex() != null
        || reference.getSteps().stream().anyMatch(step -> step.getIndex() != null)) {
      throw context.abandon(
          Code.SYNTAX,
          reference,
          "only a part's own ports can be exposed together; write PART.PORT*");
    }
    Pattern names = Pattern.compile(Pattern.quote(lastName(reference)) + "_?[0-9][0-9_]*");
    return part.ports().stream()
        .filter(port -> names.matcher(port.name()).matches())
        .map(port -> new End(position, port))
        .toList();
  }

  private Optional<End> find(PortReference reference, int position, Part part) {
    Part owner = owner(reference, part);
    String name = lastName(reference);
    String path = owner.name().substring(part.name().length()).replaceFirst("^\\.", "");
    return columns(owner.block()).stream()
        .filter(port -> port.name().equals(name))
        .findFirst()
        .map(
            port ->
                new End(
                    position,
                    port.moved(owner.pose()).named(path.isEmpty() ? name : path + "." + name)));
  }

  private static List<Port> columns(Block block) {
    return block instanceof Assembly assembly ? assembly.columns() : block.ports();
  }

  private static Step last(PortReference reference) {
    return reference.getSteps().get(reference.getSteps().size() - 1);
  }

  String lastName(PortReference reference) {
    Step last = last(reference);
    return last.getIndex() == null
        ? last.getName()
        : Chain.numbered(last.getName(), index(last.getIndex()));
  }

  /** Returns a reference for a message. An index that has no text is given by its value. */
  String text(PortReference reference) {
    PartStep first = reference.getFirst();
    return Link.of(first).name()
        + text(first.getIndex())
        + reference.getSteps().stream()
            .map(step -> "." + step.getName() + text(step.getIndex()))
            .collect(Collectors.joining());
  }

  private String text(@Nullable Sum index) {
    if (index == null) {
      return "";
    }
    String written = Nodes.location(index).text();
    return "[" + (written.isEmpty() ? index(index) : written) + "]";
  }

  private int index(Sum index) {
    return frame
        .whole(index, 1, "a position")
        .min(BigInteger.valueOf(Integer.MAX_VALUE))
        .intValueExact();
  }

  /**
   * Returns the innermost part that a reference passes, named by its path and placed in the
   * assembly.
   */
  private Part owner(PortReference reference, Part part) {
    List<Step> steps = reference.getSteps();
    Part at = member(part, reference.getFirst(), reference.getFirst().getIndex());
    for (Step step : steps.subList(0, steps.size() - 1)) {
      List<Part> parts = at.block() instanceof Assembly assembly ? assembly.parts() : List.of();
      Optional<Part> inner =
          parts.stream().filter(candidate -> candidate.name().equals(step.getName())).findFirst();
      if (inner.isEmpty()) {
        throw unknown(step, at, "part", step.getName(), parts.stream().map(Part::name).toList());
      }
      at =
          member(
              new Part(
                  at.name() + "." + step.getName(),
                  inner.get().block(),
                  at.pose().apply(inner.get().pose())),
              step,
              step.getIndex());
    }
    return at;
  }

  private Part member(Part part, EObject step, @Nullable Sum index) {
    if (index == null) {
      return part;
    }
    int number = index(index);
    if (!(part.block() instanceof Chain chain)) {
      throw context.abandon(
          Code.UNRESOLVED,
          step,
          part.name() + " is not a repeat, so it has no members; remove the brackets");
    }
    Part member =
        chain
            .member(number)
            .orElseThrow(
                () ->
                    context.abandon(
                        Code.UNRESOLVED,
                        step,
                        part.name() + " is " + chain.name() + ", so it has no member " + number));
    return new Part(
        part.name() + "[" + number + "]", member.block(), part.pose().apply(member.pose()));
  }

  private Abandoned missing(PortReference reference, Part part) {
    Part owner = owner(reference, part);
    return unknown(
        last(reference),
        owner,
        "port",
        lastName(reference),
        columns(owner.block()).stream().map(Port::name).toList());
  }

  private Abandoned unknown(Step step, Part owner, String what, String name, List<String> known) {
    return context.abandon(
        unknown(
            Nodes.name(step), owner.name() + " (" + owner.block().name() + ")", what, name, known));
  }

  LocatedFinding unknown(
      Location place, String owner, String what, String name, List<String> known) {
    String list =
        String.join(", ", known.subList(0, Math.min(8, known.size())))
            + (known.size() > 8 ? ", …" : "");
    return context.misspelt(
        place,
        owner + " has no " + what + " " + name,
        () -> known,
        known.isEmpty() ? "it has none" : "it has " + list);
  }
}
