package io.menger.support;

import java.util.List;
import java.util.Map;

/** The names of the gauges by which a process says what its limits have dropped. */
public final class LimitGauges {
  private static final String DROPPED = "dropped-by-";
  private static final String TOTAL = "-total";
  private static final String WAITING = "waiting-at-";

  private LimitGauges() {}

  /** Returns the gauge that counts the copies which a setting has ever dropped. */
  public static String droppedBy(String setting) {
    return DROPPED + setting + TOTAL;
  }

  /** Returns the gauge that counts the open slots which have lost a copy to a setting. */
  public static String waitingAt(String setting) {
    return WAITING + setting;
  }

  /** Returns the settings that have cost an open slot a copy, in alphabetical order. */
  public static List<String> inTheWay(Map<String, Long> gauges) {
    return positive(gauges, WAITING, "");
  }

  /** Returns the settings that have ever dropped a copy, in alphabetical order. */
  public static List<String> everReached(Map<String, Long> gauges) {
    return positive(gauges, DROPPED, TOTAL);
  }

  private static List<String> positive(Map<String, Long> gauges, String prefix, String suffix) {
    return gauges.entrySet().stream()
        .filter(gauge -> gauge.getValue() > 0)
        .map(Map.Entry::getKey)
        .filter(name -> name.startsWith(prefix) && name.endsWith(suffix))
        .filter(name -> name.length() > prefix.length() + suffix.length())
        .map(name -> name.substring(prefix.length(), name.length() - suffix.length()))
        .sorted()
        .toList();
  }
}
