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
 */
record Estimate(double value, double variance, double freedom) {
  private static final double UPPER_TAIL = 0.975;

  static Estimate of(double... samples) {
    double[] logs = Arrays.stream(samples).map(StrictMath::log).toArray();
    return new Estimate(
        StrictMath.exp(StatUtils.mean(logs)),
        StatUtils.variance(logs) / logs.length,
        logs.length - 1.0);
  }

  /** Returns the sum of independent figures that have equally many samples. */
  static Estimate sum(Estimate... parts) {
    double total = Arrays.stream(parts).mapToDouble(Estimate::value).sum();
    double variance =
        Arrays.stream(parts).mapToDouble(part -> part.variance * part.value * part.value).sum();
    return new Estimate(total, variance / (total * total), parts[0].freedom);
  }

  Estimate per(double count) {
    return new Estimate(value / count, variance, freedom);
  }

  /** Returns the ratio of two independent figures, with Welch's degrees of freedom. */
  Estimate over(Estimate other) {
    double sum = variance + other.variance;
    double spread = variance * variance / freedom + other.variance * other.variance / other.freedom;
    return new Estimate(
        value / other.value,
        sum,
        spread > 0 ? sum * sum / spread : Math.min(freedom, other.freedom));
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
