package org.mwt.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.mwt.dsl.scoping.DeclarationScope;
import org.mwt.dsl.scoping.Expected;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.scoping.MwtScopeProvider;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.Definition;
import org.mwt.engine.finding.Code;

/** Follows a cross-reference to a declaration or a member, or says why it leads nowhere. */
record Resolution(Context context, Link link) {
  Definition target() {
    Optional<EObject> target = link.target();
    ParsedFile file = ParsedFile.of(link.holder());
    // The linker keeps to the scope, and a program that changes a model need not.
    if (target.isPresent()
        && (file.resource().isLinked()
            || MwtScopeProvider.inFile(link).getSingleElement(target.get()) != null)) {
      return (Definition) target.get();
    }
    String name = link.name();
    Expected kind = Expected.at(link.holder(), link.feature());
    List<Declaration> found = new DeclarationScope(file, kind).find(name);
    if (found.size() > 1) {
      String choices =
          found.stream()
              .map(d -> ParsedFile.of(d).module() + "." + d.getName())
              .collect(Collectors.joining(" or "));
      throw context.abandon(
          LocatedFinding.error(
              Code.DUPLICATE,
              link.location(),
              name + " is declared in several imported modules; write " + choices));
    }
    // A file with a syntax error may well declare the name, and so may a module that is missing.
    for (ParsedFile near : DeclarationScope.levels(file).stream().flatMap(List::stream).toList()) {
      if (!near.syntaxErrors().isEmpty()) {
        throw context.dependOn(
            near.syntaxErrors().get(0), link.location(), "module " + near.module());
      }
    }
    for (Link line : file.imports()) {
      if (line.target().isEmpty()) {
        throw context.dependOn(
            ModuleValidator.missing(line, context.modules()), link.location(), line.name());
      }
    }
    throw context.abandon(unresolved(file, name, kind));
  }

  private LocatedFinding unresolved(ParsedFile file, String name, Expected kind) {
    Location place = link.location();
    Modules modules = context.modules();
    String simple = name.substring(name.lastIndexOf('.') + 1);
    List<String> owners =
        modules.names().stream()
            .filter(module -> name.equals(simple) || name.equals(module + "." + simple))
            .filter(
                module ->
                    modules
                        .module(module)
                        .flatMap(other -> other.declaration(simple))
                        .filter(kind)
                        .isPresent())
            .toList();
    String lacking = "there is no " + kind + " " + name;
    if (!owners.isEmpty()) {
      LocatedFinding finding =
          LocatedFinding.error(
              Code.UNRESOLVED, place, lacking + " here; add import " + owners.get(0));
      for (String module : owners) {
        finding = finding.withFix(ModuleValidator.addImport(file, module));
      }
      return finding;
    }
    List<Declaration> others = new DeclarationScope(file, any -> true).find(name);
    if (!others.isEmpty()) {
      return LocatedFinding.error(
          Code.UNRESOLVED,
          place,
          lacking + ": that name is declared with " + Nodes.keyword(others.get(0)));
    }
    return context.misspelt(
        place,
        lacking,
        () -> new DeclarationScope(file, kind).all().stream().map(Declaration::getName).toList(),
        "declare it, or import its module");
  }
}
