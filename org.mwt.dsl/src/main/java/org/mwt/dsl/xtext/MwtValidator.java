package org.mwt.dsl.xtext;

import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;
import org.mwt.dsl.validation.ConstantValidator;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.ModuleValidator;
import org.mwt.dsl.validation.assembly.AssemblyValidator;
import org.mwt.dsl.validation.instance.FormulaValidator;
import org.mwt.dsl.validation.instance.InstanceValidator;
import org.mwt.dsl.validation.piece.PieceValidator;
import org.mwt.dsl.validation.piece.TerminalValidator;
import org.mwt.dsl.xtext.model.AssemblyDecl;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Declaration;
import org.mwt.dsl.xtext.model.FormulaDecl;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.dsl.xtext.model.ModelPackage;
import org.mwt.dsl.xtext.model.PieceDecl;
import org.mwt.dsl.xtext.model.TerminalDecl;

/** The language's validator: one for the module, and one for each kind of declaration. */
@Singleton
@ComposedChecks(
    validators = {
      ModuleValidator.class,
      ConstantValidator.class,
      TerminalValidator.class,
      PieceValidator.class,
      AssemblyValidator.class,
      FormulaValidator.class,
      InstanceValidator.class
    })
public class MwtValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(ModelPackage.eINSTANCE);
  }

  static DeclaredValue analyse(Declaration declaration, Context context) {
    if (declaration instanceof ConstantDecl constant) {
      return ConstantValidator.analyse(constant, context);
    } else if (declaration instanceof TerminalDecl terminal) {
      return TerminalValidator.analyse(terminal, context);
    } else if (declaration instanceof PieceDecl piece) {
      return PieceValidator.analyse(piece, context);
    } else if (declaration instanceof AssemblyDecl assembly) {
      return AssemblyValidator.analyse(assembly, context);
    } else if (declaration instanceof FormulaDecl formula) {
      return FormulaValidator.analyse(formula, context);
    }
    return InstanceValidator.analyse((InstanceDecl) declaration, context);
  }
}
