package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jgrapht.Graph;

/** A caller's graph as a {@link CompactGraph}, with the way back to the caller's nodes. */
record NamedGraph<V>(CompactGraph graph, IntFunction<V> names, ToIntFunction<V> numbers) {
  static NamedGraph<Integer> of(CompactGraph graph) {
    return new NamedGraph<>(graph, v -> v, v -> v < graph.vertexCount() ? v : -1);
  }

  static NamedGraph<NodeId> of(Topology topology) {
    IdSet nodes = topology.nodes();
    return new NamedGraph<>(CompactGraph.of(topology), nodes::get, nodes::indexOf);
  }

  static <V, E> NamedGraph<V> of(Graph<V, E> graph) {
    if (!graph.getType().isUndirected()) {
      throw new BadInputException(
          "the graph is directed, but links work both ways: wrap it in an AsUndirectedGraph");
    }
    Numbers<V> numbers = new Numbers<>(graph.vertexSet());
    Set<E> edges = graph.edgeSet();
    CompactGraph.Builder builder = CompactGraph.builder(numbers.size()).expecting(edges.size());
    for (E edge : edges) {
      builder.addEdge(numbers.of(graph.getEdgeSource(edge)), numbers.of(graph.getEdgeTarget(edge)));
    }
    return new NamedGraph<>(builder.build(), numbers::get, numbers::of);
  }

  int numberOf(V node) {
    int number = numbers.applyAsInt(node);
    if (number < 0) {
      throw new BadInputException("the graph has no node '" + node + "'");
    }
    return number;
  }

  List<V> namesOf(int[] vertices) {
    List<V> named = new ArrayList<>(vertices.length);
    for (int vertex : vertices) {
      named.add(names.apply(vertex));
    }
    return Collections.unmodifiableList(named);
  }
}
