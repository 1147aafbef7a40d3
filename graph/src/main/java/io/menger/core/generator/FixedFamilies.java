package io.menger.core.generator;

import io.menger.core.connectivity.CompactGraph;
import java.util.stream.IntStream;

/** The families that need no random numbers. */
final class FixedFamilies {
  private static final int MAX_HYPERCUBE_DIMENSION = 20;

  private FixedFamilies() {}

  /** Each node is joined to the d/2 on either side and, for odd d, to one across the ring. */
  static CompactGraph harary(GeneratorSpec spec) {
    int n = spec.count("n", 2);
    int d = spec.count("d", 1, n - 1);
    CompactGraph.Builder graph = spec.builder(n, (long) n * d / 2);
    if (d == 1) {
      IntStream.range(1, n).forEach(v -> graph.addEdge(v - 1, v));
      return graph.build();
    }
    for (int v = 0; v < n; v++) {
      for (int step = 1; step <= d / 2; step++) {
        graph.addEdge(v, (v + step) % n);
      }
      if (d % 2 == 1 && v < (n + 1) / 2) {
        graph.addEdge(v, (v + (n + 1) / 2) % n);
      }
    }
    return graph.build();
  }

  static CompactGraph hypercube(GeneratorSpec spec) {
    int d = spec.count("d", 1, MAX_HYPERCUBE_DIMENSION);
    int n = 1 << d;
    CompactGraph.Builder graph = spec.builder(n, (long) n * d / 2);
    for (int v = 0; v < n; v++) {
      for (int bit = 1; bit < n; bit *= 2) {
        if ((v & bit) == 0) {
          graph.addEdge(v, v | bit);
        }
      }
    }
    return graph.build();
  }

  static CompactGraph prism(GeneratorSpec spec) {
    int m = spec.count("m", 3);
    CompactGraph.Builder graph = spec.builder(2L * m, 3L * m);
    for (int v = 0; v < m; v++) {
      graph.addEdge(v, (v + 1) % m).addEdge(m + v, m + (v + 1) % m).addEdge(v, m + v);
    }
    return graph.build();
  }

  /** Nodes are numbered row by row. */
  static CompactGraph torus(GeneratorSpec spec) {
    int w = spec.count("w", 3);
    int h = spec.count("h", 3);
    CompactGraph.Builder graph = spec.builder((long) w * h, 2L * w * h);
    for (int v = 0; v < w * h; v++) {
      graph.addEdge(v, v - v % w + (v + 1) % w).addEdge(v, (v + w) % (w * h));
    }
    return graph.build();
  }

  static CompactGraph complete(GeneratorSpec spec) {
    int n = spec.count("n", 1);
    CompactGraph.Builder graph = spec.builder(n, (long) n * (n - 1) / 2);
    for (int v = 0; v < n; v++) {
      joinToRange(graph, v, v + 1, n);
    }
    return graph.build();
  }

  /** Nodes are numbered clique by clique, and v is matched with v+d. */
  static CompactGraph chain(GeneratorSpec spec) {
    int cliques = spec.count("cliques", 2);
    int d = spec.count("d", 1, Generators.MAX_NODES / cliques);
    int n = cliques * d;
    CompactGraph.Builder graph = spec.builder(n, (long) n * (d + 1) / 2 - d);
    for (int v = 0; v < n; v++) {
      joinToRange(graph, v, v + 1, v - v % d + d);
      if (v + d < n) {
        graph.addEdge(v, v + d);
      }
    }
    return graph.build();
  }

  /** The hubs come first. */
  static CompactGraph wheel(GeneratorSpec spec) {
    int n = spec.count("n", 4);
    int hubs = spec.count("d", 3, n - 1) - 2;
    CompactGraph.Builder graph =
        spec.builder(n, (long) hubs * (hubs - 1) / 2 + (hubs + 1L) * (n - hubs));
    for (int v = 0; v < n; v++) {
      if (v < hubs) {
        joinToRange(graph, v, v + 1, n);
      } else {
        graph.addEdge(v, v + 1 < n ? v + 1 : hubs);
      }
    }
    return graph.build();
  }

  private static void joinToRange(CompactGraph.Builder graph, int vertex, int from, int end) {
    for (int other = from; other < end; other++) {
      graph.addEdge(vertex, other);
    }
  }
}
