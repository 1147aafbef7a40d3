package io.menger.core.connectivity;

import org.jspecify.annotations.Nullable;

/**
 * Brings the neighbour lists of some vertices into the cache before a search needs them. On a large
 * graph a search waits for memory, one miss after another; in a tight loop the misses overlap.
 */
final class ReadAhead {
  /** The most vertices in one batch. */
  static final int BATCH = 64;

  private static final int WORTHWHILE_FROM_ARCS = 1 << 17;

  private final int[] offsets;
  private final int[] adjacent;
  private final int[] batch = new int[BATCH];
  private int size;

  @SuppressWarnings("UnusedVariable") // Keeps the reads from being optimised away.
  private int checksum;

  private ReadAhead(CompactGraph graph) {
    offsets = graph.offsets;
    adjacent = graph.adjacent;
  }

  /** Returns one for a graph too large to stay in the cache, and otherwise null. */
  static @Nullable ReadAhead ifWorthwhile(CompactGraph graph) {
    return graph.adjacent.length < WORTHWHILE_FROM_ARCS ? null : new ReadAhead(graph);
  }

  /** Adds a vertex to the batch if it is wanted, in a way that needs no branch. */
  void add(int vertex, boolean wanted) {
    batch[size] = vertex;
    size += wanted ? 1 : 0;
    if (size == BATCH) {
      fetch();
    }
  }

  /** Reads both ends of each list in the batch, and empties it. */
  void fetch() {
    int last = adjacent.length - 1;
    int sum = 0;
    for (int i = 0; i < size; i++) {
      int v = batch[i];
      sum += adjacent[Math.min(offsets[v], last)] + adjacent[Math.max(offsets[v + 1] - 1, 0)];
    }
    checksum = sum;
    size = 0;
  }
}
