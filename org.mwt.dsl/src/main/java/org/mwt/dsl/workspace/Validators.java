package org.mwt.dsl.workspace;

import java.util.Map;
import org.mwt.dsl.assembly.AssemblyValidator;
import org.mwt.dsl.check.Constant;
import org.mwt.dsl.check.Context;
import org.mwt.dsl.check.Subject;
import org.mwt.dsl.check.Validator;
import org.mwt.dsl.instance.FormulaSubject;
import org.mwt.dsl.instance.InstanceValidator;
import org.mwt.dsl.piece.PieceValidator;
import org.mwt.dsl.piece.TerminalValidator;
import org.mwt.dsl.source.Problem;
import org.mwt.dsl.syntax.Nodes;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;
import org.mwt.engine.finding.Code;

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
    Validator validator = BY_KIND.get(declaration.eClass().getInstanceClass());
    if (validator == null) {
      throw context.abandon(
          Problem.error(
              Code.LIMIT, Nodes.name(declaration), "this kind of declaration cannot be checked"));
    }
    return validator.check(declaration, context);
  }
}
