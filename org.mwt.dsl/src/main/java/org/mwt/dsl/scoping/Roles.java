package org.mwt.dsl.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;

/**
 * Says which declaration fills each role of a library, for the proof, the reductions and routes
 * alike. It is the piece or assembly of the role's name: in the module itself, else in users'
 * modules that it imports, directly or not, else in built-in ones that it imports, else in {@code
 * mwt.wires}.
 */
public final class Roles {
  public static final String WIRES = "mwt.wires";

  private final List<ParsedFile> inReach;
  private final List<ParsedFile> searched;

  public Roles(Modules modules, ParsedFile library) {
    List<ParsedFile> reached = new ArrayList<>(modules.withImports(List.of(library)));
    reached.subList(1, reached.size()).sort(Comparator.comparing(Roles::isBuiltIn));
    this.inReach = List.copyOf(reached);
    modules.module(WIRES).ifPresent(reached::add);
    this.searched = reached.stream().distinct().toList();
  }

  private static boolean isBuiltIn(ParsedFile file) {
    return BuiltIns.isBuiltIn(file.source());
  }

  /** Returns the modules in which roles are sought, in order. The first is the library. */
  public List<ParsedFile> modules() {
    return searched;
  }

  public Optional<Declaration> find(String role) {
    return searched.stream().flatMap(module -> in(module, role).stream()).findFirst();
  }

  private static Optional<Declaration> in(ParsedFile module, String role) {
    return module.declaration(role).filter(Expected.GADGET);
  }

  /** Whether the library or its imports fill a role. */
  public boolean isDeclaredInReach(String role) {
    return inReach.stream().anyMatch(module -> in(module, role).isPresent());
  }

  /** Whether a user's module fills a role. */
  public boolean isUsersOwn(String role) {
    return find(role).filter(found -> !isBuiltIn(ParsedFile.of(found))).isPresent();
  }

  /** Returns what fills some roles, and then the sets of all of them that single modules have. */
  public List<List<Declaration>> sets(List<String> roles) {
    return Stream.concat(
            Stream.of(roles.stream().flatMap(role -> find(role).stream()).toList()),
            searched.stream()
                .map(module -> roles.stream().flatMap(role -> in(module, role).stream()).toList()))
        .filter(set -> set.size() == roles.size())
        .distinct()
        .toList();
  }

  /** Returns {@code MODULE.NAME} for each of some roles that is filled, in their order. */
  public Map<String, String> describe(Collection<String> roles) {
    Map<String, String> filled = new LinkedHashMap<>();
    roles.forEach(
        role ->
            find(role)
                .ifPresent(found -> filled.put(role, ParsedFile.of(found).module() + "." + role)));
    return filled;
  }
}
