package io.menger.core.checking;

import io.menger.api.BadInputException;

/** Checks the numbers that users give. */
final class Ranges {
  private static final int MAX_THREADS = 4096;

  private Ranges() {}

  static long require(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new BadInputException(what + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  static int threads(int count) {
    return (int) require("the number of threads", count, 1, MAX_THREADS);
  }
}
