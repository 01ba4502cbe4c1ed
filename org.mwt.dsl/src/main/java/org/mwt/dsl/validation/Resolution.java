package org.mwt.dsl.validation;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mwt.dsl.scoping.Scope;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.Import;
import org.mwt.dsl.xtext.model.Reference;
import org.mwt.engine.finding.Code;

/** Resolves one name, or says why it cannot. */
record Resolution(Context context, Reference reference, String what, Predicate<Declaration> kind) {
  Declaration declaration() {
    Scope scope = context.scope(reference);
    List<Declaration> found = scope.find(reference.getName(), kind);
    if (found.size() == 1) {
      return found.get(0);
    }
    if (found.size() > 1) {
      String choices =
          found.stream()
              .map(d -> ParsedFile.of(d).module() + "." + d.getName())
              .collect(Collectors.joining(" or "));
      throw context.abandon(
          Code.DUPLICATE,
          reference,
          reference.getName() + " is declared in several imported modules; write " + choices);
    }
    // A file with a syntax error may well declare the name, and so may a module that is missing.
    for (ParsedFile file : scope.levels().stream().flatMap(List::stream).toList()) {
      if (!file.syntaxErrors().isEmpty()) {
        throw context.dependOn(
            file.syntaxErrors().get(0), Nodes.location(reference), "module " + file.module());
      }
    }
    for (Import line : scope.file().imports()) {
      if (scope.modules().module(line.getName()).isEmpty()) {
        throw context.dependOn(
            ModuleValidator.missing(line, scope.modules()),
            Nodes.location(reference),
            line.getName());
      }
    }
    throw context.abandon(unresolved(scope));
  }

  private LocatedFinding unresolved(Scope scope) {
    String name = reference.getName();
    Location place = Nodes.location(reference);
    String simple = name.substring(name.lastIndexOf('.') + 1);
    List<String> owners =
        scope.modules().names().stream()
            .filter(module -> name.equals(simple) || name.equals(module + "." + simple))
            .filter(
                module ->
                    scope
                        .modules()
                        .module(module)
                        .flatMap(file -> file.declaration(simple))
                        .filter(kind)
                        .isPresent())
            .toList();
    String lacking = "there is no " + what + " " + name;
    if (!owners.isEmpty()) {
      LocatedFinding problem =
          LocatedFinding.error(
              Code.UNRESOLVED, place, lacking + " here; add import " + owners.get(0));
      for (String module : owners) {
        problem = problem.withFix(ModuleValidator.addImport(scope.file(), module));
      }
      return problem;
    }
    List<Declaration> others = scope.find(name, declaration -> true);
    if (!others.isEmpty()) {
      return LocatedFinding.error(
          Code.UNRESOLVED,
          place,
          lacking + ": that name is declared with " + Nodes.keyword(others.get(0)));
    }
    return ModuleValidator.misspelt(
        place,
        lacking,
        scope.all().stream().filter(kind).map(Declaration::getName).toList(),
        "declare it, or import its module");
  }
}
