package org.mwt.dsl.validation.instance;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.eclipse.xtext.validation.Check;
import org.mwt.dsl.validation.Context;
import org.mwt.dsl.validation.DeclaredValue;
import org.mwt.dsl.validation.FindingValidator;
import org.mwt.dsl.xtext.model.InstanceDecl;
import org.mwt.engine.reduction.Instance;

/** Has the engine lay an instance out, and check that layout. */
public final class InstanceValidator extends FindingValidator {
  /** The options of {@code mwt reduce}, by their names in the language. */
  public static final Map<String, Instance.Extra> OPTIONS =
      ImmutableMap.of(
          "integer",
          Instance.Extra.INTEGER,
          "roundUp",
          Instance.Extra.ROUND_UP,
          "tsplib",
          Instance.Extra.TSPLIB,
          "cgshop",
          Instance.Extra.CGSHOP);

  @Check
  public void reportInstance(InstanceDecl declaration) {
    report(declaration);
  }

  public static DeclaredValue analyse(InstanceDecl declaration, Context context) {
    return new InstanceLowering(declaration, context).value();
  }
}
