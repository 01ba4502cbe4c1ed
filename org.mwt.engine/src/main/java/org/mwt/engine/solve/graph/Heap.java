package org.mwt.engine.solve.graph;

import java.util.Arrays;

/** A priority queue of ints, least key first. */
public final class Heap {
  private double[] keys = new double[16];
  private int[] values = new int[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public double leastKey() {
    return keys[0];
  }

  public void add(double key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    int at = size++;
    while (at > 0 && keys[(at - 1) >> 1] > key) {
      at = move((at - 1) >> 1, at);
    }
    keys[at] = key;
    values[at] = value;
  }

  /** Removes and returns the value with the least key. */
  public int pop() {
    int least = values[0];
    double key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      at = move(child, at);
    }
    move(size, at);
    return least;
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    values[to] = values[from];
    return from;
  }
}
