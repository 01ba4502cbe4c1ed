package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Mirrored;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.Use;

/**
 * Finds the ports and inner parts that names mean, which are no cross-references, however
 * incomplete the text is.
 */
final class NameTargets {
  private NameTargets() {}

  private static Optional<EObject> named(List<? extends EObject> elements, @Nullable String name) {
    return elements.stream()
        .filter(element -> Nodes.nameOf(element).equals(name))
        .findFirst()
        .map(EObject.class::cast);
  }

  static List<EObject> locals(AssemblyDecl assembly) {
    return Stream.<EObject>concat(
            assembly.getParameters().stream(), assembly.getConstants().stream())
        .toList();
  }

  /** Returns what a part or a base names. */
  static Optional<EObject> of(@Nullable Use use) {
    return Optional.ofNullable(use).flatMap(present -> Link.of(present).target());
  }

  /** Returns what each step of {@code part.inner.port} means, as far as that is known. */
  static List<EObject> path(AssemblyDecl assembly, List<String> steps, boolean endsInPort) {
    List<EObject> found = new ArrayList<>();
    Optional<EObject> next = named(assembly.getParts(), steps.get(0));
    while (next.isPresent()) {
      found.add(next.get());
      if (found.size() == steps.size() || !(next.get() instanceof PartDecl part)) {
        break;
      }
      String name = steps.get(found.size());
      next =
          endsInPort && found.size() == steps.size() - 1
              ? Optional.ofNullable(ports(part).get(name))
              : named(parts(part), name);
    }
    return found;
  }

  /** Returns the ports of a part by the names that they have there. A repeat has its own. */
  static Map<String, EObject> ports(PartDecl part) {
    Map<String, EObject> ports = new LinkedHashMap<>();
    if (part.getCount() == null && part.getTarget() != null) {
      of(part.getTarget())
          .ifPresent(target -> ports.putAll(ports(target, part.isMirrored() ? 1 : 0)));
    }
    return ports;
  }

  /** Returns the ports of a piece or an assembly, in the order of the table's columns. */
  static Map<String, EObject> ports(EObject gadget) {
    return ports(gadget, 0);
  }

  private static Map<String, EObject> ports(EObject gadget, int reflections) {
    List<EObject> chain = bases(gadget);
    long mirrors =
        reflections
            + chain.stream()
                .flatMap(derived -> derived.eContents().stream())
                .filter(Mirrored.class::isInstance)
                .count();
    EObject written = chain.get(chain.size() - 1);
    List<? extends EObject> declared =
        written instanceof PieceDecl piece
            ? piece.getPorts()
            : written instanceof AssemblyDecl assembly ? assembly.getPorts() : List.of();
    Map<String, EObject> ports = new LinkedHashMap<>();
    for (EObject port : declared) {
      String name = Nodes.nameOf(port);
      ports.put(
          mirrors % 2 == 0 ? name : Map.of("a", "b", "b", "a").getOrDefault(name, name), port);
    }
    return ports;
  }

  /** Returns the number of letters in a row of a piece or an assembly. */
  static int columns(EObject gadget) {
    List<EObject> chain = bases(gadget);
    return ports(gadget).size()
        + (chain.get(chain.size() - 1) instanceof AssemblyDecl assembly
            ? assembly.getShown().size()
            : 0);
  }

  static List<PartDecl> parts(PartDecl part) {
    return of(part.getTarget())
        .map(NameTargets::bases)
        .map(
            chain ->
                chain.get(chain.size() - 1) instanceof AssemblyDecl assembly
                    ? assembly.getParts()
                    : List.<PartDecl>of())
        .orElse(List.of());
  }

  /** Returns a declaration, the one that it is made from, and so on. */
  private static List<EObject> bases(EObject declaration) {
    List<EObject> chain = new ArrayList<>();
    Optional<EObject> next = Optional.of(declaration);
    while (next.isPresent() && chain.size() < Checker.DEEPEST) {
      EObject last = next.get();
      chain.add(last);
      next =
          last instanceof AssemblyDecl assembly
              ? of(assembly.getBase())
              : Link.in(last).stream().findFirst().flatMap(Link::target);
    }
    return chain;
  }
}
