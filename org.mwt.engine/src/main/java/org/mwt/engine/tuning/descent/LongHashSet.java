package org.mwt.engine.tuning.descent;

/** A set of well-mixed hashes, without boxing, that is cleared in constant time. */
final class LongHashSet {
  private long[] keys = new long[1024];
  private int[] stamps = new int[keys.length];
  private int stamp = 1;
  private int size;

  void clear() {
    stamp++;
    size = 0;
  }

  /** Returns whether the hash is new. */
  boolean add(long hash) {
    int slot = slot(hash);
    if (stamps[slot] == stamp) {
      return false;
    }
    keys[slot] = hash;
    stamps[slot] = stamp;
    if (++size > keys.length / 2) {
      grow();
    }
    return true;
  }

  boolean contains(long hash) {
    return stamps[slot(hash)] == stamp;
  }

  private int slot(long hash) {
    int slot = (int) (hash >>> 32) & (keys.length - 1);
    while (stamps[slot] == stamp && keys[slot] != hash) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldStamps = stamps;
    keys = new long[4 * oldKeys.length];
    stamps = new int[keys.length];
    size = 0;
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldStamps[slot] == stamp) {
        add(oldKeys[slot]);
      }
    }
  }
}
