package io.menger.benchmarks;

import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Compares two pieces of work by having them take turns in one JVM. Between JVMs a difference of a
 * few percent is lost in the noise.
 */
final class Turns {
  private static final long LEAST_TURN_NANOS = 10_000_000;

  private Turns() {}

  /**
   * Returns the median, over all pairs of turns, of the subject's time divided by the baseline's.
   */
  static double medianRatio(LongSupplier subject, LongSupplier baseline, int warmUps, int pairs) {
    double[] ratios = new double[pairs];
    for (int pair = -warmUps; pair < pairs; pair++) {
      // They alternate in going first, so that the order favours neither.
      ratios[Math.max(0, pair)] =
          pair % 2 == 0 ? nanos(subject) / nanos(baseline) : 1 / (nanos(baseline) / nanos(subject));
    }
    Arrays.sort(ratios);
    return ratios[pairs / 2];
  }

  /** Returns the mean time of as many calls as fill a turn. */
  static double nanos(LongSupplier work) {
    long began = System.nanoTime();
    long first = work.getAsLong();
    int calls = 1;
    for (; System.nanoTime() - began < LEAST_TURN_NANOS; calls++) {
      Answers.requireSame("the answer", first, work.getAsLong());
    }
    return (System.nanoTime() - began) / (double) calls;
  }
}
