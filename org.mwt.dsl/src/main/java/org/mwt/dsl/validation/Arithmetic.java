package org.mwt.dsl.validation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mwt.dsl.syntax.Link;
import org.mwt.dsl.xtext.model.Factor;
import org.mwt.dsl.xtext.model.Group;
import org.mwt.dsl.xtext.model.NumberLiteral;
import org.mwt.dsl.xtext.model.Product;
import org.mwt.dsl.xtext.model.Signed;
import org.mwt.dsl.xtext.model.Sum;
import org.mwt.dsl.xtext.model.Use;
import org.mwt.engine.LimitException;
import org.mwt.engine.finding.Code;
import org.mwt.engine.number.Decimals;

/**
 * Evaluates expressions exactly.
 *
 * @param locals the values of names that hide the module's constants, such as parameters
 */
public record Arithmetic(Context context, Function<Use, Optional<BigDecimal>> locals) {
  public Arithmetic(Context context) {
    this(context, name -> Optional.empty());
  }

  public BigDecimal value(Sum sum) {
    try {
      BigDecimal total = signed(sum.getSign(), value(sum.getTerms().get(0)));
      for (int i = 1; i < sum.getTerms().size(); i++) {
        total =
            Numbers.limited(
                total.add(signed(sum.getSigns().get(i - 1), value(sum.getTerms().get(i)))));
      }
      return total;
    } catch (LimitException limit) {
      throw context.abandon(Code.LIMIT, sum, limit.reason());
    }
  }

  /** Divides last, so that {@code 1 / 3 * 6} has a value. */
  private BigDecimal value(Product product) {
    BigDecimal above = value(product.getFactors().get(0));
    BigDecimal below = BigDecimal.ONE;
    for (int i = 1; i < product.getFactors().size(); i++) {
      Factor factor = product.getFactors().get(i);
      BigDecimal value = value(factor);
      if (product.getOperators().get(i - 1).equals("*")) {
        above = Numbers.limited(above.multiply(value));
      } else if (value.signum() == 0) {
        throw context.abandon(Code.LIMIT, factor, "this divides by zero");
      } else {
        below = Numbers.limited(below.multiply(value));
      }
    }
    try {
      return Numbers.limited(above.divide(below));
    } catch (ArithmeticException endless) {
      throw context.abandon(
          Code.OFF_GRID,
          product,
          Decimals.plain(above)
              + " / "
              + Decimals.plain(below)
              + " is no finite decimal, and nothing is ever rounded; write the decimal that you mean");
    }
  }

  private BigDecimal value(Factor factor) {
    if (factor instanceof NumberLiteral number) {
      return Numbers.parse(number.getDigits());
    } else if (factor instanceof Group group) {
      return value(group.getValue());
    } else if (factor instanceof Signed signed) {
      return signed(signed.getSign(), value(signed.getOperand()));
    }
    Use use = (Use) factor;

    if (!use.getArguments().isEmpty()) {
      throw context.abandon(
          Code.SYNTAX,
          use,
          "a number is needed here, and there are no functions; write * to multiply");
    }
    return locals.apply(use).orElseGet(() -> ((ConstantValue) context.use(Link.of(use))).value());
  }

  private static BigDecimal signed(@Nullable String sign, BigDecimal value) {
    return sign == null || sign.equals("+") ? value : value.negate();
  }
}
