package io.menger.transport.internal.node;

import io.menger.api.NodeId;
import io.menger.api.output.Lag;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Notices a source that is known to be ahead while this node does not move. */
public final class StallWatch {
  /** Counted in ticks and not by a clock, so that a pause of this node is no stall. */
  static final int SECONDS = 5;

  private final NodeLogger log;
  private Map<NodeId, Wait> waits = Map.of();
  private volatile List<Lag> stalls = List.of();

  private record Wait(Lag lag, int seconds) {}

  StallWatch(NodeLogger log) {
    this.log = log;
  }

  void tick(List<Lag> lags) {
    Map<NodeId, Wait> now = new TreeMap<>();
    for (Lag lag : lags) {
      Wait before = waits.get(lag.source());
      if (lag.behind() > 0) {
        int seconds =
            before != null && before.lag().position() == lag.position() ? before.seconds() + 1 : 0;
        now.put(lag.source(), new Wait(lag, seconds));
        if (seconds == SECONDS) {
          log.stalled(lag);
        }
      }
    }
    waits = now;
    stalls =
        now.values().stream().filter(wait -> wait.seconds() >= SECONDS).map(Wait::lag).toList();
  }

  public List<Lag> stalls() {
    return stalls;
  }
}
