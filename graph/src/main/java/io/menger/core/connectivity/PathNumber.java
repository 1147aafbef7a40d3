package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The function {@code path_number} of Nesterenko and Tixeuil (arXiv cs/0611116), and the sharper
 * test that Menger's Detector makes instead.
 *
 * <p>A node is <i>explored</i> if it has a tuple, and <i>unexplored</i> if tuples only name it. G′
 * is the graph of the tuples plus an edge between every two unexplored nodes. Tuples are
 * <i>inconsistent</i> if one names its own source, or an explored node that does not name it back.
 *
 * <p>The clique is never built. No path needs more than one of its edges, so t spare vertices, each
 * joined to every unexplored node, carry up to t paths just as well. One sweep of Even's test then
 * stands in for all pairs, at the cost of {@link Connectivity#exact(CompactGraph)}.
 */
public final class PathNumber {
  private PathNumber() {}

  /**
   * Returns {@code path_number} as printed: 0 for inconsistent tuples, k+1 if fewer than two nodes
   * are explored, and otherwise the fewest internally disjoint paths between two explored nodes in
   * G′.
   */
  public static int of(Map<NodeId, IdSet> tuples, int k) {
    return upTo(tuples, k, Integer.MAX_VALUE);
  }

  /** Returns whether {@link #of} exceeds k, without counting further. */
  public static boolean isAbove(Map<NodeId, IdSet> tuples, int k) {
    return upTo(tuples, k, k + 1) > k;
  }

  /**
   * Starts a set of tuples that accepts a new one exactly when {@link #of} stays above k. A tuple
   * costs one search for as long as the sharpened test holds too, and one sweep after that.
   */
  public static ExploredGraph tupleByTuple(int k, NodeId self, IdSet neighbors) {
    return new ExploredGraph(k, self, neighbors, /* asPrinted= */ true);
  }

  /**
   * Returns whether the tuples are consistent and G′ has k+1 internally disjoint paths from each
   * explored node to every other node, explored or not. {@link ExploredGraph} makes the same test
   * tuple by tuple.
   */
  public static boolean passesSharpenedTest(Map<NodeId, IdSet> tuples, int k) {
    requireFaultBound(k);
    Numbered numbered = new Numbered(tuples);
    int nodes = tuples.size() + numbered.unexplored;
    if (!numbered.consistent || nodes <= 1 || numbered.leastDegree <= k) {
      return numbered.consistent && nodes <= 1;
    }
    // The unexplored go first; more than k of them are all that any search needs to reach.
    int[] order = new int[nodes];
    Arrays.setAll(order, i -> (i + tuples.size()) % nodes);
    CompactGraph graph =
        numbered.withSpares(numbered.unexplored > k ? 0 : Math.max(0, numbered.unexplored - 1));
    SweepOrder.shuffle(graph, order, numbered.unexplored);
    return new EvenSweep(graph, order, k + 1)
        .given(numbered.unexplored)
        .stopAtFirstFailure()
        .run()
        .isEmpty();
  }

  private static int upTo(Map<NodeId, IdSet> tuples, int k, int limit) {
    requireFaultBound(k);
    Numbered numbered = new Numbered(tuples);
    if (!numbered.consistent || tuples.size() <= 1) {
      return numbered.consistent ? k + 1 : 0;
    }
    int bound = Math.min(limit, numbered.leastDegree);
    int[] order = IntStream.range(0, tuples.size()).toArray();
    CompactGraph graph = numbered.withSpares(Math.min(bound, numbered.unexplored / 2));
    SweepOrder.shuffle(graph, order, 0);
    return new EvenSweep(graph, order, bound).run().map(narrowest -> narrowest.paths).orElse(bound);
  }

  static void requireFaultBound(int k) {
    if (k < 0 || k == Integer.MAX_VALUE) {
      throw new BadInputException("k must be from 0 to " + (Integer.MAX_VALUE - 1) + ", not " + k);
    }
  }

  /** The tuples on numbers: first the explored nodes, then the unexplored. */
  private static final class Numbered {
    final int[][] named;
    final int unexplored;
    int leastDegree = Integer.MAX_VALUE;
    boolean consistent = true;

    Numbered(Map<NodeId, IdSet> tuples) {
      Map<NodeId, Integer> numbers = new HashMap<>(4 * tuples.size());
      List<Map.Entry<NodeId, IdSet>> entries = new ArrayList<>(tuples.entrySet());
      entries.forEach(tuple -> numbers.put(tuple.getKey(), numbers.size()));
      named = new int[entries.size()][];
      for (int v = 0; v < named.length; v++) {
        NodeId source = entries.get(v).getKey();
        IdSet neighbors = entries.get(v).getValue();
        leastDegree = Math.min(leastDegree, neighbors.size());
        named[v] = new int[neighbors.size()];
        for (int i = 0; i < neighbors.size(); i++) {
          int w = numbers.computeIfAbsent(neighbors.get(i), id -> numbers.size());
          named[v][i] = w;
          consistent &= w >= named.length || (w != v && entries.get(w).getValue().contains(source));
        }
      }
      unexplored = numbers.size() - named.length;
    }

    CompactGraph withSpares(int spares) {
      int nodes = named.length + unexplored;
      CompactGraph.Builder builder = CompactGraph.builder(nodes + spares);
      for (int v = 0; v < named.length; v++) {
        for (int w : named[v]) {
          if (v < w) {
            builder.addEdge(v, w);
          }
        }
      }
      for (int spare = nodes; spare < nodes + spares; spare++) {
        for (int v = named.length; v < nodes; v++) {
          builder.addEdge(spare, v);
        }
      }
      return builder.build();
    }
  }
}
