package org.mwt.dsl.validation.instance;

import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.FindingValidator;
import org.mwt.dsl.xtext.model.InstanceDecl;

/** Has the engine lay an instance out, and check that layout. */
public final class InstanceValidator extends FindingValidator {
  @Check
  public void reportInstance(InstanceDecl declaration) {
    report(declaration);
  }

  public static DeclaredValue analyse(InstanceDecl declaration, Context context) {
    return new InstanceLowering(declaration, context).value();
  }
}
