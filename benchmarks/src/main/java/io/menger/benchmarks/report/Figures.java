package io.menger.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the report prints them: three significant digits, with a unit that suits. */
final class Figures {
  private static final int STEP = 1000;

  private Figures() {}

  static String time(double nanos) {
    return scaled(nanos, "ns", "µs", "ms", "s");
  }

  static String bytes(double bytes) {
    return scaled(Math.rint(bytes), "B", "kB", "MB", "GB");
  }

  static String times(double ratio) {
    return number(ratio) + "×";
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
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
