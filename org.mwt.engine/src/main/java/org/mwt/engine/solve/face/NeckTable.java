package org.mwt.engine.solve.face;

import java.util.List;
import java.util.function.ToIntFunction;

/** A node of {@link Choices} for each way to pick one chord at each of some necks. */
final class NeckTable {
  final int[] necks;
  private final int[] strides;
  private final int[] nodes;

  /**
   * Fills a table. For each entry, {@code picks} holds the index of the chord at each of its necks
   * while {@code entry} is asked.
   */
  NeckTable(
      int[] necks, List<int[]> chords, int[] picks, StepBudget effort, ToIntFunction<int[]> entry) {
    this.necks = necks;
    effort.require(size(necks, chords));
    strides = new int[necks.length + 1];
    int size = 1;
    for (int i = 0; i < necks.length; i++) {
      strides[i] = size;
      size *= chords.get(necks[i]).length;
    }
    strides[necks.length] = size;
    nodes = new int[size];
    for (int index = 0; index < size; index++) {
      pick(index, picks);
      effort.spend(1, 0);
      nodes[index] = entry.applyAsInt(picks);
    }
  }

  static double size(int[] necks, List<int[]> chords) {
    double size = 1;
    for (int neck : necks) {
      size *= chords.get(neck).length;
    }
    return size;
  }

  int entries() {
    return nodes.length;
  }

  /** Sets the picks of its necks to those of an entry. */
  void pick(int entry, int[] picks) {
    for (int i = 0; i < necks.length; i++) {
      picks[necks[i]] = entry % strides[i + 1] / strides[i];
    }
  }

  int node(int[] picks) {
    int index = 0;
    for (int i = 0; i < necks.length; i++) {
      index += strides[i] * picks[necks[i]];
    }
    return nodes[index];
  }
}
