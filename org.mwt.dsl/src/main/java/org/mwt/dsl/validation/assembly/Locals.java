package org.mwt.dsl.validation.assembly;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.dsl.xtext.model.Reference;

/**
 * The parameters and constants of one assembly, by name. Of two with one name, the first counts.
 */
final class Locals {
  private final Map<String, EObject> byName = new HashMap<>();
  private final Map<EObject, Integer> parameters = new HashMap<>();

  Locals(AssemblyDecl assembly) {
    for (ParameterDecl parameter : assembly.getParameters()) {
      byName.putIfAbsent(parameter.getName(), parameter);
      parameters.put(parameter, parameters.size());
    }
    assembly.getConstants().forEach(constant -> byName.putIfAbsent(constant.getName(), constant));
  }

  /** A default sees only the parameters before its own, so that "wire = wire" has a meaning. */
  Optional<EObject> find(Reference reference) {
    ParameterDecl own = EcoreUtil2.getContainerOfType(reference, ParameterDecl.class);
    return Optional.ofNullable(byName.get(reference.getName()))
        .filter(local -> own == null || position(local) < position(own));
  }

  private int position(EObject local) {
    return parameters.getOrDefault(local, Integer.MAX_VALUE);
  }
}
