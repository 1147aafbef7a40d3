package io.menger.protocols.detector;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Settings;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Weights;
import java.util.HashMap;
import java.util.Map;

/** Bounds the bytes of Detector's tuples. Detector counts only tuples, and a liar's may be huge. */
public final class TupleBudget {
  private final Context<?> context;
  private final long bytesPerLink;
  private final Map<NodeId, Integer> heaviest = new HashMap<>();
  private long total;

  /** Allows each link {@code neighbor-kib}. Less than its default would raise false alarms. */
  public TupleBudget(Context<?> context) {
    this.context = context;
    this.bytesPerLink =
        Math.max(
            Caps.of(context.settings()).neighborBytes(), Caps.of(Settings.none()).neighborBytes());
  }

  /** Counts a tuple, and returns whether the heaviest tuples of all sources still fit. */
  public boolean admits(Message.Tuple tuple) {
    IdSet named = tuple.announcement().neighbors();
    int weight = Weights.of(new Message.Copy(tuple.source(), 1, named, IdSet.of(tuple.source())));
    int before = heaviest.getOrDefault(tuple.source(), 0);
    if (weight > before) {
      heaviest.put(tuple.source(), weight);
      total += weight - before;
    }
    return total <= bytesPerLink * Math.max(context.channels().size(), 2 * context.k() + 1);
  }
}
