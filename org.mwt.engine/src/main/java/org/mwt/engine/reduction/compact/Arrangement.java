package org.mwt.engine.reduction.compact;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts items in a row so that groups of them cost little. The search is seeded and its work is
 * bounded, so it gives the same row on every run, and soon.
 */
final class Arrangement {
  private static final int MOVES_FOR_ITEM = 1500;
  private static final long MOST_WORK = 20_000_000;
  private static final int WORK_FOR_GROUP = 4000;
  private static final int LONGEST_MOVE = 48;
  private static final int FIRST_TOLERANCE = 8;
  private static final int ROUNDS = 24;

  /** The cost of a group, given each item's position. */
  @FunctionalInterface
  interface Cost {
    int of(int[] group, int[] position);
  }

  private final int[][] groups;
  private final int[][] groupsOf;
  private final Cost cost;
  private int[] position;
  private long work;

  Arrangement(int items, int[][] groups, Cost cost) {
    this.groups = groups;
    this.groupsOf = transpose(groups, items);
    this.cost = cost;
    this.position = IntStream.range(0, items).toArray();
  }

  /** Returns, for each item, the groups that hold it. */
  static int[][] transpose(int[][] groups, int items) {
    List<IntStream.Builder> lists = Stream.generate(IntStream::builder).limit(items).toList();
    for (int group = 0; group < groups.length; group++) {
      for (int item : groups[group]) {
        lists.get(item).add(group);
      }
    }
    return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /**
   * Starts anew from the best of some rows in which items lie near those they share groups with.
   */
  Arrangement gather() {
    int[] row = breadthFirst(inverse(breadthFirst(0))[position.length - 1]);
    for (int round = 0; round < ROUNDS; round++) {
      if (total(row) < total(position)) {
        position = row;
      }
      row = towardCentres(row);
    }
    return this;
  }

  /** Swaps items, at first also for a small loss, and returns each item's position. */
  int[] improve() {
    int items = position.length;
    int[] itemAt = inverse(position);
    Random random = new Random(items);
    long moves = (long) MOVES_FOR_ITEM * items;
    long budget = Math.min(MOST_WORK, (long) WORK_FOR_GROUP * groups.length * items);
    for (long move = 0; move < moves && work < budget; move++) {
      int from = random.nextInt(items);
      int to = Math.floorMod(from + random.nextInt(2 * LONGEST_MOVE) - LONGEST_MOVE, items);
      long tolerance =
          FIRST_TOLERANCE
              - Math.max(
                  (FIRST_TOLERANCE + 2) * move / moves, (FIRST_TOLERANCE + 2) * work / budget);
      int a = itemAt[from];
      int b = itemAt[to];
      long before = around(a) + around(b);
      position[a] = to;
      position[b] = from;
      // A search that cannot finish would only spoil a good start by taking losses.
      boolean thorough = 10 * move * (budget / moves + 1) >= work;
      if (around(a) + around(b) <= before + (thorough ? Math.max(0, tolerance) : 0)) {
        itemAt[from] = b;
        itemAt[to] = a;
      } else {
        position[a] = from;
        position[b] = to;
      }
    }
    return position.clone();
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    IntStream.range(0, inverse.length).forEach(i -> inverse[permutation[i]] = i);
    return inverse;
  }

  private long around(int item) {
    long sum = 0;
    for (int group : groupsOf[item]) {
      sum += cost.of(groups[group], position);
      work += groups[group].length;
    }
    return sum;
  }

  private long total(int[] row) {
    return Stream.of(groups).mapToLong(group -> cost.of(group, row)).sum();
  }

  /** Numbers the items, which the groups connect, by their distance from one. */
  private int[] breadthFirst(int start) {
    int[] queue = new int[position.length];
    BitSet seen = new BitSet();
    BitSet opened = new BitSet();
    queue[0] = start;
    seen.set(start);
    for (int at = 0, end = 1; at < end; at++) {
      for (int group : groupsOf[queue[at]]) {
        for (int i = 0; !opened.get(group) && i < groups[group].length; i++) {
          if (!seen.get(groups[group][i])) {
            seen.set(groups[group][i]);
            queue[end++] = groups[group][i];
          }
        }
        opened.set(group);
      }
    }
    return inverse(queue);
  }

  private int[] towardCentres(int[] row) {
    double[] centres = Stream.of(groups).mapToDouble(group -> mean(group, i -> row[i])).toArray();
    double[] pulls = Stream.of(groupsOf).mapToDouble(own -> mean(own, i -> centres[i])).toArray();
    return inverse(
        IntStream.range(0, row.length)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> pulls[item]))
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private static double mean(int[] members, java.util.function.IntToDoubleFunction value) {
    double sum = 0;
    for (int member : members) {
      sum += value.applyAsDouble(member);
    }
    return sum / members.length;
  }
}
