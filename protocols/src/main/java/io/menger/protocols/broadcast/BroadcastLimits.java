package io.menger.protocols.broadcast;

import static io.menger.support.BroadcastSettings.LOG_MIB;
import static io.menger.support.BroadcastSettings.MAX_MIB;

import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.storage.Log;
import java.util.List;

/**
 * The bounds of flow control and of the log. Bytes are weights, as a {@link Log} counts them.
 *
 * @param window how many sequence numbers past its position a node accepts
 * @param kept how many broadcasts that all neighbours have stay, in case one restarts or joins
 * @param retained the most broadcasts kept per source for neighbours that lag
 * @param retainedBytes the most bytes of those, over all sources
 * @param logBytes the most bytes in all, with those that only the application still lacks
 * @param waits whether a full log holds the source back, rather than drop what somebody lacks
 */
record BroadcastLimits(
    int window, int kept, int retained, long retainedBytes, long logBytes, boolean waits) {
  /** A source pushes back past this many unacknowledged bytes, and a relay runs this far ahead. */
  static final long WINDOW_BYTES = 4 << 20;

  private static final int MOST = 1 << 30;
  private static final long BYTES_PER_KEPT = 4 << 10;

  static final Setting<Integer> RETAIN =
      Setting.integer(
          "retain", MOST, 1, MOST, "broadcasts kept per source for a lagging neighbour");
  static final Setting<Integer> RETAIN_MIB =
      Setting.integer("retain-mib", MAX_MIB, 1, MAX_MIB, "MiB kept in all for lagging neighbours");
  static final Setting<Integer> KEEP =
      Setting.integer(
          "keep", MOST, 1, MOST, "broadcasts kept per source although all neighbours have them");
  static final Setting<String> WHEN_FULL =
      Setting.choice(
          "when-full",
          List.of("drop", "wait"),
          "drop what a neighbour or the listener still lacks, or make the source wait");

  /** All but the window, whose default differs by protocol. */
  static final List<Setting<?>> OF_THE_LOG = List.of(LOG_MIB, WHEN_FULL, KEEP, RETAIN, RETAIN_MIB);

  static BroadcastLimits of(Settings settings, Setting<Integer> window) {
    int retainedMib = settings.get(RETAIN_MIB);
    int logMib =
        settings.has(RETAIN_MIB) && !settings.has(LOG_MIB)
            ? Math.max(retainedMib, settings.get(LOG_MIB))
            : settings.get(LOG_MIB);
    return new BroadcastLimits(
        settings.get(window),
        settings.get(KEEP),
        settings.get(RETAIN),
        (long) retainedMib << 20,
        (long) logMib << 20,
        settings.get(WHEN_FULL).equals("wait"));
  }

  /** Returns the weight above which fewer than {@link #kept} broadcasts are kept. */
  long keptBytes() {
    return kept * BYTES_PER_KEPT;
  }
}
