package io.menger.benchmarks.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure that the project aims for, and the worst of the cases measured against it. */
final class Target {
  private final String what;
  private final boolean atLeast;
  private final double limit;
  private @Nullable String worstCase;
  private Estimate worst = Estimate.of(1);

  private Target(String what, boolean atLeast, double limit) {
    this.what = what;
    this.atLeast = atLeast;
    this.limit = limit;
  }

  static Target atLeast(double limit, String what) {
    return new Target(what, true, limit);
  }

  static Target atMost(double limit, String what) {
    return new Target(what, false, limit);
  }

  void observe(String label, double exact) {
    observe(label, new Estimate(exact, 0, 0));
  }

  void observe(String label, Estimate value) {
    if (worstCase == null
        || (atLeast ? value.value() < worst.value() : value.value() > worst.value())) {
      worstCase = label;
      worst = value;
    }
  }

  /** Returns the cells of its row: what, the aim, the worst figure, and the verdict. */
  List<String> cells() {
    String aim = (atLeast ? "at least " : "at most ") + Figures.number(limit);
    if (worstCase == null) {
      return List.of(what, aim, "", "not measured");
    }
    boolean met = atLeast ? worst.value() >= limit : worst.value() <= limit;
    double factor = 1 + worst.margin();
    String doubt =
        worst.value() / factor < limit && limit < worst.value() * factor
            ? ", within the interval"
            : "";
    return List.of(
        what,
        aim,
        Figures.number(worst) + " (" + worstCase + ")",
        (met ? "met" : "**missed**") + doubt);
  }
}
