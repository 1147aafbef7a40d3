package io.menger.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable, undirected, simple graph over ids. Everything iterates in the ids' order. */
public final class Topology {
  private final IdSet nodes;
  private final Map<NodeId, IdSet> neighbors = new HashMap<>();
  private final int edgeCount;

  private Topology(Map<NodeId, List<NodeId>> adjacency) {
    nodes = IdSet.copyOf(adjacency.keySet());
    adjacency.forEach((node, others) -> neighbors.put(node, IdSet.copyOf(others)));
    edgeCount = neighbors.values().stream().mapToInt(IdSet::size).sum() / 2;
  }

  /**
   * Returns the graph of these nodes and edges. The ends of an edge need not be listed as nodes.
   */
  public static Topology of(Collection<NodeId> nodes, Collection<Edge> edges) {
    Map<NodeId, List<NodeId>> adjacency = new HashMap<>();
    nodes.forEach(node -> adjacency.put(node, new ArrayList<>()));
    for (Edge edge : edges) {
      adjacency.computeIfAbsent(edge.low(), node -> new ArrayList<>()).add(edge.high());
      adjacency.computeIfAbsent(edge.high(), node -> new ArrayList<>()).add(edge.low());
    }
    return new Topology(adjacency);
  }

  /** Returns the nodes. */
  public IdSet nodes() {
    return nodes;
  }

  /** Returns a node's neighbours: none if the node is not in the graph. */
  public IdSet neighbors(NodeId node) {
    return neighbors.getOrDefault(node, IdSet.of());
  }

  /** Returns whether the graph has this node. */
  public boolean contains(NodeId node) {
    return neighbors.containsKey(node);
  }

  /** Returns whether the graph has this edge. */
  public boolean contains(Edge edge) {
    return neighbors(edge.low()).contains(edge.high());
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return edgeCount;
  }

  /** Returns the edges in order, as a new list. */
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>(edgeCount);
    for (NodeId node : nodes) {
      for (NodeId other : neighbors(node)) {
        if (node.compareTo(other) < 0) {
          edges.add(new Edge(node, other));
        }
      }
    }
    return edges;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Topology topology && neighbors.equals(topology.neighbors);
  }

  @Override
  public int hashCode() {
    return neighbors.hashCode();
  }

  @Override
  public String toString() {
    return "nodes " + nodes + ", edges " + edges();
  }
}
