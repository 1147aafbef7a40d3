package io.menger.core.connectivity;

import io.menger.api.SeededRandom;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Edges from a graph's vertices to an imagined vertex outside that cannot fail. Each such edge is a
 * <i>loose end</i>. The invariant is that, for each set that a cut separates from some other
 * vertex, the cut's size and the set's loose ends add up to at least c. When no ends are left, the
 * graph is c-connected.
 */
final class OutsideEdges {
  private final GrowingGraph graph;
  private final int c;
  private final int[] order;
  private final int[] count;
  private int holderCount;
  private final FanSearch toHolders;
  private final FanSearch sweep;

  /** Starts with c ends on every vertex, and takes away all that can go. */
  OutsideEdges(GrowingGraph graph, int c, SeededRandom random) {
    this.graph = graph;
    this.c = c;
    int n = graph.vertexCount();
    order =
        random.shuffled(IntStream.range(0, n).boxed().toList()).stream().mapToInt(v -> v).toArray();
    count = new int[n];
    toHolders = graph.newSearch();
    sweep = graph.newSearch();
    Arrays.stream(order).forEach(v -> set(v, c));
    // Vertices that lack degree keep ends anyway, so they come last and serve their sets too.
    Arrays.stream(order).filter(v -> graph.degree(v) >= c).forEach(this::trim);
    Arrays.stream(order).filter(v -> graph.degree(v) < c).forEach(this::trim);
  }

  int at(int vertex) {
    return count[vertex];
  }

  /** Returns the vertices that have ends, in a shuffled order. */
  int[] holders() {
    return Arrays.stream(order).filter(v -> count[v] > 0).toArray();
  }

  void set(int vertex, int ends) {
    holderCount += Integer.signum(ends) - Integer.signum(count[vertex]);
    count[vertex] = ends;
    toHolders.setTarget(vertex, ends > 0);
  }

  /** Leaves a vertex only the ends that it needs. */
  void trim(int vertex) {
    set(vertex, c - support(vertex, c));
  }

  /** Returns whether the rule holds for all sets with this vertex in them. */
  boolean sufficeAt(int vertex) {
    int wanted = c - count[vertex];
    return support(vertex, wanted) == wanted;
  }

  /**
   * Returns the least sum of cut size and loose ends over the sets that hold this vertex. It leaves
   * out the vertex's own ends, and stops at the bound.
   */
  private int support(int vertex, int bound) {
    int paths = toHolders.search(vertex, bound);
    if (paths == bound || paths < holderCount - Integer.signum(count[vertex])) {
      return paths;
    }
    // The cut found may be just the last few holders, with nothing beyond it. Try each far end.
    int[] others = holdersBut(vertex);
    int weakest = bound;
    sweep.setTargetsAround(vertex, true);
    for (int i = 0; i < order.length && weakest > paths; i++) {
      if (graph.canJoin(vertex, order[i])) {
        weakest = graph.searchWithExtra(sweep, order[i], others, weakest);
        sweep.setTarget(order[i], true);
      }
    }
    Arrays.stream(order).forEach(v -> sweep.setTarget(v, false));
    return weakest;
  }

  /** Returns whether a cut that makes the vertex need its ends has the other vertex beyond it. */
  boolean isBeyondTightCut(int vertex, int other) {
    int enough = c - count[vertex] + 1;
    sweep.setTargetsAround(vertex, true);
    boolean beyond = graph.searchWithExtra(sweep, other, holdersBut(vertex), enough) < enough;
    sweep.setTargetsAround(vertex, false);
    return beyond;
  }

  private int[] holdersBut(int vertex) {
    return Arrays.stream(holders()).filter(v -> v != vertex).toArray();
  }
}
