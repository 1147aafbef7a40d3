package io.menger.core.connectivity;

/** How long a link between two vertices would be. */
@FunctionalInterface
interface Lengths {
  /** For graphs without positions. */
  Lengths EQUAL = (a, b) -> 1;

  /** A possible link. */
  record Pair(int low, int high, double length) {}

  double between(int a, int b);

  default Pair pair(int a, int b) {
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    return new Pair(low, high, between(low, high));
  }
}
