package io.menger.transport;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Restart;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a node must remember across a crash. Not thread-safe. */
final class Ledger {
  /** Own broadcasts that only this node's listener still lacks are kept up to this weight. */
  private static final long MAX_WEIGHT = 32 << 20;

  private static final long WEIGHT_PER_PAYLOAD = 256;

  /**
   * One atomic change.
   *
   * @param released own broadcasts up to this one are forgotten
   * @param payloads new own broadcasts, which take the next sequence numbers
   * @param delivered new delivery positions
   */
  record Entry(long released, List<Payload> payloads, Map<NodeId, Long> delivered) {}

  private final NodeId owner;
  private final Deque<Payload> payloads = new ArrayDeque<>();
  private final SortedMap<NodeId, Long> delivered = new TreeMap<>();
  private long starts;
  private long released;
  private long weight;

  Ledger(NodeId owner, long starts) {
    this.owner = owner;
    this.starts = starts;
  }

  static long weightOf(Payload payload) {
    return WEIGHT_PER_PAYLOAD + payload.size();
  }

  void apply(Entry entry) {
    for (; released < entry.released() && !payloads.isEmpty(); released++) {
      weight -= weightOf(payloads.remove());
    }
    released = Math.max(released, entry.released());
    for (Payload payload : entry.payloads()) {
      payloads.add(payload);
      weight += weightOf(payload);
    }
    delivered.putAll(entry.delivered());
  }

  /** Returns how far own broadcasts may be forgotten, if the network needs none up to here. */
  long forgettable(long unneeded, Map<NodeId, Long> newPositions) {
    long heard = newPositions.getOrDefault(owner, delivered.getOrDefault(owner, 0L));
    long upTo = released;
    long left = weight;
    for (Payload payload : payloads) {
      if (upTo >= unneeded || (upTo >= heard && left <= MAX_WEIGHT)) {
        break;
      }
      upTo++;
      left -= weightOf(payload);
    }
    return upTo;
  }

  /** Counts a start, and returns what the process is told of the earlier ones. */
  Restart countStart() {
    return new Restart(starts++, released, delivered);
  }

  NodeId owner() {
    return owner;
  }

  long starts() {
    return starts;
  }

  long weight() {
    return weight;
  }

  /** Returns the entry that makes an empty ledger equal to this one. */
  Entry snapshot() {
    return new Entry(released, List.copyOf(payloads), new TreeMap<>(delivered));
  }
}
