package io.menger.core.connectivity;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Vertex connectivity, minimum cuts and disjoint paths, for a {@link CompactGraph}, a {@link
 * Topology} or an undirected JGraphT graph, whose loops and parallel edges are ignored.
 *
 * <p>Connectivity is Even's test (SIAM J. Comput. 4(3), 1975) over a shuffled order: about O(n log
 * n) at fixed degree, and O((t² + n)tm) at worst for least degree t. Large graphs use the common
 * fork-join pool. Results depend only on the graph and the order of its nodes. Thread-safe.
 */
public final class Connectivity {
  private Connectivity() {}

  /** Returns the connectivity and a minimum cut. Graphs of 0 or 1 nodes are complete, with 0. */
  public static ConnectivityResult<Integer> exact(CompactGraph graph) {
    return exact(NamedGraph.of(graph));
  }

  /** As {@link #exact(CompactGraph)}. */
  public static ConnectivityResult<NodeId> exact(Topology topology) {
    return exact(NamedGraph.of(topology));
  }

  /** As {@link #exact(CompactGraph)}. */
  public static <V, E> ConnectivityResult<V> exact(Graph<V, E> graph) {
    return exact(NamedGraph.of(graph));
  }

  private static <V> ConnectivityResult<V> exact(NamedGraph<V> named) {
    CompactGraph graph = named.graph();
    int n = graph.vertexCount();
    if (graph.edgeCount() == (long) n * (n - 1) / 2) {
      return new ConnectivityResult<>(Math.max(0, n - 1), Optional.empty());
    }
    int[] cut = requireNonNull(cutBelow(graph, n));
    return new ConnectivityResult<>(cut.length, Optional.of(named.namesOf(cut)));
  }

  /**
   * Returns a minimum cut, or null if it has t vertices or more. A complete graph must have more.
   */
  static int @Nullable [] cutBelow(CompactGraph graph, int t) {
    int weakest = leastDegreeVertex(graph);
    Optional<EvenSweep.Bottleneck> narrowest =
        sweep(graph, weakest, Math.min(t, graph.degree(weakest))).run();
    if (narrowest.isPresent()) {
      return narrowest.get().cut;
    }
    return graph.degree(weakest) < t ? graph.neighbors(weakest) : null;
  }

  /** Returns whether the connectivity is at least t. The smaller t is, the less this costs. */
  public static boolean isAtLeast(CompactGraph graph, int t) {
    if (t <= 0 || graph.vertexCount() <= t) {
      return t <= 0;
    }
    int weakest = leastDegreeVertex(graph);
    return graph.degree(weakest) >= t
        && sweep(graph, weakest, t).stopAtFirstFailure().run().isEmpty();
  }

  /** As {@link #isAtLeast(CompactGraph, int)}. */
  public static boolean isAtLeast(Topology topology, int t) {
    return isAtLeast(CompactGraph.of(topology), t);
  }

  /** As {@link #isAtLeast(CompactGraph, int)}. */
  public static <V, E> boolean isAtLeast(Graph<V, E> graph, int t) {
    return isAtLeast(NamedGraph.of(graph).graph(), t);
  }

  /**
   * Returns a largest set of paths between two nodes that share no other node, shortest first. Each
   * lists both ends, and an edge between the two is one of them. It takes O(pm) for p paths.
   *
   * @throws BadInputException if the nodes are the same or either is not in the graph
   */
  public static List<List<Integer>> disjointPaths(CompactGraph graph, int from, int to) {
    return disjointPaths(NamedGraph.of(graph), from, to);
  }

  /** As {@link #disjointPaths(CompactGraph, int, int)}. */
  public static List<List<NodeId>> disjointPaths(Topology topology, NodeId from, NodeId to) {
    return disjointPaths(NamedGraph.of(topology), from, to);
  }

  /** As {@link #disjointPaths(CompactGraph, int, int)}. */
  public static <V, E> List<List<V>> disjointPaths(Graph<V, E> graph, V from, V to) {
    return disjointPaths(NamedGraph.of(graph), from, to);
  }

  private static <V> List<List<V>> disjointPaths(NamedGraph<V> named, V from, V to) {
    int source = named.numberOf(from);
    int sink = named.numberOf(to);
    if (source == sink) {
      throw new BadInputException("paths need two different nodes, but both are '" + from + "'");
    }
    CompactGraph graph = named.graph();
    // Paths are traced from their ends, so searching backwards lists them forwards.
    GuidedPaths search = new GuidedPaths(graph, /* source= */ sink, /* sink= */ source);
    List<List<V>> paths = new ArrayList<>();
    for (int end : search.find(Math.min(graph.degree(source), graph.degree(sink)))) {
      List<V> path = new ArrayList<>();
      path.add(from);
      for (int v = end; v != sink; v = search.before(v)) {
        if (v != source) {
          path.add(named.names().apply(v));
        }
      }
      path.add(to);
      paths.add(Collections.unmodifiableList(path));
    }
    paths.sort(Comparator.comparingInt(List::size));
    return Collections.unmodifiableList(paths);
  }

  private static int leastDegreeVertex(CompactGraph graph) {
    int weakest = 0;
    for (int v = 1; v < graph.vertexCount(); v++) {
      if (graph.degree(v) < graph.degree(weakest)) {
        weakest = v;
      }
    }
    return weakest;
  }

  /** Starts with one neighbourhood, where pairs are adjacent or close, and shuffles the rest. */
  static EvenSweep sweep(CompactGraph graph, int first, int bound) {
    int[] order = new int[graph.vertexCount()];
    order[0] = first;
    int degree = graph.degree(first);
    System.arraycopy(graph.adjacent, graph.offsets[first], order, 1, degree);
    int filled = 1 + degree;
    int nextNeighbor = 1;
    for (int v = 0; v < order.length; v++) {
      if (nextNeighbor <= degree && order[nextNeighbor] == v) {
        nextNeighbor++;
      } else if (v != first) {
        order[filled++] = v;
      }
    }
    SweepOrder.shuffle(graph, order, 1 + degree);
    return new EvenSweep(graph, order, bound);
  }
}
