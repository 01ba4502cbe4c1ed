package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Scope;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.Checker;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.Mirrored;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.Reference;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.dsl.xtext.model.Use;

/** Finds the element that a name means, from the text alone, however incomplete that is. */
record NameTargets(Modules modules) {
  /** The kinds of declaration that an expression or a part can name. */
  static boolean isValue(Declaration declaration) {
    return declaration instanceof ConstantDecl
        || declaration instanceof PieceDecl
        || declaration instanceof AssemblyDecl;
  }

  static String nameOf(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return name != null && element.eGet(name) instanceof String text ? text : "";
  }

  static Optional<EObject> named(List<? extends EObject> elements, @Nullable String name) {
    return elements.stream()
        .filter(element -> nameOf(element).equals(name))
        .findFirst()
        .map(EObject.class::cast);
  }

  static List<EObject> locals(AssemblyDecl assembly) {
    return Stream.<EObject>concat(
            assembly.getParameters().stream(), assembly.getConstants().stream())
        .toList();
  }

  Optional<EObject> of(@Nullable Reference reference) {
    if (reference == null || reference.getName() == null) {
      return Optional.empty();
    }
    EObject holder = reference.eContainer();
    Predicate<Declaration> kind =
        holder instanceof Use
            ? NameTargets::isValue
            : holder instanceof PieceDecl
                ? PieceDecl.class::isInstance
                : holder instanceof InstanceDecl
                    ? FormulaDecl.class::isInstance
                    : TerminalDecl.class::isInstance;
    AssemblyDecl assembly = EcoreUtil2.getContainerOfType(reference, AssemblyDecl.class);
    return (assembly == null
            ? Optional.<EObject>empty()
            : named(locals(assembly), reference.getName()))
        .or(
            () ->
                new Scope(modules, ParsedFile.of(reference))
                    .find(reference.getName(), kind).stream().findFirst());
  }

  /** Returns what each step of {@code part.inner.port} means, as far as that is known. */
  List<EObject> path(AssemblyDecl assembly, List<String> steps, boolean endsInPort) {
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
  Map<String, EObject> ports(PartDecl part) {
    Map<String, EObject> ports = new LinkedHashMap<>();
    if (part.getCount() == null && part.getTarget() != null) {
      of(part.getTarget().getReference()).ifPresent(target -> ports.putAll(ports(target)));
    }
    return ports;
  }

  /** Returns the ports of a piece or an assembly, in the order of the table's columns. */
  Map<String, EObject> ports(EObject gadget) {
    List<EObject> chain = bases(gadget);
    long mirrors =
        chain.stream()
            .filter(PieceDecl.class::isInstance)
            .flatMap(piece -> ((PieceDecl) piece).getTransformations().stream())
            .filter(Mirrored.class::isInstance)
            .count();
    EObject written = chain.get(chain.size() - 1);
    List<? extends EObject> declared =
        written instanceof PieceDecl piece
            ? piece.getPorts()
            : written instanceof AssemblyDecl assembly ? assembly.getPorts() : List.of();
    Map<String, EObject> ports = new LinkedHashMap<>();
    for (EObject port : declared) {
      String name = nameOf(port);
      ports.put(
          mirrors % 2 == 0 ? name : Map.of("a", "b", "b", "a").getOrDefault(name, name), port);
    }
    return ports;
  }

  /** Returns the number of letters in a row of a piece or an assembly. */
  int columns(EObject gadget) {
    List<EObject> chain = bases(gadget);
    return ports(gadget).size()
        + (chain.get(chain.size() - 1) instanceof AssemblyDecl assembly
            ? assembly.getShown().size()
            : 0);
  }

  List<PartDecl> parts(PartDecl part) {
    return Optional.ofNullable(part.getTarget())
        .flatMap(use -> of(use.getReference()))
        .map(this::bases)
        .map(
            chain ->
                chain.get(chain.size() - 1) instanceof AssemblyDecl assembly
                    ? assembly.getParts()
                    : List.<PartDecl>of())
        .orElse(List.of());
  }

  /** Returns a declaration, the one that it is made from, and so on. */
  private List<EObject> bases(EObject declaration) {
    List<EObject> chain = new ArrayList<>();
    Optional<EObject> next = Optional.of(declaration);
    while (next.isPresent() && chain.size() < Checker.DEEPEST) {
      EObject last = next.get();
      chain.add(last);
      next =
          of(
              last instanceof PieceDecl piece
                  ? piece.getBase()
                  : last instanceof AssemblyDecl assembly && assembly.getBase() != null
                      ? assembly.getBase().getReference()
                      : null);
    }
    return chain;
  }
}
