package org.mwt.dsl.validation.assembly;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ExposedPort;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PartStep;
import org.mwt.dsl.xtext.model.Use;

/** Checks the names inside an assembly, without evaluating anything. */
final class AssemblyNames {
  private AssemblyNames() {}

  /** Returns the parameter or the constant of the enclosing assembly that a use names. */
  static Optional<EObject> local(Use use) {
    return Link.of(use).target().filter(target -> target.eContainer() instanceof AssemblyDecl);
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
    Set<Object> failed = new HashSet<>();
    for (Use use : EcoreUtil2.getAllContentsOfType(assembly, Use.class)) {
      Link link = Link.of(use);
      Object named = link.target().isPresent() ? use.getDefinition() : link.name();
      Supplier<Object> follow =
          () -> local(use).isPresent() ? context.resolve(link) : context.use(link);
      if (!failed.contains(named) && context.attempt(Nodes.location(use), follow).isEmpty()) {
        failed.add(named);
      }
    }
    checkOwn(assembly, context);
  }

  /** Checks only the names that the assembly declares itself. */
  static void checkOwn(AssemblyDecl assembly, Context context) {
    context.requireDistinct(
        Stream.<EObject>concat(assembly.getParameters().stream(), assembly.getConstants().stream())
            .toList(),
        Nodes::nameOf,
        "parameter or constant");
    context.requireDistinct(assembly.getParts(), PartDecl::getName, "part");
    context.requireDistinct(
        Stream.<EObject>concat(assembly.getPorts().stream(), assembly.getShown().stream()).toList(),
        column ->
            Nodes.nameOf(column)
                + (column instanceof ExposedPort port && port.isNumbered() ? "*" : ""),
        "port");
    List<String> parts = assembly.getParts().stream().map(PartDecl::getName).distinct().toList();
    Set<String> unknown = new HashSet<>();
    for (PartStep step : EcoreUtil2.getAllContentsOfType(assembly, PartStep.class)) {
      Link link = Link.of(step);
      if (parts.size() == assembly.getParts().size()
          && link.target().filter(part -> assembly.equals(part.eContainer())).isEmpty()
          && unknown.add(link.name())) {
        context.report(
            context.misspelt(
                link.location(),
                assembly.getName() + " has no part " + link.name(),
                () -> parts,
                "declare it with part"));
      }
    }
    context.requireNoError();
  }
}
