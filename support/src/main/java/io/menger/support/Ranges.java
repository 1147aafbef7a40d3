package io.menger.support;

import io.menger.api.BadInputException;

/** Checks the numbers that users give. */
public final class Ranges {
  private static final int MAX_THREADS = 4096;

  private Ranges() {}

  /**
   * Returns the value if it lies from {@code min} to {@code max}, and otherwise names the range.
   */
  public static long require(String what, long value, long min, long max) {
    if (value < min || value > max) {
      String range = max == Long.MAX_VALUE ? "at least " + min : "from " + min + " to " + max;
      throw new BadInputException(what + " must be " + range + ", not " + value);
    }
    return value;
  }

  /** Returns the number of threads, if it is a sane one. */
  public static int threads(int count) {
    return (int) require("the number of threads", count, 1, MAX_THREADS);
  }
}
