package org.mwt.dsl.workspace;

import java.util.Map;
import java.util.Objects;
import org.mwt.dsl.validation.ConstantValue;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.Validator;
import org.mwt.dsl.validation.assembly.AssemblyValidator;
import org.mwt.dsl.validation.instance.FormulaValue;
import org.mwt.dsl.validation.instance.InstanceValidator;
import org.mwt.dsl.validation.piece.PieceValidator;
import org.mwt.dsl.validation.piece.TerminalValidator;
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
          Validator.of(ConstantDecl.class, ConstantValue::check),
          TerminalDecl.class,
          Validator.of(TerminalDecl.class, TerminalValidator::check),
          AssemblyDecl.class,
          Validator.of(AssemblyDecl.class, AssemblyValidator::check),
          FormulaDecl.class,
          Validator.of(FormulaDecl.class, FormulaValue::check),
          InstanceDecl.class,
          Validator.of(InstanceDecl.class, InstanceValidator::check),
          PieceDecl.class,
          Validator.of(PieceDecl.class, PieceValidator::check));

  private Validators() {}

  static DeclaredValue check(Declaration declaration, Context context) {
    return Objects.requireNonNull(BY_KIND.get(declaration.eClass().getInstanceClass()))
        .check(declaration, context);
  }
}
