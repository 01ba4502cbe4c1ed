package org.mwt.dsl.syntax;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.ParserRule;
import org.mwt.dsl.source.LocatedFinding;
import org.mwt.dsl.xtext.model.Product;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.engine.finding.Code;

/**
 * Finds what the grammar requires and a model lacks: after a syntax error, or when a program has
 * built the model. Validators see only complete declarations.
 */
final class Completeness {
  /** For each class, the piece of the grammar that makes it. */
  private static final Map<Object, AbstractElement> FORMS = forms();

  private Completeness() {}

  private static Map<Object, AbstractElement> forms() {
    Map<Object, AbstractElement> forms = new HashMap<>();
    for (ParserRule rule :
        GrammarUtil.allParserRules(Language.service(IGrammarAccess.class).getGrammar())) {
      forms.putIfAbsent(rule.getType().getClassifier(), rule.getAlternatives());
      for (Action action : GrammarUtil.containedActions(rule)) {
        forms.put(action.getType().getClassifier(), (AbstractElement) action.eContainer());
      }
    }
    return forms;
  }

  /** Returns the error for the first element that lacks something, of one and all inside it. */
  static Optional<LocatedFinding> firstGap(EObject root) {
    for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(root)); all.hasNext(); ) {
      EObject element = all.next();
      EClass type = element.eClass();
      Optional<String> gap =
          unpaired(element)
              .or(() -> Optional.ofNullable(FORMS.get(type)).flatMap(form -> gap(element, form)));
      if (gap.isPresent()) {
        return Optional.of(
            LocatedFinding.error(
                Code.SYNTAX,
                Nodes.location(element),
                "this "
                    + type.getName()
                    + " lacks its "
                    + gap.get()
                    + SyntaxMessages.hint(element)));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> unpaired(EObject element) {
    if (element instanceof Sum sum
        && sum.getSigns().size() != Math.max(0, sum.getTerms().size() - 1)) {
      return Optional.of("sign between each two terms");
    }
    return element instanceof Product product
            && product.getOperators().size() != Math.max(0, product.getFactors().size() - 1)
        ? Optional.of("operator between each two factors")
        : Optional.empty();
  }

  private static Optional<String> gap(EObject element, AbstractElement form) {
    if (GrammarUtil.isOptionalCardinality(form)) {
      return Optional.empty();
    } else if (form instanceof Assignment assignment) {
      return Optional.of(assignment.getFeature()).filter(name -> !isSet(element, name));
    } else if (!(form instanceof CompoundElement)) {
      return Optional.empty();
    }
    List<AbstractElement> parts = ((CompoundElement) form).getElements();
    if (form instanceof Alternatives) {
      // The last one that has been begun is the one that counts.
      for (AbstractElement choice : Lists.reverse(parts)) {
        if (lead(choice).filter(name -> isSet(element, name)).isPresent()) {
          return gap(element, choice);
        }
      }
      return parts.stream().anyMatch(choice -> gap(element, choice).isEmpty())
          ? Optional.empty()
          : gap(element, parts.get(0));
    }
    return parts.stream().flatMap(part -> gap(element, part).stream()).findFirst();
  }

  private static Optional<String> lead(AbstractElement form) {
    return (form instanceof Assignment own ? List.of(own) : GrammarUtil.containedAssignments(form))
        .stream().findFirst().map(Assignment::getFeature);
  }

  private static boolean isSet(EObject element, String feature) {
    return element.eIsSet(element.eClass().getEStructuralFeature(feature));
  }
}
