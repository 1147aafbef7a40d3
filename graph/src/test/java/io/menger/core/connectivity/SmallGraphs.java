package io.menger.core.connectivity;

import io.menger.api.SeededRandom;

/** Random graphs small enough for brute force, and the brute force. */
final class SmallGraphs {
  private SmallGraphs() {}

  static CompactGraph random(int n, double density, SeededRandom random) {
    CompactGraph.Builder builder = CompactGraph.builder(n);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < a; b++) {
        if (random.nextDouble() < density) {
          builder.addEdge(a, b);
        }
      }
    }
    return builder.build();
  }

  /** Returns whether the vertices in the mask stay connected whichever c-1 of them go. */
  static boolean isConnected(CompactGraph graph, int mask, int c) {
    if (Integer.bitCount(mask) <= c) {
      return false;
    }
    for (int cut = mask; ; cut = (cut - 1) & mask) {
      if (Integer.bitCount(cut) < c && !isConnected(graph, mask & ~cut)) {
        return false;
      }
      if (cut == 0) {
        return true;
      }
    }
  }

  private static boolean isConnected(CompactGraph graph, int mask) {
    int reached = Integer.lowestOneBit(mask);
    for (int open = reached; open != 0; ) {
      int v = Integer.numberOfTrailingZeros(open);
      open &= open - 1;
      for (int other : graph.neighbors(v)) {
        int fresh = 1 << other & mask & ~reached;
        reached |= fresh;
        open |= fresh;
      }
    }
    return reached == mask;
  }
}
