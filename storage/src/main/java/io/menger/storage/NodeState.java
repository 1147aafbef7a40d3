package io.menger.storage;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Restart;
import io.menger.api.storage.Log;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a node must never forget: its starts, its own numbers, and what its application has had. */
final class NodeState {
  private final NodeId owner;
  private final Deque<Payload> payloads = new ArrayDeque<>();
  private final SortedMap<NodeId, Long> delivered = new TreeMap<>();
  private long starts;
  private long released;
  private long weight;

  NodeState(NodeId owner, long starts) {
    this.owner = owner;
    this.starts = starts;
  }

  void apply(StateChange change) {
    for (; released < change.released() && !payloads.isEmpty(); released++) {
      weight -= Log.ENTRY_WEIGHT + payloads.remove().size();
    }
    released = Math.max(released, change.released());
    for (Payload payload : change.payloads()) {
      payloads.add(payload);
      weight += Log.ENTRY_WEIGHT + payload.size();
    }
    delivered.putAll(change.delivered());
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

  /** Returns the change that makes an empty state equal to this one. */
  StateChange snapshot() {
    return new StateChange(released, List.copyOf(payloads), new TreeMap<>(delivered));
  }
}
