package org.mwt.engine.tuning;

/**
 * A point of a draft, in lengths from its frame's origin.
 *
 * @param pinned whether it must stay where it is
 */
record Node(double x, double y, boolean pinned) {
  static Node free(double x, double y) {
    return new Node(x, y, false);
  }

  Node at(double newX, double newY) {
    return new Node(newX, newY, pinned);
  }

  double distance(Node other) {
    return Plain.length(x - other.x, y - other.y);
  }

  /**
   * Returns the free point so far along the way to another, and so far to the right, in lengths of
   * that way.
   */
  Node toward(Node other, double along, double right) {
    double dx = other.x - x;
    double dy = other.y - y;
    return free(x + along * dx + right * dy, y + along * dy - right * dx);
  }
}
