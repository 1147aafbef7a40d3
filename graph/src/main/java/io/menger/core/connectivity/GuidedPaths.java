package io.menger.core.connectivity;

import java.util.Arrays;

/**
 * Finds disjoint paths between two vertices, one augmentation at a time.
 *
 * <p>Where paths must crowd side by side, as in a mesh, the trees of a {@link FanSearch} block each
 * other, and each path costs a pass over the graph. Here one pass measures the distance to the
 * sink, and each augmentation then tries the nearest vertex first, so it touches little but its own
 * path. Vertices are split implicitly, as there. p paths take O(pm) at worst.
 */
final class GuidedPaths {
  private static final int NONE = -1;

  private final int[] offsets;
  private final int[] adjacent;
  private final int source;
  private final int sink;

  /** How much nearer the sink a vertex is than the source is; 0 for any that is further. */
  private final int[] nearness;

  /** The vertex before each on its path, or itself if it is on none. */
  private final int[] before;

  // The search that last entered each vertex, and from which; then the stacks, one per nearness.
  private final int[] entered;
  private final int[] parent;
  private final int[] below;
  private final int[] tops;
  private int nearest;
  private int search;

  GuidedPaths(CompactGraph graph, int source, int sink) {
    this.offsets = graph.offsets;
    this.adjacent = graph.adjacent;
    this.source = source;
    this.sink = sink;
    int n = graph.vertexCount();
    nearness = new int[n];
    before = new int[n];
    entered = new int[n];
    parent = new int[n];
    below = new int[n];
    Arrays.setAll(before, v -> v);
    tops = new int[measureNearness() + 1];
  }

  /**
   * Searches breadth first from the sink until it passes the source, and returns the sink's
   * nearness.
   */
  private int measureNearness() {
    int[] queue = below;
    int[] level = nearness;
    int tail = 0;
    queue[tail++] = sink;
    level[sink] = 1;
    for (int head = 0; head < tail && level[source] == 0; head++) {
      int from = queue[head];
      for (int arc = offsets[from], end = offsets[from + 1]; arc < end; arc++) {
        if (level[adjacent[arc]] == 0) {
          level[adjacent[arc]] = level[from] + 1;
          queue[tail++] = adjacent[arc];
        }
      }
    }
    int beyond = level[queue[tail - 1]] + 1;
    for (int i = 0; i < tail; i++) {
      nearness[queue[i]] = beyond - level[queue[i]];
    }
    return beyond - 1;
  }

  /**
   * Returns the last vertex before the sink on each of at most so many paths, in ascending order.
   */
  int[] find(int wanted) {
    int[] ends = new int[wanted];
    int found = 0;
    if (Arrays.binarySearch(adjacent, offsets[source], offsets[source + 1], sink) >= 0) {
      ends[found++] = source;
    }
    while (found < wanted && (ends[found] = augment()) != NONE) {
      found++;
    }
    Arrays.sort(ends, 0, found);
    return Arrays.copyOf(ends, found);
  }

  int before(int vertex) {
    return before[vertex];
  }

  private int augment() {
    entered[source] = entered[sink] = ++search;
    Arrays.fill(tops, NONE);
    nearest = 0;
    enterNeighbors(source, NONE);
    while (nearest >= 0) {
      int vertex = tops[nearest];
      if (vertex == NONE) {
        nearest--;
        continue;
      }
      tops[nearest] = below[vertex];
      int from = before[vertex];
      if (from == source) {
        continue;
      }
      // Entering a vertex from itself frees it, and takes over its path one step earlier.
      enter(from, vertex);
      if (enterNeighbors(from, vertex)) {
        for (int at = vertex; at != NONE; at = parent[at]) {
          before[at] = parent[at] == NONE ? source : before[parent[at]];
        }
        return from;
      }
    }
    return NONE;
  }

  /** Returns whether the sink is one of them. */
  private boolean enterNeighbors(int from, int by) {
    boolean atSink = false;
    for (int arc = offsets[from], end = offsets[from + 1]; arc < end; arc++) {
      atSink |= adjacent[arc] == sink;
      enter(adjacent[arc], by);
    }
    return atSink;
  }

  private void enter(int vertex, int by) {
    if (entered[vertex] != search) {
      entered[vertex] = search;
      parent[vertex] = by;
      int rank = nearness[before[vertex]];
      below[vertex] = tops[rank];
      tops[rank] = vertex;
      nearest = Math.max(nearest, rank);
    }
  }
}
