package io.menger.protocols.broadcast;

import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.protocols.wire.MessageCodec;
import java.util.List;

/**
 * The bounds of flow control.
 *
 * @param window how many sequence numbers past the last delivered one a node accepts
 * @param kept how many broadcasts that all neighbours have stay, in case one restarts
 * @param retained the most delivered broadcasts kept per source for neighbours that lag
 * @param retainedBytes the most bytes of those, over all sources
 */
record Limits(int window, int kept, int retained, long retainedBytes) {
  /** A source pushes back past this many unacknowledged bytes, and a relay runs this far ahead. */
  static final long WINDOW_BYTES = 4 << 20;

  private static final Setting<Integer> WINDOW =
      Setting.integer("window", 256, 1, MessageCodec.MAX_WINDOW, "broadcasts under way per source");
  private static final Setting<Integer> RETAIN =
      Setting.integer(
          "retain", 10_000, 1, 1 << 30, "broadcasts kept per source for a lagging neighbour");
  private static final Setting<Integer> RETAIN_MIB =
      Setting.integer("retain-mib", 32, 1, 1 << 20, "MiB kept in all for lagging neighbours");

  private static final Setting<Integer> KEEP =
      Setting.integer(
          "keep",
          256,
          1,
          1 << 30,
          "acknowledged broadcasts kept per source for a neighbour that restarts");
  private static final long BYTES_PER_KEPT = 4 << 10;

  static final List<Setting<?>> SETTINGS = List.of(WINDOW, KEEP, RETAIN, RETAIN_MIB);

  static Limits of(Settings settings) {
    return new Limits(
        settings.get(WINDOW),
        settings.get(KEEP),
        settings.get(RETAIN),
        (long) settings.get(RETAIN_MIB) << 20);
  }

  /** Returns the weight past which fewer than {@link #kept} stay. */
  long keptBytes() {
    return kept * BYTES_PER_KEPT;
  }
}
