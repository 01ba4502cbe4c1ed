package org.mwt.dsl.validation.assembly;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.ModuleValidator;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ExposedPort;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.Reference;
import org.mwt.dsl.xtext.model.Step;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.dsl.xtext.model.Use;

/** What the names inside an assembly mean, found without evaluating anything. */
public final class Names {
  private Names() {}

  /**
   * Returns the parameter or the constant of the enclosing assembly that a reference names. It
   * hides any declaration.
   */
  public static Optional<EObject> local(Reference reference) {
    AssemblyDecl assembly = EcoreUtil2.getContainerOfType(reference, AssemblyDecl.class);
    return assembly == null ? Optional.empty() : new Locals(assembly).find(reference);
  }

  /**
   * Returns the use that an argument consists of, if it is nothing else: only that can be a piece
   * or an assembly.
   */
  static Optional<Use> sole(Sum sum) {
    return sum.getSign() == null
            && sum.getTerms().size() == 1
            && sum.getTerms().get(0).getFactors().size() == 1
            && sum.getTerms().get(0).getFactors().get(0) instanceof Use use
        ? Optional.of(use)
        : Optional.empty();
  }

  /** Returns the declaration that a use names, of the kind that its place asks for. */
  static Declaration resolve(Use use, Context context) {
    Predicate<Declaration> gadget =
        declaration -> declaration instanceof PieceDecl || declaration instanceof AssemblyDecl;
    if (use.eContainer() instanceof PartDecl || use.eContainer() instanceof AssemblyDecl) {
      return context.resolve(use.getReference(), "piece or assembly", gadget);
    }
    Sum sum = EcoreUtil2.getContainerOfType(use, Sum.class);
    if (sole(sum).isPresent()
        && (sum.eContainer() instanceof Use || sum.eContainer() instanceof ParameterDecl)) {
      return context.resolve(
          use.getReference(),
          "piece, assembly or constant",
          gadget.or(ConstantDecl.class::isInstance));
    }
    return context.resolve(use.getReference(), "constant", ConstantDecl.class::isInstance);
  }

  /** Whether an assembly can be made without arguments. */
  static boolean complete(AssemblyDecl assembly) {
    return assembly.getParameters().stream().allMatch(parameter -> parameter.getFallback() != null);
  }

  /**
   * Reports each name that is declared twice or not at all, and uses each declaration that is
   * named.
   */
  static void check(AssemblyDecl assembly, Context context) {
    Locals locals = new Locals(assembly);
    Set<String> failed = new HashSet<>();
    for (Use use : EcoreUtil2.getAllContentsOfType(assembly, Use.class)) {
      String name = use.getReference().getName();
      if (!failed.contains(name)
          && locals.find(use.getReference()).isEmpty()
          && context
              .attempt(
                  Nodes.location(use), () -> context.use(use.getReference(), resolve(use, context)))
              .isEmpty()) {
        failed.add(name);
      }
    }
    checkOwn(assembly, context);
  }

  /** Checks only the names that the assembly declares itself. */
  static void checkOwn(AssemblyDecl assembly, Context context) {
    context.requireDistinct(
        Stream.<EObject>concat(assembly.getParameters().stream(), assembly.getConstants().stream())
            .toList(),
        value -> Nodes.name(value).text(),
        "parameter or constant");
    context.requireDistinct(assembly.getParts(), PartDecl::getName, "part");
    context.requireDistinct(
        Stream.<EObject>concat(assembly.getPorts().stream(), assembly.getShown().stream()).toList(),
        column ->
            Nodes.name(column).text()
                + (column instanceof ExposedPort port && port.isNumbered() ? "*" : ""),
        "port");
    boolean distinct =
        assembly.getParts().stream().map(PartDecl::getName).distinct().count()
            == assembly.getParts().size();
    Set<String> parts =
        assembly.getParts().stream()
            .map(PartDecl::getName)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> unknown = new HashSet<>();
    for (PortReference port : EcoreUtil2.getAllContentsOfType(assembly, PortReference.class)) {
      Step first = port.getSteps().get(0);
      if (distinct && !parts.contains(first.getName()) && unknown.add(first.getName())) {
        context.report(
            ModuleValidator.misspelt(
                Nodes.name(first),
                assembly.getName() + " has no part " + first.getName(),
                parts,
                "declare it with part"));
      }
    }
    context.requireNoError();
  }
}
