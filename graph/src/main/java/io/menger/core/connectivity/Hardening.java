package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * Links that make a graph c-connected when they are added to it. They always do; that they are few
 * and short is a heuristic's best effort, to be judged by the lower bound.
 *
 * <p>Each vertex is given as few loose ends as would make the graph c-connected if they all led to
 * one outside vertex that cannot fail. Pairs of ends are then joined, shortest first, where that
 * keeps it so. This is the method of splitting off. Last, links are merged, dropped and swapped
 * where that leaves fewer or shorter ones. The result depends only on the arguments.
 *
 * @param links the links to add, in the order of the graph's nodes; none is in the graph
 * @param lowerBound half the degree that nodes lack, rounded up: no fewer links can do, though more
 *     may be needed
 * @param <V> the graph's nodes
 */
public record Hardening<V>(List<Link<V>> links, int lowerBound) {
  private static final int MAX_LINKS = 5_000_000;

  /** The budget, as attempts times edges, so small graphs get several tries at the bound. */
  private static final int RETRY_EDGES = 5_000;

  private static final int MAX_ATTEMPTS = 8;

  /** Copies the links. */
  public Hardening {
    links = List.copyOf(links);
  }

  /**
   * A link to add.
   *
   * @param first the end that comes first in the graph's order
   * @param second the other end
   * @param <V> the graph's nodes
   */
  public record Link<V>(V first, V second) {}

  /**
   * Returns few links that make the graph c-connected. The graph is not changed.
   *
   * @throws BadInputException if c is less than 1, the graph has no more than c nodes, or it would
   *     take more than five million links
   */
  public static Hardening<Integer> of(CompactGraph graph, int c) {
    return of(NamedGraph.of(graph), c, Lengths.EQUAL);
  }

  /** As {@link #of(CompactGraph, int)}, preferring links that are short by a symmetric measure. */
  public static Hardening<Integer> of(
      CompactGraph graph, int c, ToDoubleBiFunction<Integer, Integer> length) {
    return of(NamedGraph.of(graph), c, length::applyAsDouble);
  }

  /** As {@link #of(CompactGraph, int)}, for an undirected graph. */
  public static <V, E> Hardening<V> of(Graph<V, E> graph, int c) {
    return of(NamedGraph.of(graph), c, Lengths.EQUAL);
  }

  /** As {@link #of(CompactGraph, int, ToDoubleBiFunction)}, for an undirected graph. */
  public static <V, E> Hardening<V> of(
      Graph<V, E> graph, int c, ToDoubleBiFunction<? super V, ? super V> length) {
    NamedGraph<V> named = NamedGraph.of(graph);
    return of(
        named, c, (a, b) -> length.applyAsDouble(named.names().apply(a), named.names().apply(b)));
  }

  private static <V> Hardening<V> of(NamedGraph<V> named, int c, Lengths lengths) {
    CompactGraph graph = named.graph();
    int lowerBound = lowerBound(graph, c);
    if (Connectivity.isAtLeast(graph, c)) {
      return new Hardening<>(List.of(), 0);
    }
    List<Lengths.Pair> best = List.of();
    int attempts = Math.min(MAX_ATTEMPTS, 1 + RETRY_EDGES / (1 + graph.edgeCount() + lowerBound));
    long salt = SweepOrder.saltOf(graph);
    for (int attempt = 0; attempt < attempts; attempt++) {
      GrowingGraph grown = new GrowingGraph(graph);
      // Short links are the first to get stuck, so later attempts pair the ends at random.
      SplittingOff splitting =
          new SplittingOff(grown, c, attempt == 0 ? lengths : Lengths.EQUAL, salt + attempt);
      List<Lengths.Pair> links =
          new LinkExchange(grown, c, lengths, splitting.run()).run(lowerBound);
      if (attempt == 0 || links.size() < best.size()) {
        best = links;
      }
      if (best.size() <= lowerBound) {
        break;
      }
    }
    List<Link<V>> links =
        best.stream()
            .sorted(Comparator.comparingInt(Lengths.Pair::low).thenComparingInt(Lengths.Pair::high))
            .map(
                pair ->
                    new Link<>(named.names().apply(pair.low()), named.names().apply(pair.high())))
            .toList();
    return new Hardening<>(links, lowerBound);
  }

  private static int lowerBound(CompactGraph graph, int c) {
    int n = graph.vertexCount();
    if (c < 1) {
      throw new BadInputException("the connectivity must be at least 1, not " + c);
    }
    if (c >= n) {
      throw new BadInputException(
          "a graph of "
              + Text.count(n, "node")
              + " cannot be "
              + c
              + "-connected: that takes "
              + Text.count(c + 1L, "node"));
    }
    long bound =
        (IntStream.range(0, n).mapToLong(v -> Math.max(0, c - graph.degree(v))).sum() + 1) / 2;
    if (bound > MAX_LINKS) {
      throw new BadInputException(
          "that takes at least "
              + Text.count(bound, "new link")
              + ", and the limit is "
              + Text.count(MAX_LINKS, "link"));
    }
    return (int) bound;
  }
}
