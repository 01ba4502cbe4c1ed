package org.mwt.dsl.validation.instance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.Roles;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.plan.RoleLibrary;

/** A module as a reduction's library, by its {@link Roles}. */
public final class ModuleLibrary implements RoleLibrary {
  public static final String COMPACT = "mwt.compact";
  public static final String CLASSIC = "mwt.classic";

  private final Modules all;
  private final ParsedFile root;
  private final Roles roles;

  private final Function<Declaration, DeclaredValue> analysis;

  /** The analysis returns a declaration's subject, and throws if the declaration has an error. */
  public ModuleLibrary(
      Modules modules, ParsedFile root, Function<Declaration, DeclaredValue> analysis) {
    this.all = modules;
    this.root = root;
    this.analysis = analysis;
    this.roles = new Roles(modules, root);
  }

  /** Returns the modules in which roles are sought. */
  public List<ParsedFile> modules() {
    return roles.modules();
  }

  @Override
  public String name() {
    return root.module();
  }

  @Override
  public Optional<Gadget> find(String role) {
    return roles.find(role).map(analysis).flatMap(DeclaredValue::gadget);
  }

  @Override
  public boolean has(String role) {
    return roles.find(role).isPresent();
  }

  @Override
  public boolean mayDisplace(String optional, String usual) {
    return roles.isUsersOwn(optional) || !roles.isUsersOwn(usual);
  }

  /** Returns {@code MODULE.NAME} for each of some roles. */
  public Map<String, String> describe(Collection<String> filled) {
    return roles.describe(filled);
  }

  /**
   * Returns the files that declare an instance, with copies of the modules that the library and the
   * formula's gadgets need and that are not built in.
   */
  public Map<String, Content> sources(String title, Formula formula, Set<Instance.Extra> extras) {
    List<ParsedFile> roots = new ArrayList<>(List.of(root));
    formula.gadgets().forEach(gadget -> roots.add(all.module(gadget.module()).orElseThrow()));
    List<String> imports = roots.stream().map(ParsedFile::module).distinct().toList();
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(
        Instance.SOURCE, out -> out.write(FormulaText.instance(title, formula, imports, extras)));
    all.withImports(roots.stream().distinct().toList()).stream()
        .filter(module -> !BuiltIns.isBuiltIn(module.source()))
        .forEach(
            module -> files.put("library." + module.module() + ".mwt", Content.of(module.text())));
    return files;
  }
}
