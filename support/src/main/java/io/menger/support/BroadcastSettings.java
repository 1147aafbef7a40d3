package io.menger.support;

import io.menger.api.Setting;

/**
 * The settings of a broadcast that a real node reads too. A plugin may declare its own setting with
 * one of these keys, and the node then goes by that one.
 */
public final class BroadcastSettings {
  /** The widest window. */
  public static final int MAX_WINDOW = 1 << 16;

  /** The most MiB that a setting may give to a log. */
  public static final int MAX_MIB = 1 << 20;

  /** A node also lets this many of its application's broadcasts wait. */
  public static final Setting<Integer> WINDOW = window(256);

  /** A node warns if its disk has less room than this. */
  public static final Setting<Integer> LOG_MIB =
      Setting.integer("log-mib", 1024, 1, MAX_MIB, "MiB in the log; a larger retain-mib raises it");

  /** A node turns this on unless the user has set it. */
  public static final Setting<Boolean> DISCOVER =
      Setting.flag(
          "discover", false, "run Explorer beside it from the start, and publish the topology");

  private BroadcastSettings() {}

  /** Returns {@link #WINDOW} with another default. */
  public static Setting<Integer> window(int byDefault) {
    return Setting.integer("window", byDefault, 1, MAX_WINDOW, "broadcasts under way per source");
  }
}
