package io.menger.core.connectivity;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Slow answers that follow the definitions, and share nothing with the kernel. */
final class Oracle {
  private Oracle() {}

  /** Returns a graph of any density, often with a planted cut. */
  static CompactGraph randomGraph(SeededRandom random, int maxVertices) {
    int n = random.nextInt(1, maxVertices + 1);
    double density =
        random.nextBoolean() ? 1.1 * random.nextDouble() : (3.0 + random.nextInt(8)) / n;
    int cut = random.nextBoolean() ? n : random.nextInt(5);
    List<Integer> names = random.shuffled(IntStream.range(0, n).boxed().toList());
    CompactGraph.Builder builder = CompactGraph.builder(n);
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        if ((a < cut || a % 2 == b % 2) && random.nextDouble() < density) {
          builder.addEdge(names.get(a), names.get(b));
        }
      }
    }
    return builder.build();
  }

  /** Tries every set of vertices. */
  static int connectivity(CompactGraph graph) {
    int n = graph.vertexCount();
    int best = n - 1;
    for (long removed = 0; removed < 1L << n; removed++) {
      if (Long.bitCount(removed) < best && separates(graph, BitSet.valueOf(new long[] {removed}))) {
        best = Long.bitCount(removed);
      }
    }
    return best;
  }

  static boolean separates(CompactGraph graph, BitSet removed) {
    BitSet seen = (BitSet) removed.clone();
    Deque<Integer> open = new ArrayDeque<>(List.of(seen.nextClearBit(0)));
    seen.set(open.getFirst());
    while (!open.isEmpty()) {
      for (int next : graph.neighbors(open.pop())) {
        if (!seen.get(next)) {
          seen.set(next);
          open.push(next);
        }
      }
    }
    return seen.cardinality() < graph.vertexCount();
  }

  /** Ford and Fulkerson on a matrix, with vertex v split into 2v and 2v+1. */
  static int paths(CompactGraph graph, int from, int to) {
    int n = graph.vertexCount();
    int[][] room = new int[2 * n][2 * n];
    for (int v = 0; v < n; v++) {
      room[2 * v][2 * v + 1] = 1;
      for (int w : graph.neighbors(v)) {
        room[2 * v + 1][2 * w] = 1;
      }
    }
    int paths = 0;
    while (push(room, new boolean[2 * n], 2 * from + 1, 2 * to)) {
      paths++;
    }
    return paths;
  }

  private static boolean push(int[][] room, boolean[] seen, int at, int sink) {
    seen[at] = true;
    for (int next = 0; next < room.length && at != sink; next++) {
      if (room[at][next] > 0 && !seen[next] && push(room, seen, next, sink)) {
        room[at][next]--;
        room[next][at]++;
        return true;
      }
    }
    return at == sink;
  }

  static boolean consistent(Map<NodeId, IdSet> tuples) {
    return tuples.keySet().stream()
        .allMatch(
            u ->
                tuples.get(u).stream()
                    .allMatch(
                        v ->
                            !v.equals(u) && (!tuples.containsKey(v) || tuples.get(v).contains(u))));
  }

  /** The fewest paths in G′, clique and all, from an explored node to another, or to any node. */
  static int fewestPaths(Map<NodeId, IdSet> tuples, boolean toUnexploredToo) {
    List<Edge> edges = new ArrayList<>();
    tuples.forEach((u, named) -> named.forEach(v -> edges.add(new Edge(u, v))));
    IdSet nodes = Topology.of(tuples.keySet(), edges).nodes();
    IdSet unexplored = nodes.filter(node -> !tuples.containsKey(node));
    unexplored.forEach(u -> unexplored.without(u).forEach(v -> edges.add(new Edge(u, v))));
    CompactGraph closed = CompactGraph.of(Topology.of(nodes, edges));
    int fewest = Integer.MAX_VALUE;
    for (NodeId u : tuples.keySet()) {
      for (NodeId v : nodes) {
        if (tuples.containsKey(v) ? u.compareTo(v) < 0 : toUnexploredToo) {
          fewest = Math.min(fewest, paths(closed, nodes.indexOf(u), nodes.indexOf(v)));
        }
      }
    }
    return fewest;
  }
}
