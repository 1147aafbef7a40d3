package io.menger.api;

import io.menger.api.output.Acknowledgement;
import io.menger.api.storage.Storage;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a runtime with stable storage remembers of a node across a crash.
 *
 * @param count how many times the node ran before; it is stored before the process starts, so
 *     numbers derived from it are never reused
 * @param released the last of its own broadcasts that the runtime has forgotten (see {@link
 *     Acknowledgement}); it submits the later ones again, in order, before any new one
 * @param delivered for each source, the last sequence number that need not be output again
 */
public record Restart(long count, long released, Map<NodeId, Long> delivered) {
  /** A first start. */
  public static final Restart NONE = new Restart(0, 0, Map.of());

  /** Copies the map, ordered by id. */
  public Restart {
    delivered = Collections.unmodifiableSortedMap(new TreeMap<>(delivered));
  }

  /** Has the delivery logs of new storage begin where this node had got to without them. */
  public void begin(Storage fresh, NodeId self) {
    Map<NodeId, Long> positions = new TreeMap<>(delivered);
    positions.put(self, released);
    positions.forEach((source, position) -> fresh.deliveries(source).skipTo(position));
  }
}
