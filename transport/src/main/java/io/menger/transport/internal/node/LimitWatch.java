package io.menger.transport.internal.node;

import io.menger.support.LimitGauges;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Notices a limit that stays in the way. Other copies usually make up for a drop at once. */
final class LimitWatch {
  private final Consumer<String> warn;
  private Map<String, Integer> seconds = Map.of();

  /** Takes what to do with the setting's name, once for each time that it stays in the way. */
  LimitWatch(Consumer<String> warn) {
    this.warn = warn;
  }

  /** Is shown the process's gauges once a second. */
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
