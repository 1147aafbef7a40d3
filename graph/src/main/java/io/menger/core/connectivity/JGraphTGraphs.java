package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Conversions between JGraphT's graphs and Menger's. */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /** Returns a new simple graph with the topology's nodes and edges, in their order. */
  public static Graph<NodeId, DefaultEdge> from(Topology topology) {
    return from(NamedGraph.of(topology));
  }

  /** Returns a new simple graph with the same vertices and edges, in their order. */
  public static Graph<Integer, DefaultEdge> from(CompactGraph graph) {
    return from(NamedGraph.of(graph));
  }

  private static <V> Graph<V, DefaultEdge> from(NamedGraph<V> named) {
    List<V> nodes = named.namesOf(IntStream.range(0, named.graph().vertexCount()).toArray());
    Graph<V, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    nodes.forEach(graph::addVertex);
    named.graph().forEachEdge((low, high) -> graph.addEdge(nodes.get(low), nodes.get(high)));
    return graph;
  }

  /**
   * Returns the graph in which vertex i is the i-th of {@code graph.vertexSet()}. Convert once to
   * ask many questions.
   *
   * @throws BadInputException if the graph is directed
   */
  public static <V, E> CompactGraph toCompact(Graph<V, E> graph) {
    return NamedGraph.of(graph).graph();
  }

  /** As {@link #toTopology(Graph, Function)}, with each vertex named by its {@code toString}. */
  public static <V, E> Topology toTopology(Graph<V, E> graph) {
    return toTopology(graph, vertex -> NodeId.of(String.valueOf(vertex)));
  }

  /**
   * Returns the topology of a graph, without its loops and parallel edges.
   *
   * @throws BadInputException if the graph is directed, or two vertices get the same id
   */
  public static <V, E> Topology toTopology(Graph<V, E> graph, Function<? super V, NodeId> naming) {
    CompactGraph compact = toCompact(graph);
    List<NodeId> ids = graph.vertexSet().stream().<NodeId>map(naming).toList();
    Set<NodeId> taken = new HashSet<>();
    for (NodeId id : ids) {
      if (!taken.add(id)) {
        throw new BadInputException("two vertices are both named '" + id + "'");
      }
    }
    List<Edge> edges = new ArrayList<>(compact.edgeCount());
    compact.forEachEdge((low, high) -> edges.add(new Edge(ids.get(low), ids.get(high))));
    return Topology.of(ids, edges);
  }
}
