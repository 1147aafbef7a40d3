package io.menger.protocols.relay;

/** How long a path the protected copies of a slot can cover. */
final class Reach {
  /** An exact search may take this many branches for each copy that may be reserved. */
  private static final int BRANCHES_PER_COPY = 64;

  private Reach() {}

  /** Returns the largest set size for which memory and search time always suffice at this width. */
  static int of(int width, Caps caps) {
    if (width <= 2) {
      return caps.relays();
    }
    int size = 0;
    while (size < caps.relays()
        && mostSets(size + 1, width) <= caps.reservedCopies()
        && StrictMath.pow(size + 1, width) <= (double) BRANCHES_PER_COPY * caps.reservedCopies()) {
      size++;
    }
    return size;
  }

  /**
   * Returns C(size + width, width). By the skew Bollobás inequality, that bounds a sequence of sets
   * of this size in which, for each set, some {@code width} ids avoid it and meet all earlier sets.
   */
  static long mostSets(int size, int width) {
    long sets = 1;
    for (int i = 1; i <= size && sets <= Integer.MAX_VALUE; i++) {
      sets = sets * (width + i) / i;
    }
    return sets;
  }
}
