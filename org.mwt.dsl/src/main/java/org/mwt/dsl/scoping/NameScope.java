package org.mwt.dsl.scoping;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.syntax.Nodes;

/**
 * A scope that looks a name up without listing all that it has. An ambiguous name means nothing.
 */
public abstract class NameScope implements IScope {
  /** Returns the nearest elements of a name; several if the name is ambiguous. */
  public abstract List<? extends EObject> find(String name);

  /** Returns every element in reach, the nearest first. */
  public abstract List<? extends EObject> all();

  /** Returns the ways in which an element might be named, the shortest first. */
  List<String> spellings(EObject element) {
    return List.of(Nodes.nameOf(element));
  }

  private static IEObjectDescription describe(String name, EObject element) {
    return EObjectDescription.create(QualifiedName.create(name.split("\\.", -1)), element);
  }

  @Override
  public @Nullable IEObjectDescription getSingleElement(QualifiedName name) {
    List<? extends EObject> found = find(name.toString());
    return found.size() == 1 ? EObjectDescription.create(name, found.get(0)) : null;
  }

  @Override
  public List<IEObjectDescription> getElements(QualifiedName name) {
    return Stream.ofNullable(getSingleElement(name)).toList();
  }

  @Override
  public @Nullable IEObjectDescription getSingleElement(EObject element) {
    return getElements(element).stream().findFirst().orElse(null);
  }

  @Override
  public List<IEObjectDescription> getElements(EObject element) {
    return spellings(element).stream()
        .filter(name -> find(name).equals(List.of(element)))
        .map(name -> describe(name, element))
        .toList();
  }

  @Override
  public List<IEObjectDescription> getAllElements() {
    return all().stream().flatMap(element -> getElements(element).stream()).toList();
  }
}
