package io.menger.protocols.broadcast;

import static io.menger.protocols.broadcast.BroadcastLimits.KEEP;
import static io.menger.protocols.broadcast.BroadcastLimits.RETAIN;
import static io.menger.protocols.broadcast.BroadcastLimits.RETAIN_MIB;
import static io.menger.protocols.broadcast.BroadcastLimits.WHEN_FULL;
import static io.menger.support.BroadcastSettings.LOG_MIB;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import io.menger.api.property.Retention;
import io.menger.api.property.Run;
import io.menger.api.storage.Log;
import java.util.List;

/**
 * The broadcast's promises, which reach as far as the least that any correct node retains. It reads
 * the settings as the manual describes them, so that a slip in the protocol's own reading shows.
 */
final class RetentionProperties implements Retention {
  private static final long BYTES_PER_KEPT = 4096;

  static final Setting<Boolean> STRICT =
      Setting.flag("strict", false, "judge a gap or a stall as a violation even past retention");

  static List<Property> all() {
    Retention retention = new RetentionProperties();
    return List.of(
        BroadcastProperties.safety(),
        BroadcastProperties.order(),
        BroadcastProperties.delivery(retention),
        BroadcastProperties.progress(retention));
  }

  @Override
  public long droppable(Run run, List<Payload> sent) {
    Settings settings = run.settings();
    if (settings.get(STRICT)) {
      return 0;
    }
    List<Settings> all =
        run.correct().union(run.departed()).union(settings.nodes().minus(run.faulty())).stream()
            .map(settings::at)
            .toList();
    // A node that waits drops only what its neighbours have, though a new link may want more.
    if (all.stream().allMatch(node -> node.get(WHEN_FULL).equals("wait"))
        && !run.hadLinkChanges()) {
      return 0;
    }
    int sources = IdSet.copyOf(run.inputs().keySet()).union(run.faulty()).size();
    long count = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    for (Settings node : all) {
      count = Math.min(count, node.get(RETAIN));
      bytes = Math.min(bytes, offeredBytes(node) / sources);
      // What all neighbours have taken is missed only by one that is new or has lost it.
      if (run.hadLinkChanges() || run.hadRestarts()) {
        count = Math.min(count, node.get(KEEP));
        bytes = Math.min(bytes, node.get(KEEP) * BYTES_PER_KEPT);
      }
    }
    int held = 0;
    for (long weight = 0; held < Math.min(count, sent.size()); held++) {
      weight += (long) Log.ENTRY_WEIGHT + sent.get(sent.size() - 1 - held).size();
      if (weight > bytes) {
        break;
      }
    }
    return (long) sent.size() - held;
  }

  /** A log whose size is not set grows to hold {@code retain-mib}. */
  private static long offeredBytes(Settings node) {
    boolean logGrows = node.has(RETAIN_MIB) && !node.has(LOG_MIB);
    long mib = logGrows ? node.get(RETAIN_MIB) : Math.min(node.get(RETAIN_MIB), node.get(LOG_MIB));
    return mib << 20;
  }
}
