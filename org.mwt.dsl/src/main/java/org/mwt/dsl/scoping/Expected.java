package org.mwt.dsl.scoping;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.ModelPackage.Literals;
import org.mwt.dsl.xtext.model.ParameterDecl;
import org.mwt.dsl.xtext.model.PartDecl;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.dsl.xtext.model.Use;

/**
 * The kind of declaration that a place in the text asks for. Names of other kinds do not hide it.
 */
public enum Expected implements Predicate<Declaration> {
  TERMINAL("terminal", Literals.TERMINAL_DECL),
  PIECE("piece", Literals.PIECE_DECL),
  FORMULA("formula", Literals.FORMULA_DECL),
  CONSTANT("constant", Literals.CONSTANT_DECL),
  GADGET("piece or assembly", Literals.PIECE_DECL, Literals.ASSEMBLY_DECL),
  ARGUMENT(
      "piece, assembly or constant",
      Literals.PIECE_DECL,
      Literals.ASSEMBLY_DECL,
      Literals.CONSTANT_DECL);

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // The classes of the model are frozen.
  private final List<EClass> classes;

  Expected(String words, EClass... classes) {
    this.words = words;
    this.classes = List.of(classes);
  }

  /** Returns what a cross-reference to a declaration asks for. */
  public static Expected at(EObject holder, EReference feature) {
    if (!feature.equals(Literals.USE__DEFINITION)) {
      return Stream.of(TERMINAL, PIECE, FORMULA)
          .filter(kind -> kind.classes.contains(feature.getEReferenceType()))
          .findFirst()
          .orElse(GADGET);
    } else if (!(holder instanceof Use)) {
      return ARGUMENT;
    } else if (holder.eContainer() instanceof PartDecl
        || holder.eContainer() instanceof AssemblyDecl) {
      return GADGET;
    }
    Sum sum = EcoreUtil2.getContainerOfType(holder, Sum.class);
    boolean argument =
        sum != null
            && sole(sum).isPresent()
            && (sum.eContainer() instanceof Use || sum.eContainer() instanceof ParameterDecl);
    return argument ? ARGUMENT : CONSTANT;
  }

  /**
   * Returns the use that an argument consists of, if it is nothing else: only that can be a gadget.
   */
  public static Optional<Use> sole(Sum sum) {
    return sum.getSign() == null
            && sum.getTerms().size() == 1
            && sum.getTerms().get(0).getFactors().size() == 1
            && sum.getTerms().get(0).getFactors().get(0) instanceof Use use
        ? Optional.of(use)
        : Optional.empty();
  }

  @Override
  public boolean test(Declaration declaration) {
    return classes.contains(declaration.eClass());
  }

  @Override
  public String toString() {
    return words;
  }
}
