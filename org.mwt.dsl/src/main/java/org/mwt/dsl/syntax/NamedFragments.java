package org.mwt.dsl.syntax;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModuleFile;

/**
 * Gives a declaration its name for a URI fragment. With positions, a link into a file that is
 * loaded anew would silently lead to whatever has moved there.
 */
public final class NamedFragments implements IFragmentProvider {
  @Override
  public String getFragment(EObject element, Fallback byPosition) {
    if (!(element instanceof Declaration declaration
        && declaration.getName() != null
        && element.eContainer() instanceof ModuleFile)) {
      return byPosition.getFragment(element);
    }
    // While a resource is unloaded, its elements are no longer in it.
    boolean duplicate =
        element.eResource() != null
            && !ParsedFile.of(element)
                .declaration(declaration.getName())
                .equals(Optional.of(element));
    return duplicate ? byPosition.getFragment(element) : declaration.getName();
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback byPosition) {
    return fragment.startsWith("/")
        ? byPosition.getEObject(fragment)
        : ((MwtResource) resource).file().declaration(fragment).orElse(null);
  }
}
