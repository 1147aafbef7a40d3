package io.menger.benchmarks;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Queue;

/**
 * The baseline for the simulator: {@link NoOpFlood} as one would write it by hand, with one queue
 * of envelopes. It has no channels, turns, rounds, byte counts or adversary.
 */
final class BareFlood {
  private record Envelope(int from, int to, Integer message) {}

  private final CompactGraph graph;
  private final BitSet[] seen;

  private BareFlood(CompactGraph graph) {
    this.graph = graph;
    seen = new BitSet[graph.vertexCount()];
    Arrays.setAll(seen, node -> new BitSet());
  }

  /** Delivers the oldest message each time, and returns the number of deliveries. */
  static long inOrder(CompactGraph graph) {
    BareFlood flood = new BareFlood(graph);
    Queue<Envelope> queue = new ArrayDeque<>();
    flood.start(queue);
    long deliveries = 0;
    for (; !queue.isEmpty(); deliveries++) {
      Envelope next = queue.remove();
      flood.relay(next.to(), next.message(), queue);
    }
    return deliveries;
  }

  /** Delivers a random message each time, without keeping any link in order. */
  static long atRandom(CompactGraph graph) {
    BareFlood flood = new BareFlood(graph);
    SeededRandom random = new SeededRandom(1);
    List<Envelope> queue = new ArrayList<>();
    flood.start(queue);
    long deliveries = 0;
    for (; !queue.isEmpty(); deliveries++) {
      Collections.swap(queue, random.nextInt(queue.size()), queue.size() - 1);
      Envelope next = queue.remove(queue.size() - 1);
      flood.relay(next.to(), next.message(), queue);
    }
    return deliveries;
  }

  /** Floods with no objects at all. This is a lower bound, since real messages are objects. */
  static long packed(CompactGraph graph, boolean atRandom) {
    int n = graph.vertexCount();
    BitSet seen = new BitSet(n * n);
    SeededRandom random = new SeededRandom(1);
    int[] queue = new int[n + 2 * graph.edgeCount() * n];
    int tail = 0;
    for (int node = 0; node < n; node++) {
      queue[tail++] = node * n + node;
    }
    for (int head = 0; head < tail; head++) {
      int drawn = atRandom ? random.nextInt(head, tail) : head;
      int next = queue[drawn];
      queue[drawn] = queue[head];
      if (!seen.get(next)) {
        seen.set(next);
        int node = next / n;
        for (int i = 0; i < graph.degree(node); i++) {
          queue[tail++] = graph.neighbor(node, i) * n + next % n;
        }
      }
    }
    return (long) tail - n;
  }

  private void start(Collection<Envelope> queue) {
    for (int node = 0; node < seen.length; node++) {
      relay(node, node, queue);
    }
  }

  private void relay(int node, Integer message, Collection<Envelope> queue) {
    if (!seen[node].get(message)) {
      seen[node].set(message);
      for (int i = 0; i < graph.degree(node); i++) {
        queue.add(new Envelope(node, graph.neighbor(node, i), message));
      }
    }
  }
}
