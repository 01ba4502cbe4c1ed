package org.mwt.dsl.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.source.Location;
import org.mwt.dsl.source.Range;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.syntax.ParsedFile;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Chain;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.ModuleFile;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.PortReference;
import org.mwt.dsl.xtext.model.Step;
import org.mwt.dsl.xtext.model.VariableDecl;
import org.mwt.dsl.xtext.model.VariableUse;

/** A name in a text, and the element that it declares or means. */
record Mention(Location location, EObject target) {
  /** Returns the mentions in a file, in the order of its model. */
  static List<Mention> in(ParsedFile file) {
    Finder finder = new Finder(new ArrayList<>(), new HashMap<>());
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
    return in(document.file()).stream()
        .filter(mention -> mention.location.range().touches(offset))
        .findFirst();
  }

  /** Collects mentions. It knows the first mention of each variable of the current formula. */
  private record Finder(List<Mention> found, Map<String, EObject> variables) {
    void visit(EObject element) {
      if (element instanceof PortReference port) {
        steps(port);
      } else if (!(element instanceof Step) && !Nodes.nameOf(element).isEmpty()) {
        declared(element);
      }
      Link.in(element)
          .forEach(link -> link.target().ifPresent(target -> linked(link.location(), target)));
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
                  ? variables.computeIfAbsent(Nodes.nameOf(element), name -> element)
                  : element));
      if (element instanceof PartDecl part && part.getAnchor() != null) {
        Optional.ofNullable(NameTargets.ports(part).get(part.getAnchor()))
            .ifPresent(
                port ->
                    found.add(
                        new Mention(
                            Nodes.location(part, ModelPackage.Literals.PART_DECL__ANCHOR), port)));
      }
    }

    /** A qualified name mentions its module too. */
    private void linked(Location place, EObject target) {
      int dot = target instanceof ModuleFile ? -1 : place.text().lastIndexOf('.');
      if (dot < 0) {
        found.add(new Mention(place, target));
        return;
      }
      Range whole = place.range();
      Range name = Range.between(whole.end() - Nodes.nameOf(target).length(), whole.end());
      found.add(
          new Mention(
              new Location(place.source(), new Range(whole.offset(), dot)), target.eContainer()));
      found.add(new Mention(new Location(place.source(), name), target));
    }

    private void steps(PortReference port) {
      List<Step> steps = port.getSteps();
      AssemblyDecl assembly = EcoreUtil2.getContainerOfType(port, AssemblyDecl.class);
      if (assembly != null && port.getFirst() != null) {
        List<String> names = new ArrayList<>(List.of(Link.of(port.getFirst()).name()));
        steps.forEach(step -> names.add(Nodes.nameOf(step)));
        List<EObject> path = NameTargets.path(assembly, names, true);
        for (int i = 1; i < path.size(); i++) {
          found.add(new Mention(Nodes.name(steps.get(i - 1)), path.get(i)));
        }
      }
    }
  }
}
