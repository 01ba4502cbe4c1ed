package org.mwt.engine.layout;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;

/** Parts that have been found to belong together (union-find). */
final class Groups {
  private final Map<Integer, Integer> parents = new HashMap<>();

  int find(int part) {
    int root = part;
    while (parents.containsKey(root)) {
      root = parents.get(root);
    }
    for (int at = part; at != root; ) {
      at = requireNonNull(parents.put(at, root));
    }
    return root;
  }

  void merge(int one, int other) {
    int first = find(one);
    int second = find(other);
    if (first != second) {
      parents.put(Math.max(first, second), Math.min(first, second));
    }
  }
}
