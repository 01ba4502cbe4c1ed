package org.mwt.dsl.validation.instance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mwt.dsl.scoping.BuiltIns;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.engine.formula.Formula;
import org.mwt.engine.gadget.table.Gadget;
import org.mwt.engine.io.file.Content;
import org.mwt.engine.reduction.Instance;
import org.mwt.engine.reduction.plan.RoleLibrary;

/**
 * A module as a library of roles. A role is filled by the piece or assembly of its name: in the
 * module itself, else in users' modules that it imports, directly or not, else in built-in ones
 * that it imports, else in {@code mwt.wires}.
 */
public final class ModuleLibrary implements RoleLibrary {
  public static final String COMPACT = "mwt.compact";
  public static final String CLASSIC = "mwt.classic";

  private final ParsedFile root;
  private final List<ParsedFile> searched;
  private final Function<Declaration, DeclaredValue> analysis;

  /** The analysis returns a declaration's subject, and throws if the declaration has an error. */
  public ModuleLibrary(
      Modules modules, ParsedFile root, Function<Declaration, DeclaredValue> analysis) {
    this.root = root;
    this.analysis = analysis;
    List<ParsedFile> reached = new ArrayList<>(modules.withImports(List.of(root)));
    reached.subList(1, reached.size()).sort(Comparator.comparing(ModuleLibrary::builtIn));
    modules.module("mwt.wires").ifPresent(reached::add);
    this.searched = reached.stream().distinct().toList();
  }

  private static boolean builtIn(ParsedFile file) {
    return BuiltIns.source(file.source().name()).isPresent();
  }

  /** Returns the modules in which roles are sought. */
  public List<ParsedFile> modules() {
    return searched;
  }

  @Override
  public String name() {
    return root.module();
  }

  @Override
  public Optional<Gadget> find(String role) {
    return declaration(role).map(analysis).flatMap(DeclaredValue::gadget);
  }

  @Override
  public boolean has(String role) {
    return declaration(role).isPresent();
  }

  @Override
  public boolean mayDisplace(String optional, String usual) {
    return usersOwn(optional) || !usersOwn(usual);
  }

  private boolean usersOwn(String role) {
    return declaration(role, searched.stream().filter(module -> !builtIn(module))).isPresent();
  }

  private Optional<Declaration> declaration(String role) {
    return declaration(role, searched.stream());
  }

  private static Optional<Declaration> declaration(String role, Stream<ParsedFile> modules) {
    return modules
        .flatMap(module -> module.declaration(role).stream())
        .filter(found -> found instanceof PieceDecl || found instanceof AssemblyDecl)
        .findFirst();
  }

  /**
   * Returns the files that declare an instance, with copies of the modules that are not built in.
   */
  public Map<String, Content> sources(String title, Formula formula) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(Instance.SOURCE, out -> out.write(FormulaText.instance(title, formula, name())));
    searched.stream()
        .filter(module -> !builtIn(module))
        .forEach(
            module ->
                files.put(
                    "library." + module.module() + ".mwt", Content.of(module.source().text())));
    return files;
  }
}
