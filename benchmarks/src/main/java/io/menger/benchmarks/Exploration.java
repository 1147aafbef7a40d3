package io.menger.benchmarks;

import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.ExploredGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * How one node learns a topology during a discovery.
 *
 * @param arrivals the nodes, in the order in which their lists of neighbours arrive
 */
record Exploration(Topology topology, List<NodeId> arrivals) {
  /** Starts at the first node. Each next node is a random neighbour of one that came earlier. */
  static Exploration of(Topology topology) {
    SeededRandom random = new SeededRandom(1);
    Set<NodeId> order = new LinkedHashSet<>();
    List<NodeId> named = new ArrayList<>(List.of(topology.nodes().get(0)));
    while (!named.isEmpty()) {
      Collections.swap(named, random.nextInt(named.size()), named.size() - 1);
      NodeId next = named.remove(named.size() - 1);
      if (order.add(next)) {
        named.addAll(topology.neighbors(next));
      }
    }
    return new Exploration(topology, List.copyOf(order));
  }

  /** Returns what Detector holds once it has checked and stored the first {@code count} lists. */
  ExploredGraph explore(int k, int count) {
    ExploredGraph graph =
        new ExploredGraph(k, arrivals.get(0), topology.neighbors(arrivals.get(0)));
    for (NodeId source : arrivals.subList(1, count)) {
      graph.add(source, topology.neighbors(source));
    }
    return graph;
  }
}
