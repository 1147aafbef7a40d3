package io.menger.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Numbers as the report prints them: three significant digits, with a unit that suits.
 *
 * <p>An estimate is printed as its mean and interval. If the interval is wider than ±50%, the mean
 * says too little, and the range of the samples is printed instead.
 */
final class Figures {
  private static final double WIDEST_MARGIN = 0.5;
  private static final int STEP = 1000;

  private Figures() {}

  static String time(double nanos) {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  static String time(Estimate nanos) {
    return estimate(nanos, Figures::time);
  }

  static String bytes(double bytes) {
    return scaled(Math.rint(bytes), "B", "kB", "MB", "GB");
  }

  static String times(Estimate ratio) {
    return estimate(ratio, value -> number(value) + "×");
  }

  static String number(Estimate figure) {
    return estimate(figure, Figures::number);
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  /** Returns the least and the greatest of the numbers that a table prints for these figures. */
  static String range(List<Estimate> figures) {
    DoubleSummaryStatistics printed =
        figures.stream()
            .flatMapToDouble(
                one ->
                    isNoisy(one)
                        ? DoubleStream.of(one.lowest(), one.highest())
                        : DoubleStream.of(one.value()))
            .summaryStatistics();
    return number(printed.getMin()) + " to " + number(printed.getMax());
  }

  private static boolean isNoisy(Estimate figure) {
    return figure.margin() > WIDEST_MARGIN;
  }

  private static String estimate(Estimate figure, DoubleFunction<String> format) {
    if (isNoisy(figure)) {
      return format.apply(figure.lowest()) + " to " + format.apply(figure.highest());
    }
    double margin = figure.margin();
    return format.apply(figure.value())
        + (Double.isNaN(margin) ? "" : " ±" + count(100 * margin) + "%");
  }

  private static String scaled(double value, String... units) {
    double scaled = value;
    int unit = 0;
    for (; scaled >= STEP && unit < units.length - 1; unit++) {
      scaled /= STEP;
    }
    return number(scaled) + " " + units[unit];
  }
}
