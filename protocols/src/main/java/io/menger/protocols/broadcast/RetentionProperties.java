package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import io.menger.api.property.Retention;
import io.menger.api.property.Run;
import io.menger.api.storage.Log;
import java.util.ArrayList;
import java.util.List;

/** The broadcast's promises, which reach as far as the least that any correct node retains. */
record RetentionProperties(Setting<Integer> window) implements Retention {
  static final Setting<Boolean> STRICT =
      Setting.flag("strict", false, "judge a gap or a stall as a violation even past retention");

  static List<Property> all(Setting<Integer> window) {
    Retention retention = new RetentionProperties(window);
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
    List<BroadcastLimits> all = new ArrayList<>();
    run.correct()
        .union(settings.nodes().minus(run.faulty()))
        .forEach(node -> all.add(BroadcastLimits.of(settings.at(node), window)));
    // A node that waits drops only what its neighbours have, though a new link may want more.
    if (all.stream().allMatch(BroadcastLimits::waits) && !run.hadLinkChanges()) {
      return 0;
    }
    int sources = IdSet.copyOf(run.inputs().keySet()).union(run.faulty()).size();
    long count = Long.MAX_VALUE;
    long bytes = Long.MAX_VALUE;
    for (BroadcastLimits node : all) {
      count = Math.min(count, node.retained());
      bytes = Math.min(bytes, Math.min(node.retainedBytes(), node.logBytes()) / sources);
      // What all neighbours have taken is missed only by one that is new or has lost it.
      if (run.hadLinkChanges() || run.hadRestarts()) {
        count = Math.min(count, node.kept());
        bytes = Math.min(bytes, node.keptBytes());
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
}
