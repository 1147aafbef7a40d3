package io.menger.storage;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What gathers for the next write of the state file. Not thread-safe. */
public final class PendingChange {
  private List<Payload> payloads = new ArrayList<>();
  private Map<NodeId, Long> positions = new TreeMap<>();
  private long released;

  /** Adds an own broadcast, which takes the next number. */
  public void broadcast(Payload payload) {
    payloads.add(payload);
  }

  /** Notes that the application is done with a source up to here. */
  public void delivered(NodeId source, long sequence) {
    positions.put(source, sequence);
  }

  /** Lets the next write forget own broadcasts up to this one. That alone is worth no write. */
  public void release(long sequence) {
    released = Math.max(released, sequence);
  }

  /** Returns how many own broadcasts wait. */
  public int broadcasts() {
    return payloads.size();
  }

  /** Returns whether there is nothing worth a write. */
  public boolean isEmpty() {
    return payloads.isEmpty() && positions.isEmpty();
  }

  /** Returns what has gathered, and starts afresh. */
  public StateChange take() {
    StateChange change = new StateChange(released, payloads, positions);
    payloads = new ArrayList<>();
    positions = new TreeMap<>();
    return change;
  }
}
