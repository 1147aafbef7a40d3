package io.menger.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Numbers as the report prints them: three significant digits, with a unit that suits. */
final class Figures {
  private static final int STEP = 1000;

  private Figures() {}

  static String time(double nanos) {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  static String time(Estimate nanos) {
    return time(nanos.value()) + margin(nanos);
  }

  static String bytes(double bytes) {
    return scaled(Math.rint(bytes), "B", "kB", "MB", "GB");
  }

  static String times(Estimate ratio) {
    return number(ratio.value()) + "×" + margin(ratio);
  }

  static String number(Estimate figure) {
    return number(figure.value()) + margin(figure);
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

  /** Returns the least and the greatest of some figures. */
  static String range(List<Estimate> figures, DoubleFunction<String> format) {
    DoubleSummaryStatistics all = figures.stream().mapToDouble(Estimate::value).summaryStatistics();
    return format.apply(all.getMin()) + " to " + format.apply(all.getMax());
  }

  private static String margin(Estimate figure) {
    double margin = figure.margin();
    return Double.isNaN(margin) ? "" : " ±" + count(100 * margin) + "%";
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
