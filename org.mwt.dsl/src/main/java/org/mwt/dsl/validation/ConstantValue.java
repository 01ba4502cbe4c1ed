package org.mwt.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import org.mwt.engine.number.Decimals;

/** The value of a constant. */
public record ConstantValue(BigDecimal value) implements DeclaredValue {

  @Override
  public List<Fact> facts() {
    return List.of(new Fact("value", Decimals.plain(value)));
  }
}
