package org.mwt.dsl.scoping;

import com.google.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ModelPackage.Literals;
import org.mwt.dsl.xtext.model.ParameterDecl;

/**
 * Says what each cross-reference can reach: modules, declarations, and the members of an assembly.
 */
public final class MwtScopeProvider implements IScopeProvider {
  @Inject private IGlobalScopeProvider modules;

  @Override
  public IScope getScope(EObject context, EReference reference) {
    return reference.getEType().equals(Literals.MODULE_FILE)
        ? modules.getScope(context.eResource(), reference, null)
        : inFile(new Link(context, reference));
  }

  /** Returns the scope of a cross-reference that does not name a module. */
  public static NameScope inFile(Link link) {
    EObject context = link.holder();
    ParsedFile file = ParsedFile.of(context);
    AssemblyDecl assembly = EcoreUtil2.getContainerOfType(context, AssemblyDecl.class);
    Members members =
        assembly == null
            ? Members.NONE
            : file.derived(assembly, Members.class, () -> Members.of(assembly));
    if (link.feature().equals(Literals.PART_STEP__PART)) {
      return new MemberScope(
          members.parts(), member -> true, new DeclarationScope(file, none -> false));
    }
    NameScope declarations = new DeclarationScope(file, Expected.at(context, link.feature()));
    // A default sees only the parameters before its own, so that "wire = wire" has a meaning.
    ParameterDecl own = EcoreUtil2.getContainerOfType(context, ParameterDecl.class);
    return new MemberScope(
        members.values(),
        member -> own == null || members.position(member) < members.position(own),
        declarations);
  }

  /** An assembly's parameters and constants, and its parts, by name. Of two, the first counts. */
  private record Members(
      Map<String, EObject> values, Map<String, EObject> parts, Map<EObject, Integer> parameters) {
    static final Members NONE = new Members(Map.of(), Map.of(), Map.of());

    static Members of(AssemblyDecl assembly) {
      Members members = new Members(new LinkedHashMap<>(), new LinkedHashMap<>(), new HashMap<>());
      for (ParameterDecl parameter : assembly.getParameters()) {
        members.values.putIfAbsent(parameter.getName(), parameter);
        members.parameters.put(parameter, members.parameters.size());
      }
      assembly.getConstants().forEach(each -> members.values.putIfAbsent(each.getName(), each));
      assembly.getParts().forEach(each -> members.parts.putIfAbsent(each.getName(), each));
      return members;
    }

    int position(EObject member) {
      return parameters.getOrDefault(member, Integer.MAX_VALUE);
    }
  }

  /** Members hide any declaration. */
  private static final class MemberScope extends NameScope {
    private final Map<String, EObject> members;
    private final Predicate<EObject> visible;
    private final NameScope outer;

    MemberScope(Map<String, EObject> members, Predicate<EObject> visible, NameScope outer) {
      this.members = members;
      this.visible = visible;
      this.outer = outer;
    }

    @Override
    public List<? extends EObject> find(String name) {
      EObject member = members.get(name);
      return member != null && visible.test(member) ? List.of(member) : outer.find(name);
    }

    @Override
    public List<EObject> all() {
      return Stream.concat(members.values().stream().filter(visible), outer.all().stream())
          .toList();
    }

    @Override
    List<String> spellings(EObject element) {
      return outer.spellings(element);
    }
  }
}
