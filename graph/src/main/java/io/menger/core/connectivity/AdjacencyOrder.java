package io.menger.core.connectivity;

import java.util.Arrays;

/**
 * Orders a graph's vertices by maximum adjacency: the next vertex is always the one with the most
 * neighbours among those before it. The order walks along a ring or a mesh, however the graph is
 * labelled. It takes O(n + m).
 */
final class AdjacencyOrder {
  private static final int PLACED = -1;

  private AdjacencyOrder() {}

  static int[] of(CompactGraph graph) {
    int n = graph.vertexCount();
    // The vertices that are left stay sorted by their counts, in the first places of the array.
    int[] sorted = new int[n];
    Arrays.setAll(sorted, v -> v);
    int[] place = sorted.clone();
    int[] count = new int[n];
    int[] lastWith = new int[n + 1];
    int[] order = new int[n];
    lastWith[0] = n - 1;

    for (int left = n - 1; left >= 0; left--) {
      int vertex = sorted[left];
      order[n - 1 - left] = vertex;
      int highest = count[vertex];
      count[vertex] = PLACED;
      for (int c = highest; c >= 0 && lastWith[c] >= left; c--) {
        lastWith[c] = left - 1;
      }
      lastWith[highest + 1] = left - 1;
      for (int arc = graph.offsets[vertex]; arc < graph.offsets[vertex + 1]; arc++) {
        int v = graph.adjacent[arc];
        if (count[v] != PLACED) {
          // Swapping it with the last vertex of the same count moves it into the next higher group.
          int last = lastWith[count[v]++]--;
          int other = sorted[last];
          sorted[place[v]] = other;
          place[other] = place[v];
          sorted[last] = v;
          place[v] = last;
        }
      }
    }
    return order;
  }
}
