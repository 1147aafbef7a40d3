package io.menger.transport.internal.node;

import io.menger.support.LimitGauges;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Notices a limit that keeps blocking a delivery. A single drop usually does no harm. */
final class LimitWatch {
  private final Consumer<String> warn;
  private Map<String, Integer> seconds = Map.of();

  /** {@code warn} gets the setting's name once each time that a limit blocks for five seconds. */
  LimitWatch(Consumer<String> warn) {
    this.warn = warn;
  }

  /** Takes the process's gauges. It is called once a second. */
  void tick(Map<String, Long> gauges) {
    Map<String, Integer> now = new TreeMap<>();
    for (String setting : LimitGauges.inTheWay(gauges)) {
      int lasted = seconds.getOrDefault(setting, -1) + 1;
      now.put(setting, lasted);
      if (lasted == StallWatch.SECONDS) {
        warn.accept(setting);
      }
    }
    seconds = now;
  }
}
