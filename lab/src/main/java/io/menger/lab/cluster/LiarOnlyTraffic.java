package io.menger.lab.cluster;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.transport.internal.host.Traffic;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Detects that only faulty nodes still send, by the simulator's rule. No message may have passed
 * between correct nodes for 2,000 steps, and all that the liars had sent before those steps must
 * have been received.
 */
final class LiarOnlyTraffic {
  private static final long GRACE_STEPS = 2000;

  /** The lull must also last this long, so that a liar that was waiting for a core can send. */
  private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final IdSet faulty;
  private @Nullable MemberStatuses start;
  private long startNanos;

  LiarOnlyTraffic(IdSet faulty) {
    this.faulty = faulty;
  }

  /** Takes in the latest statuses, and returns whether only liars have talked for long enough. */
  boolean hasLasted(MemberStatuses now, List<Edge> edges) {
    MemberStatuses then = start;
    if (then == null
        || !edges.stream().filter(this::joinsCorrect).allMatch(edge -> isUnused(edge, then, now))) {
      start = now;
      startNanos = System.nanoTime();
      return false;
    }
    return now.steps() - then.steps() >= GRACE_STEPS
        && System.nanoTime() - startNanos >= GRACE_NANOS
        && edges.stream()
            .allMatch(
                edge ->
                    wasHeard(edge.low(), edge.high(), then, now)
                        && wasHeard(edge.high(), edge.low(), then, now));
  }

  void reset() {
    start = null;
  }

  boolean joinsCorrect(Edge edge) {
    return !faulty.contains(edge.low()) && !faulty.contains(edge.high());
  }

  private static boolean isUnused(Edge edge, MemberStatuses then, MemberStatuses now) {
    return then.isEmpty(edge)
        && now.isEmpty(edge)
        && Objects.equals(then.link(edge.low(), edge.high()), now.link(edge.low(), edge.high()));
  }

  private static boolean wasHeard(NodeId from, NodeId to, MemberStatuses then, MemberStatuses now) {
    Traffic.Link sender = then.link(from, to);
    Traffic.Link receiver = now.link(to, from);
    return sender == null || receiver == null || receiver.received() >= sender.sent();
  }
}
