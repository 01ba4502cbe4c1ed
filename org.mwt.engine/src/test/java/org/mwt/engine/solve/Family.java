package org.mwt.engine.solve;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.mwt.engine.number.ExactPoints;

/** Seeded kinds of point sets, most of them full of ties. */
enum Family {
  GRID,
  CIRCLE,
  WHEEL,
  LINES,
  CLUSTERS,
  UNIFORM;

  /** A radius with 108 lattice points on its circle. */
  private static final int RADIUS = 1105;

  private static final int[] EXPONENTS = {0, 0, 0, -3, -400, 400};
  private static final String[] OFFSETS = {"0", "0", "-7.25", "1e25"};

  /** Returns up to so many distinct points, at a random scale and place. */
  ExactPoints points(int size, Random random) {
    int side = 2 + (int) Math.sqrt(size) + random.nextInt(2);
    BigDecimal gap = BigDecimal.TEN.pow(new int[] {1, 3, 14, 17, 40}[random.nextInt(5)]);
    Set<List<BigDecimal>> distinct = new LinkedHashSet<>();
    for (int i = 0; i < 3 * size && distinct.size() < size; i++) {
      long[] at = place(i, size, side, random);
      BigDecimal x = BigDecimal.valueOf(at[0]);
      BigDecimal y = BigDecimal.valueOf(at[1]);
      if (this == CLUSTERS) {
        x = x.multiply(gap).add(BigDecimal.valueOf(random.nextInt(3)));
        y = y.multiply(gap).add(BigDecimal.valueOf(random.nextInt(3)));
      }
      distinct.add(List.of(x, y));
    }
    int exponent = EXPONENTS[random.nextInt(EXPONENTS.length)];
    BigDecimal offset = new BigDecimal(OFFSETS[random.nextInt(OFFSETS.length)]);
    ExactPoints.Builder points = new ExactPoints.Builder();
    distinct.forEach(p -> p.forEach(c -> points.add(c.add(offset).scaleByPowerOfTen(exponent))));
    return points.build();
  }

  private long[] place(int index, int size, int side, Random random) {
    return switch (this) {
      case GRID -> new long[] {random.nextInt(side), random.nextInt(side)};
      case CIRCLE -> index == 0 && random.nextBoolean() ? new long[2] : onCircle(random);
      case WHEEL -> onWheel(index, size, random);
      case LINES -> onLine(random.nextInt(2 * size), random.nextInt(side > 5 ? 4 : 2));
      case CLUSTERS -> new long[] {random.nextInt(side - 2), random.nextInt(side - 2)};
      case UNIFORM -> new long[] {random.nextInt(100_000), random.nextInt(100_000)};
    };
  }

  private static long[] onCircle(Random random) {
    while (true) {
      long x = random.nextInt(2 * RADIUS + 1) - RADIUS;
      long y = Math.round(Math.sqrt((double) RADIUS * RADIUS - (double) (x * x)));
      if (x * x + y * y == (long) RADIUS * RADIUS) {
        return new long[] {x, random.nextBoolean() ? y : -y};
      }
    }
  }

  /** A nearly regular polygon around a few points, which the LMT skeleton leaves as islands. */
  private static long[] onWheel(int index, int size, Random random) {
    int hubs = 1 + size / 16;
    double angle = 2 * Math.PI * index / (size - hubs);
    double radius = index < size - hubs ? 10_000 : random.nextInt(1500 * hubs);
    return new long[] {
      Math.round(radius * StrictMath.cos(angle)), Math.round(radius * StrictMath.sin(angle))
    };
  }

  private static long[] onLine(long step, int line) {
    return switch (line) {
      case 0 -> new long[] {step, 0};
      case 1 -> new long[] {3 * step, step};
      case 2 -> new long[] {5, step};
      default -> new long[] {step, 3};
    };
  }
}
