package org.mwt.dsl.workspace;

import java.util.Map;
import java.util.Objects;
import org.mwt.dsl.assembly.AssemblyValidator;
import org.mwt.dsl.check.Constant;
import org.mwt.dsl.check.Context;
import org.mwt.dsl.check.Subject;
import org.mwt.dsl.check.Validator;
import org.mwt.dsl.instance.FormulaSubject;
import org.mwt.dsl.instance.InstanceValidator;
import org.mwt.dsl.piece.PieceValidator;
import org.mwt.dsl.piece.TerminalValidator;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;

/** The validator of each kind of declaration. */
final class Validators {
  private static final Map<Class<?>, Validator> BY_KIND =
      Map.of(
          ConstantDecl.class,
          Validator.of(ConstantDecl.class, Constant::check),
          TerminalDecl.class,
          Validator.of(TerminalDecl.class, TerminalValidator::check),
          AssemblyDecl.class,
          Validator.of(AssemblyDecl.class, AssemblyValidator::check),
          FormulaDecl.class,
          Validator.of(FormulaDecl.class, FormulaSubject::check),
          InstanceDecl.class,
          Validator.of(InstanceDecl.class, InstanceValidator::check),
          PieceDecl.class,
          Validator.of(PieceDecl.class, PieceValidator::check));

  private Validators() {}

  static Subject check(Declaration declaration, Context context) {
    return Objects.requireNonNull(BY_KIND.get(declaration.eClass().getInstanceClass()))
        .check(declaration, context);
  }
}
