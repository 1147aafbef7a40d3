package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Acknowledgement;
import io.menger.protocols.relay.Link;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How far one source's stream has got, at this node and at its neighbours. Each position is the
 * sequence number of a broadcast, or 0 for none. Between any two steps they are ordered thus:
 *
 * <pre>
 * this node:       dropped <= released <= last,  acknowledged <= last
 * its own stream:  reported.accepted <= last,    reported.released <= last
 * a neighbour n:   n.acknowledged <= n.opened <= n.acknowledged + n's window
 *                  n.repeatedUpTo <= n.acknowledged + n's window
 *                  n.told <= acknowledged,       n.toldMissing <= released
 * </pre>
 *
 * <p>The {@link Backlog} holds the first three, since they describe the log: it has dropped
 * everything up to {@code dropped}, and offers neighbours what follows {@code released}, up to
 * {@code last}.
 *
 * <p>Two orders that one might expect do not hold. A neighbour may be ahead or lie, so {@code
 * n.acknowledged} can be past {@code last}. A full log does not wait for slow neighbours by
 * default, so {@code released} can be past {@code acknowledged} until the feed's next turn.
 */
final class Positions {
  /** The highest position that a message can set. Adding a window to it cannot overflow. */
  static final long LAST_SEQUENCE = Long.MAX_VALUE / 2;

  final NodeId source;

  /** What this node acknowledges to its neighbours. Its own window starts after this. */
  long acknowledged;

  /** A crash may have taken the end of the log. That part is fetched, but not delivered, again. */
  final long deliveredBeforeRestart;

  /** The broadcasts up to here are given up unless they are at hand, which may take many turns. */
  long skipTarget;

  /** Own stream only: later numbers may have been used before the node lost its state. */
  long lastChecked = Long.MAX_VALUE;

  /** Own stream only: after a crash, the later broadcasts might be batched differently. */
  long lastSynced = Long.MAX_VALUE;

  /** Own stream only: what the runtime was last told of how far the broadcasts have got. */
  Acknowledgement reported = new Acknowledgement(0, 0);

  private final NeighborWindows neighbors;
  private final Backlog backlog;
  private final Map<NodeId, NeighborProgress> progressOf = new HashMap<>();

  /** What neighbours had acknowledged when their links went down. */
  private final Map<NodeId, Long> lastHeard = new HashMap<>();

  Positions(
      NodeId source, NeighborWindows neighbors, Backlog backlog, long deliveredBeforeRestart) {
    this.source = source;
    this.neighbors = neighbors;
    this.backlog = backlog;
    this.acknowledged = backlog.last();
    this.deliveredBeforeRestart = deliveredBeforeRestart;
  }

  /** Checks the order above if assertions are on. It returns true so that callers can assert it. */
  boolean areInOrder() {
    long last = backlog.last();
    assertOrder("dropped, released, last", backlog.dropped(), backlog.released(), last);
    assertOrder("acknowledged, last", acknowledged, last);
    assertOrder("reported.accepted, last", reported.accepted(), last);
    assertOrder("reported.released, last", reported.released(), last);
    for (Link link : neighbors.links()) {
      NeighborProgress n = progressOf.get(link.peer());
      // A simulated liar can announce a negative window, which the codec would refuse.
      if (n != null && neighbors.window(link) >= 0) {
        long end = n.acknowledged + neighbors.window(link);
        assertOrder("n.acknowledged, n.opened, n's window", n.acknowledged, n.opened, end);
        assertOrder("n.repeatedUpTo, n's window", n.repeatedUpTo, end);
        assertOrder("n.told, acknowledged", n.told, acknowledged);
        assertOrder("n.toldMissing, released", n.toldMissing, backlog.released());
      }
    }
    return true;
  }

  private void assertOrder(String names, long... positions) {
    for (int i = 1; i < positions.length; i++) {
      assert positions[i - 1] <= positions[i]
          : "out of order for source %s: %s = %s"
              .formatted(source, names, Arrays.toString(positions));
    }
  }

  /** Returns the last broadcast that may be sent. Only this node's own are ever held back. */
  long lastToSend() {
    return Math.min(lastChecked, lastSynced);
  }

  NeighborProgress progress(Link link) {
    NeighborProgress progress = progressOf.get(link.peer());
    if (progress == null) {
      progress = new NeighborProgress();
      progress.opened = neighbors.window(link);
      progressOf.put(link.peer(), progress);
    }
    return progress;
  }

  /**
   * Returns whether a neighbour is to be sent this stream: it has a window and is not the source.
   */
  boolean isOwed(Link link) {
    return neighbors.window(link) > 0 && !link.peer().equals(source);
  }

  void linkDown(NodeId neighbor) {
    NeighborProgress progress = progressOf.remove(neighbor);
    if (progress != null && progress.acknowledged > 0) {
      lastHeard.put(neighbor, progress.acknowledged);
    }
    lastHeard.keySet().retainAll(neighbors.all());
  }

  /**
   * Returns the last broadcast that all neighbours but this many laggards have acknowledged.
   *
   * @param absent how many more neighbours to count as having acknowledged nothing
   */
  long takenByAllBut(int laggards, int absent) {
    List<Link> links = neighbors.links();
    long[] positions = new long[links.size() + absent];
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      positions[i] = link.peer().equals(source) ? Long.MAX_VALUE : progress(link).acknowledged;
    }
    Arrays.sort(positions);
    return laggards < positions.length
        ? Math.min(positions[laggards], backlog.last())
        : backlog.released();
  }

  /** Returns what each neighbour but the source last acknowledged, even if its link is down. */
  private SortedMap<NodeId, Long> latestAcknowledgements() {
    SortedMap<NodeId, Long> latest = new TreeMap<>();
    neighbors.pending().forEach(absent -> latest.put(absent, lastHeard.getOrDefault(absent, 0L)));
    for (Link link : neighbors.links()) {
      latest.put(
          link.peer(),
          neighbors.window(link) > 0
              ? progress(link).acknowledged
              : lastHeard.getOrDefault(link.peer(), 0L));
    }
    latest.remove(source);
    return latest;
  }

  /** Returns the positions that a full log waits for: those of all neighbours but named liars. */
  Map<NodeId, Long> awaited() {
    SortedMap<NodeId, Long> latest = latestAcknowledgements();
    latest.keySet().removeAll(neighbors.ignored());
    return latest;
  }

  /** Returns the neighbours that have not acknowledged anything past this broadcast. */
  IdSet notPast(long sequence) {
    SortedMap<NodeId, Long> latest = latestAcknowledgements();
    latest.values().removeIf(position -> position > sequence);
    return IdSet.copyOf(latest.keySet());
  }
}
