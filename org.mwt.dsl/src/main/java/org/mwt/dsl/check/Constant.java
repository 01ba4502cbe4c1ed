package org.mwt.dsl.check;

import java.math.BigDecimal;
import java.util.List;
import org.mwt.dsl.xtext.model.ConstantDecl;
import org.mwt.engine.number.Decimals;

/** The value of a constant. */
public record Constant(BigDecimal value) implements Subject {
  public static Constant check(ConstantDecl declaration, Context context) {
    return new Constant(new Arithmetic(context).value(declaration.getValue()));
  }

  @Override
  public List<Fact> facts() {
    return List.of(new Fact("value", Decimals.plain(value)));
  }
}
