package io.menger.benchmarks;

/** Stops a benchmark whose sides disagree. */
final class Answers {
  private Answers() {}

  static void requireSame(String what, Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException(what + ": expected " + expected + ", but got " + actual);
    }
  }
}
