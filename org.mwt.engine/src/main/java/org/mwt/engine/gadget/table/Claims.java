package org.mwt.engine.gadget.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a piece or an assembly says of its cost table. Rows are words of L and R, as written. */
public record Claims(
    List<String> allowed,
    Optional<BigDecimal> spread,
    List<Cost> costs,
    Optional<BigDecimal> breach) {
  public static final Claims NONE =
      new Claims(List.of(), Optional.empty(), List.of(), Optional.empty());

  /** Bounds on one row's relative cost. */
  public record Cost(String state, BigDecimal low, BigDecimal high) {}

  /** What the claims make of a row. */
  public enum Role {
    ALLOWED,
    COSTED,
    BREACH,
    UNCLAIMED
  }

  public Claims {
    allowed = List.copyOf(allowed);
    costs = List.copyOf(costs);
  }

  public boolean isEmpty() {
    return allowed.isEmpty() && spread.isEmpty() && costs.isEmpty() && breach.isEmpty();
  }

  /** Where nothing at all is claimed, no row is a breach. */
  public Role role(String state) {
    if (allowed.contains(state)) {
      return Role.ALLOWED;
    }
    if (costs.stream().anyMatch(cost -> cost.state().equals(state))) {
      return Role.COSTED;
    }
    return isEmpty() ? Role.UNCLAIMED : Role.BREACH;
  }

  public boolean isBreach(String state) {
    return role(state) == Role.BREACH;
  }

  /** Returns the same claims on rows with other names. */
  public Claims renamed(UnaryOperator<String> name) {
    return new Claims(
        allowed.stream().map(name).toList(),
        spread,
        costs.stream().map(c -> new Cost(name.apply(c.state()), c.low(), c.high())).toList(),
        breach);
  }

  /** Returns these claims, with each kind that the other ones have taken from them. */
  public Claims overriddenBy(Claims other) {
    return new Claims(
        other.allowed.isEmpty() ? allowed : other.allowed,
        other.spread.or(() -> spread),
        other.costs.isEmpty() ? costs : other.costs,
        other.breach.or(() -> breach));
  }
}
