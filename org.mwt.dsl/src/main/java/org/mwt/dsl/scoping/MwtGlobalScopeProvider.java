package org.mwt.dsl.scoping;

import com.google.common.base.Predicate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.scoping.IScope;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.syntax.MwtResource;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.ModuleFile;

/**
 * The modules that a file can name. In a program's resource set, those are the set's files, those
 * in its builder's index, the built-in modules, and last the files beside an importing one.
 */
public final class MwtGlobalScopeProvider implements IGlobalScopeProvider {
  /** Each resource set has built-in modules of its own, since its program may change them. */
  private static final class Copies extends AdapterImpl {
    final Map<String, ParsedFile> builtIns = new HashMap<>();
  }

  @Override
  public IScope getScope(
      Resource context, EReference reference, @Nullable Predicate<IEObjectDescription> filter) {
    return new NameScope() {
      @Override
      public List<ModuleFile> find(String name) {
        Modules modules = modules(context);
        if (!modules.has(name) && context.getResourceSet() != null) {
          locate(name, (MwtResource) context)
              .forEach(uri -> context.getResourceSet().getResource(uri, true));
          modules = modules(context);
        }
        return modules.module(name).map(ParsedFile::model).stream().toList();
      }

      @Override
      public List<ModuleFile> all() {
        return modules(context).names().stream().flatMap(name -> find(name).stream()).toList();
      }
    };
  }

  /** Returns the modules around a resource, as they are now. */
  public static Modules modules(Resource resource) {
    Optional<Modules.Linking> linking = adapter(resource, Modules.Linking.class);
    if (linking.isPresent()) {
      return linking.get().modules;
    }
    ResourceSet set = resource.getResourceSet();
    Notifier owner = set == null ? resource : set;
    if (adapter(owner, Copies.class).isEmpty()) {
      owner.eAdapters().add(new Copies());
    }
    List<ParsedFile> files =
        (set == null ? Stream.of(resource) : set.getResources().stream())
            .filter(MwtResource.class::isInstance)
            .map(each -> ((MwtResource) each).file())
            .toList();
    return new Modules(files, 0, adapter(owner, Copies.class).orElseThrow().builtIns);
  }

  private static <T> Optional<T> adapter(Notifier owner, Class<T> type) {
    return owner.eAdapters().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  private static List<URI> locate(String module, MwtResource importer) {
    ResourceDescriptionsData index =
        ResourceDescriptionsData.ResourceSetAdapter.findResourceDescriptionsData(
            importer.getResourceSet());
    if (index != null) {
      for (IEObjectDescription known :
          index.getExportedObjectsByType(ModelPackage.Literals.MODULE_FILE)) {
        if (known.getName().toString().equals(module)) {
          return List.of(known.getEObjectURI().trimFragment());
        }
      }
    }
    try {
      return Modules.beside(importer.file(), Path::toString).stream()
          .filter(file -> file.module().equals(module))
          .map(file -> file.resource().getURI())
          .toList();
    } catch (IOException unreadable) {
      // The import stays open, and the validator says so.
      return List.of();
    }
  }
}
