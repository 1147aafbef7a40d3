package io.menger.protocols.explorer;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** What an Explorer node reports, given the neighbourhoods that it has confirmed. */
final class Views {
  private Views() {}

  /** The view has the confirmed nodes, those that k+1 of them name, and edges both ends name. */
  static View ofFixedGraph(int k, SortedMap<NodeId, IdSet> confirmed) {
    Map<NodeId, IdSet> lookup = new HashMap<>(confirmed);
    List<NodeId> nodes = new ArrayList<>(confirmed.keySet());
    Map<NodeId, Integer> votes = new HashMap<>();
    for (IdSet named : confirmed.values()) {
      for (NodeId id : named) {
        if (!lookup.containsKey(id) && votes.merge(id, 1, Integer::sum) == k + 1) {
          nodes.add(id);
        }
      }
    }
    return new View(Topology.of(nodes, mutualEdges(lookup)), confirmed);
  }

  /**
   * Nodes that have left still name each other, so votes are not enough here: a node is reported
   * only if k+1 disjoint paths lead to it. Those to a node that left would all need a liar.
   */
  static View ofChangingGraph(NodeId self, int k, SortedMap<NodeId, IdSet> confirmed) {
    IdSet neighbors = confirmed.getOrDefault(self, IdSet.of());
    IdSet nodes = new NamingGraph(self, neighbors, confirmed).connected(k + 1).with(self);
    Map<NodeId, IdSet> current = new HashMap<>(confirmed);
    current.keySet().retainAll(nodes);
    return new View(Topology.of(nodes, mutualEdges(current)), current);
  }

  private static List<Edge> mutualEdges(Map<NodeId, IdSet> confirmed) {
    List<Edge> edges = new ArrayList<>();
    confirmed.forEach(
        (node, named) -> {
          for (NodeId other : named) {
            if (node.compareTo(other) < 0
                && confirmed.getOrDefault(other, IdSet.of()).contains(node)) {
              edges.add(new Edge(node, other));
            }
          }
        });
    return edges;
  }
}
