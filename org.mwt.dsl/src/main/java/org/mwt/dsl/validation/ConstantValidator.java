package org.mwt.dsl.validation;

import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Use;

/** Evaluates a module's constant. */
public final class ConstantValidator extends FindingValidator {
  @Check
  public void reportConstant(ConstantDecl declaration) {
    report(declaration);
  }

  public static ConstantValue analyse(ConstantDecl declaration, Context context) {
    // The constants that it uses come first, so that their depth does not multiply its own.
    EcoreUtil2.getAllContentsOfType(declaration, Use.class)
        .forEach(use -> context.use(Link.of(use)));
    return new ConstantValue(new Arithmetic(context).value(declaration.getValue()));
  }
}
