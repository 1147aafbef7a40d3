package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jgrapht.Graph;

/**
 * Finds every maximal c-connected subgraph of a graph: each part that is c-connected by itself and
 * lies in no larger one. Each has more than c nodes, and two share fewer than c. The answer is
 * exact, and usually takes a few sweeps of the kind that {@link Connectivity} makes. Thread-safe.
 */
public final class Components {
  private Components() {}

  /**
   * Returns the nodes of each, in the graph's order. The largest come first, and those of one size
   * are ordered by their nodes.
   *
   * @throws BadInputException if c is less than 1
   */
  public static List<List<Integer>> of(CompactGraph graph, int c) {
    return of(NamedGraph.of(graph), c);
  }

  /** As {@link #of(CompactGraph, int)}. */
  public static List<List<NodeId>> of(Topology topology, int c) {
    return of(NamedGraph.of(topology), c);
  }

  /** As {@link #of(CompactGraph, int)}, for an undirected graph. */
  public static <V, E> List<List<V>> of(Graph<V, E> graph, int c) {
    return of(NamedGraph.of(graph), c);
  }

  private static <V> List<List<V>> of(NamedGraph<V> named, int c) {
    Pieces pieces = new Pieces(named.graph(), c);
    List<List<V>> components = new ArrayList<>();
    for (Pieces.Found next = pieces.next(0); next != null; next = pieces.next(0)) {
      components.add(named.namesOf(next.vertices));
    }
    return Collections.unmodifiableList(components);
  }
}
