package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import java.util.LinkedHashSet;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsSubgraph;

/** Finds the largest of a graph's {@link Components}, without working out the smaller ones. */
public final class LargestSubgraph {
  private LargestSubgraph() {}

  /**
   * Returns, in ascending order, the vertices of the c-connected subgraph with the most vertices,
   * and of those with the most edges. The list is empty if there is none.
   *
   * @throws BadInputException if c is less than 1
   */
  public static List<Integer> of(CompactGraph graph, int c) {
    return NamedGraph.of(graph).namesOf(search(graph, c));
  }

  /** As {@link #of(CompactGraph, int)}, for an undirected graph. Returns a view of that graph. */
  public static <V, E> Graph<V, E> of(Graph<V, E> graph, int c) {
    NamedGraph<V> named = NamedGraph.of(graph);
    int[] vertices = search(named.graph(), c);
    return new AsSubgraph<>(graph, new LinkedHashSet<>(named.namesOf(vertices)));
  }

  private static int[] search(CompactGraph graph, int c) {
    Pieces pieces = new Pieces(graph, c);
    Pieces.Found best = new Pieces.Found(new int[0], 0);
    for (Pieces.Found next = pieces.next(0);
        next != null;
        next = pieces.next(best.vertices.length)) {
      best = next.edges > best.edges ? next : best;
    }
    return best.vertices;
  }
}
