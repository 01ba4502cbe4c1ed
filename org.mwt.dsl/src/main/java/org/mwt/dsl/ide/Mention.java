package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.scoping.Modules;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Chain;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.Import;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.Reference;
import org.mwt.dsl.xtext.model.Step;
import org.mwt.dsl.xtext.model.VariableDecl;
import org.mwt.dsl.xtext.model.VariableUse;

/** A name in a text, and the element that it declares or means. */
record Mention(Location location, EObject target) {
  /** Returns the mentions in a file, in the order of its model. */
  static List<Mention> in(ParsedFile file, Modules modules) {
    Finder finder = new Finder(new NameTargets(modules), new ArrayList<>(), new HashMap<>());
    finder.visit(file.model());
    for (TreeIterator<EObject> elements = file.model().eAllContents(); elements.hasNext(); ) {
      EObject element = elements.next();
      if (element instanceof Chain) {
        elements.prune();
      }
      finder.visit(element);
    }
    return finder.found();
  }

  static Optional<Mention> at(Document document, int offset) {
    return in(document.file(), document.modules()).stream()
        .filter(mention -> mention.location.range().touches(offset))
        .findFirst();
  }

  /** Collects mentions. It knows the first mention of each variable of the current formula. */
  private record Finder(NameTargets targets, List<Mention> found, Map<String, EObject> variables) {
    void visit(EObject element) {
      if (element instanceof Import line) {
        module(Nodes.name(line), line.getName());
      } else if (element instanceof Reference reference) {
        targets.of(reference).ifPresent(target -> qualified(reference, target));
      } else if (element instanceof PortReference port) {
        steps(port);
      } else if (!(element instanceof Step) && !NameTargets.nameOf(element).isEmpty()) {
        declared(element);
      }
    }

    private void declared(EObject element) {
      if (element instanceof FormulaDecl) {
        variables.clear();
      }
      boolean variable = element instanceof VariableDecl || element instanceof VariableUse;
      found.add(
          new Mention(
              Nodes.name(element),
              variable
                  ? variables.computeIfAbsent(NameTargets.nameOf(element), name -> element)
                  : element));
      if (element instanceof InstanceDecl instance) {
        module(
            Nodes.location(instance, ModelPackage.Literals.INSTANCE_DECL__LIBRARY),
            instance.getLibrary());
      } else if (element instanceof PartDecl part && part.getAnchor() != null) {
        Optional.ofNullable(targets.ports(part).get(part.getAnchor()))
            .ifPresent(
                port ->
                    found.add(
                        new Mention(
                            Nodes.location(part, ModelPackage.Literals.PART_DECL__ANCHOR), port)));
      }
    }

    private void module(Location place, @Nullable String name) {
      Optional.ofNullable(name)
          .flatMap(targets.modules()::module)
          .ifPresent(file -> found.add(new Mention(place, file.model())));
    }

    private void qualified(Reference reference, EObject target) {
      Location place = Nodes.location(reference);
      Range whole = place.range();
      int dot = place.text().lastIndexOf('.');
      if (dot >= 0) {
        module(
            new Location(place.source(), new Range(whole.offset(), dot)),
            ParsedFile.of(target).module());
      }
      found.add(
          new Mention(
              new Location(
                  place.source(),
                  Range.between(whole.end() - NameTargets.nameOf(target).length(), whole.end())),
              target));
    }

    private void steps(PortReference port) {
      List<Step> steps = port.getSteps();
      AssemblyDecl assembly = EcoreUtil2.getContainerOfType(port, AssemblyDecl.class);
      if (assembly != null && !steps.isEmpty()) {
        List<EObject> path =
            targets.path(assembly, steps.stream().map(NameTargets::nameOf).toList(), true);
        for (int i = 0; i < path.size(); i++) {
          found.add(new Mention(Nodes.name(steps.get(i)), path.get(i)));
        }
      }
    }
  }
}
