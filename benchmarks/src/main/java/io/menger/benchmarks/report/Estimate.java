package io.menger.benchmarks.report;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A positive figure that was measured several times: its geometric mean, with a 95% interval.
 *
 * @param value the geometric mean
 * @param variance the variance of that mean's logarithm
 * @param freedom its degrees of freedom; 0 for a single sample, which has no interval
 * @param lowest the lowest sample; for a ratio or a sum, the lowest that its parts' samples give
 * @param highest the highest, likewise
 */
record Estimate(double value, double variance, double freedom, double lowest, double highest) {
  private static final double UPPER_TAIL = 0.975;

  static Estimate of(double... samples) {
    double[] logs = Arrays.stream(samples).map(StrictMath::log).toArray();
    return new Estimate(
        StrictMath.exp(StatUtils.mean(logs)),
        StatUtils.variance(logs) / logs.length,
        logs.length - 1.0,
        StatUtils.min(samples),
        StatUtils.max(samples));
  }

  /** Returns the sum of independent figures that have equally many samples. */
  static Estimate sum(Estimate... parts) {
    double total = Arrays.stream(parts).mapToDouble(Estimate::value).sum();
    double variance =
        Arrays.stream(parts).mapToDouble(part -> part.variance * part.value * part.value).sum();
    return new Estimate(
        total,
        variance / (total * total),
        parts[0].freedom,
        Arrays.stream(parts).mapToDouble(Estimate::lowest).sum(),
        Arrays.stream(parts).mapToDouble(Estimate::highest).sum());
  }

  Estimate per(double count) {
    return new Estimate(value / count, variance, freedom, lowest / count, highest / count);
  }

  /** Returns the ratio of two independent figures, with Welch's degrees of freedom. */
  Estimate over(Estimate other) {
    double sum = variance + other.variance;
    double spread = variance * variance / freedom + other.variance * other.variance / other.freedom;
    return new Estimate(
        value / other.value,
        sum,
        spread > 0 ? sum * sum / spread : Math.min(freedom, other.freedom),
        lowest / other.highest,
        highest / other.lowest);
  }

  /** Returns p, where the interval runs from value/(1+p) to value*(1+p); NaN if there is none. */
  double margin() {
    return freedom > 0
        ? StrictMath.expm1(
            new TDistribution(freedom).inverseCumulativeProbability(UPPER_TAIL)
                * Math.sqrt(variance))
        : Double.NaN;
  }
}
