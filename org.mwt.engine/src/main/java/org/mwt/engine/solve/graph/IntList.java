package org.mwt.engine.solve.graph;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** A growing list of ints. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void set(int index, int value) {
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + (size >> 1));
    }
    values[size++] = value;
  }

  public void add(int first, int second) {
    add(first);
    add(second);
  }

  /** Adds a value so many times, 0 or 1, without a branch on that. */
  public void addIf(int value, int times) {
    add(value);
    size -= 1 - times;
  }

  public boolean contains(int value) {
    for (int i = 0; i < size; i++) {
      if (values[i] == value) {
        return true;
      }
    }
    return false;
  }

  /** Removes and returns the last value. */
  public int pop() {
    return values[--size];
  }

  public void truncate(int length) {
    size = length;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the numbers from 0 up to a count, in a stable order by a comparison. */
  public static int[] order(int count, IntBinaryOperator comparison) {
    int[] from = new int[count];
    Arrays.setAll(from, i -> i);
    int[] to = new int[count];
    for (long run = 1; run < count; run *= 2) {
      for (long start = 0; start < count; start += 2 * run) {
        int middle = (int) Math.min(count, start + run);
        int end = (int) Math.min(count, start + 2 * run);
        for (int i = (int) start, j = middle, k = i; k < end; k++) {
          boolean first = j == end || (i < middle && comparison.applyAsInt(from[i], from[j]) <= 0);
          to[k] = first ? from[i++] : from[j++];
        }
      }
      int[] merged = to;
      to = from;
      from = merged;
    }
    return from;
  }
}
