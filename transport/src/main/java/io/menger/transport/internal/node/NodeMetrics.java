package io.menger.transport.internal.node;

import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.Traffic;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The metrics that only a node's event loop may read. */
final class NodeMetrics {
  private long deliveries;

  /**
   * Returns the host's figures.
   *
   * @param delivered the deliveries so far, with those that still wait in the log
   * @param handled the deliveries that the listener has had
   */
  SortedMap<String, Long> read(Host<?> host, long delivered, long handled) {
    SortedMap<String, Long> metrics = new TreeMap<>(host.gauges());
    Traffic traffic = host.traffic();
    metrics.put("links-up", (long) traffic.links().size());
    metrics.put("messages-sent-total", traffic.messages());
    metrics.put("bytes-sent-total", traffic.bytes());
    Optional.ofNullable(metrics.get("copies-dropped"))
        .ifPresent(count -> metrics.put("copies-dropped-total", count));
    // A counter must not fall, even if the log drops deliveries that were waiting in it.
    deliveries = Math.max(deliveries, delivered);
    metrics.put("deliveries-total", deliveries);
    metrics.put("deliveries-handled-total", handled);
    return metrics;
  }
}
