package io.menger.benchmarks;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.connectivity.CompactGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** The baseline for path_number: the paper's definition, word for word, on JGraphT's flows. */
final class AllPairsPathNumber {
  private AllPairsPathNumber() {}

  static int of(Map<NodeId, IdSet> tuples, int k) {
    List<Edge> edges = new ArrayList<>();
    for (NodeId u : tuples.keySet()) {
      for (NodeId v : tuples.getOrDefault(u, IdSet.of())) {
        IdSet theirs = tuples.get(v);
        if (theirs != null && !theirs.contains(u)) {
          return 0;
        }
        edges.add(new Edge(u, v));
      }
    }
    if (tuples.size() == 1) {
      return k + 1;
    }
    IdSet explored = IdSet.copyOf(tuples.keySet());
    IdSet nodes = Topology.of(explored, edges).nodes();
    IdSet unexplored = nodes.minus(explored);
    unexplored.forEach(u -> unexplored.without(u).forEach(v -> edges.add(new Edge(u, v))));
    Graph<Integer, DefaultEdge> network = MaxFlow.split(CompactGraph.of(Topology.of(nodes, edges)));
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < explored.size(); i++) {
      for (int j = 0; j < i; j++) {
        int paths =
            MaxFlow.EDMONDS_KARP.paths(
                network, nodes.indexOf(explored.get(i)), nodes.indexOf(explored.get(j)));
        fewest = Math.min(fewest, paths);
      }
    }
    return fewest;
  }
}
