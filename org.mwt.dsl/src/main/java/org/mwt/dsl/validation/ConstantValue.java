package org.mwt.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.dsl.xtext.model.Reference;
import org.mwt.engine.number.Decimals;

/** The value of a constant. */
public record ConstantValue(BigDecimal value) implements DeclaredValue {
  public static ConstantValue check(ConstantDecl declaration, Context context) {
    // The constants that it uses come first, so that their depth does not multiply its own.
    declaration
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Reference name) {
                context.use(
                    name, context.resolve(name, "constant", ConstantDecl.class::isInstance));
              }
            });
    return new ConstantValue(new Arithmetic(context).value(declaration.getValue()));
  }

  @Override
  public List<Fact> facts() {
    return List.of(new Fact("value", Decimals.plain(value)));
  }
}
