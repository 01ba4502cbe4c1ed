package org.mwt.engine.reduction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mwt.engine.finding.Code;
import org.mwt.engine.gadget.table.States;
import org.mwt.engine.gadget.terminal.Sense;
import org.mwt.engine.number.RootSum;
import org.mwt.engine.reduction.plan.ReductionException;
import org.mwt.engine.reduction.plan.Role;
import org.mwt.engine.reduction.plan.RoleLayout;

/**
 * What the insides of a plan's parts weigh, with one long side at each joint.
 *
 * @param least the sum of each part's cheapest row: no triangulation of the parts weighs less
 * @param spread the most that cheap rows can add to that
 * @param gap the least that any other row adds
 */
record PartCosts(RootSum least, RootSum spread, RootSum gap) {
  /** Adds up the parts' tables, and makes sure that the spread stays below half the gap. */
  static PartCosts of(RoleLayout plan) {
    RootSum.Builder least = new RootSum.Builder();
    RootSum.Builder spread = new RootSum.Builder();
    List<RootSum> gaps = new ArrayList<>();
    plan.uses()
        .forEach(
            (role, uses) -> {
              BigDecimal count = BigDecimal.valueOf(uses);
              RootSum cheapest = Collections.min(costs(role, true, plan.shift()));
              least.add(cheapest, count);
              role.ports().stream()
                  .filter(port -> port.sense() == Sense.OUT)
                  .forEach(port -> least.add(port.terminal().side(), count));
              RootSum own = spread(role, plan.shift());
              if (own.signum() > 0) {
                spread.add(own, count);
              }
              gap(role, plan.shift()).ifPresent(gap -> gaps.add(requireDearer(role, gap)));
            });
    PartCosts costs = new PartCosts(least.build(), spread.build(), Collections.min(gaps));
    // The margin covers the rounding of the threshold to nine decimals.
    RootSum margin = RootSum.of(BigDecimal.ONE.scaleByPowerOfTen(-8));
    if (costs.spread.times(2).plus(margin).compareTo(costs.gap) >= 0) {
      Role worst = worst(plan);
      throw new ReductionException(
          Code.CLAIM,
          "the parts' spreads add up to "
              + costs.spread
              + ", which is not below half the gap of "
              + costs.gap
              + "; use pieces with smaller spreads, or a smaller formula"
              + (worst.clause() == 0 ? "" : ". The fault lies most with " + worst.name()),
          worst.clause());
    }
    return costs;
  }

  /** Returns the role that takes most of the room: by its spreads, or by a gap below the wire's. */
  private static Role worst(RoleLayout plan) {
    RootSum usual = gap(plan.wires().wire(), plan.shift()).orElse(RootSum.ZERO);
    Map<Role, RootSum> taken = new LinkedHashMap<>();
    plan.uses()
        .forEach(
            (role, uses) -> {
              RootSum gap =
                  gap(role, plan.shift()).filter(own -> own.compareTo(usual) < 0).orElse(usual);
              taken.put(role, spread(role, plan.shift()).times(2 * uses).minus(gap));
            });
    return Collections.max(taken.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Returns the least that a part adds outside its cheap rows, if it has other rows. */
  private static Optional<RootSum> gap(Role role, RootSum shift) {
    RootSum cheapest = Collections.min(costs(role, true, shift));
    return costs(role, false, shift).stream()
        .min(Comparator.naturalOrder())
        .map(breach -> breach.minus(cheapest));
  }

  /** Returns by how much the cheap rows of one part differ. */
  static RootSum spread(Role role, RootSum shift) {
    List<RootSum> cheap = costs(role, true, shift);
    return Collections.max(cheap).minus(Collections.min(cheap));
  }

  private static List<RootSum> costs(Role role, boolean cheap, RootSum shift) {
    List<RootSum> costs = new ArrayList<>();
    int ports = role.ports().size();
    for (int row = 0; row < role.rowCount(); row++) {
      if (role.cheap(row) == cheap) {
        long shifts = 0;
        for (int port = 0; port < ports; port++) {
          if (States.right(row, port, ports)) {
            shifts += role.ports().get(port).sense() == Sense.OUT ? 1 : -1;
          }
        }
        costs.add(role.reducedCost(row).plus(shift.times(shifts)));
      }
    }
    return costs;
  }

  private static RootSum requireDearer(Role role, RootSum gap) {
    if (gap.signum() <= 0) {
      throw new ReductionException(
          Code.BREACH,
          IntStream.range(0, role.rowCount())
              .filter(role::cheap)
              .mapToObj(row -> States.word(row, role.ports().size()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "to fill its role, " + role.name() + " must cost less in ",
                      " than in every other row")),
          role.clause());
    }
    return gap;
  }
}
