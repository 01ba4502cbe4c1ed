package org.mwt.dsl.syntax;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.xtext.model.Import;
import org.mwt.dsl.xtext.model.ModelPackage.Literals;
import org.mwt.dsl.xtext.model.PartStep;
import org.mwt.dsl.xtext.model.Use;

/** One cross-reference of a model, whether or not it could be resolved. */
public record Link(EObject holder, EReference feature) {
  /** Returns the cross-references of an element that are set. */
  public static List<Link> in(EObject holder) {
    return holder.eClass().getEAllReferences().stream()
        .filter(feature -> !feature.isContainment() && holder.eIsSet(feature))
        .map(feature -> new Link(holder, feature))
        .toList();
  }

  public static Link of(Use use) {
    return new Link(use, Literals.USE__DEFINITION);
  }

  public static Link of(Import line) {
    return new Link(line, Literals.IMPORT__MODULE);
  }

  public static Link of(PartStep step) {
    return new Link(step, Literals.PART_STEP__PART);
  }

  /** Returns what it leads to, unless that is unknown or has been taken out of its file. */
  public Optional<EObject> target() {
    return Optional.ofNullable((EObject) holder.eGet(feature))
        .filter(target -> !target.eIsProxy() && target.eResource() instanceof MwtResource);
  }

  /** Returns the name of the target; of an unknown one, as it is written. */
  public String name() {
    EObject target = (EObject) holder.eGet(feature);
    if (target != null && !target.eIsProxy()) {
      return Nodes.nameOf(target);
    }
    List<INode> nodes = NodeModelUtils.findNodesForFeature(holder, feature);
    return nodes.isEmpty() ? "" : NodeModelUtils.getTokenText(nodes.get(0)).replace(" ", "");
  }

  public Location location() {
    return Nodes.location(holder, feature);
  }
}
