package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsSubgraph;

/**
 * Finds the largest part of a graph that is c-connected by itself. The answer is exact.
 *
 * <p>A c-connected subgraph has no vertex of degree below c, and lies on one side of every cut of
 * fewer than c vertices, the cut included. So pieces are stripped of such vertices and split at
 * such cuts, largest first, until one has neither. One sweep of a piece splits off many sides, so a
 * few sweeps usually do; at worst there is one for each vertex.
 */
public final class LargestSubgraph {
  private final CompactGraph whole;
  private final int c;
  private final int[] placeInPiece;
  private final Queue<int[]> pieces =
      new PriorityQueue<>(
          Comparator.<int[]>comparingInt(piece -> -piece.length).thenComparing(Arrays::compare));
  private final SeededRandom random = new SeededRandom(1);

  private LargestSubgraph(CompactGraph whole, int c) {
    if (c < 1) {
      throw new BadInputException("the connectivity must be at least 1, not " + c);
    }
    this.whole = whole;
    this.c = c;
    placeInPiece = new int[whole.vertexCount()];
    Arrays.fill(placeInPiece, -1);
  }

  /**
   * Returns, in ascending order, the vertices of the c-connected subgraph with the most vertices,
   * and of those with the most edges. The list is empty if there is none.
   *
   * @throws BadInputException if c is less than 1
   */
  public static List<Integer> of(CompactGraph graph, int c) {
    return NamedGraph.of(graph).namesOf(new LargestSubgraph(graph, c).search());
  }

  /** As {@link #of(CompactGraph, int)}, for an undirected graph. Returns a view of that graph. */
  public static <V, E> Graph<V, E> of(Graph<V, E> graph, int c) {
    NamedGraph<V> named = NamedGraph.of(graph);
    int[] vertices = new LargestSubgraph(named.graph(), c).search();
    return new AsSubgraph<>(graph, new LinkedHashSet<>(named.namesOf(vertices)));
  }

  private int[] search() {
    int[] best = {};
    int bestEdges = 0;
    offer(IntStream.range(0, whole.vertexCount()).toArray());
    while (!pieces.isEmpty() && pieces.element().length >= best.length) {
      int[] piece = pieces.remove();
      CompactGraph graph = induced(piece);
      if (!strip(piece, graph) && !split(piece, graph) && graph.edgeCount() > bestEdges) {
        best = piece;
        bestEdges = graph.edgeCount();
      }
    }
    return best;
  }

  private void offer(int[] piece) {
    if (piece.length > c) {
      pieces.add(piece);
    }
  }

  private void offerRest(int[] piece, boolean[] gone) {
    offer(IntStream.range(0, piece.length).filter(v -> !gone[v]).map(v -> piece[v]).toArray());
  }

  private CompactGraph induced(int[] piece) {
    for (int v = 0; v < piece.length; v++) {
      placeInPiece[piece[v]] = v;
    }
    CompactGraph.Builder builder = CompactGraph.builder(piece.length);
    for (int v = 0; v < piece.length; v++) {
      // A hub lies in many small pieces, and must not cost each its whole degree.
      boolean hub = whole.degree(piece[v]) > piece.length;
      for (int other : hub ? piece : whole.neighbors(piece[v])) {
        if (placeInPiece[other] > v && (!hub || whole.hasEdge(piece[v], other))) {
          builder.addEdge(v, placeInPiece[other]);
        }
      }
    }
    for (int vertex : piece) {
      placeInPiece[vertex] = -1;
    }
    return builder.build();
  }

  /** Offers what is left when vertices of degree below c go, and returns whether any did. */
  private boolean strip(int[] piece, CompactGraph graph) {
    int[] degree = IntStream.range(0, piece.length).map(graph::degree).toArray();
    boolean[] gone = new boolean[piece.length];
    int[] queue = new int[piece.length];
    int tail = 0;
    for (int v = 0; v < piece.length; v++) {
      if (degree[v] < c) {
        queue[tail++] = v;
      }
    }
    for (int head = 0; head < tail; head++) {
      gone[queue[head]] = true;
      for (int other : graph.neighbors(queue[head])) {
        if (degree[other]-- == c) {
          queue[tail++] = other;
        }
      }
    }
    if (tail > 0) {
      offerRest(piece, gone);
    }
    return tail > 0;
  }

  /** Offers the sides of some cuts of fewer than c vertices, and returns whether there is one. */
  private boolean split(int[] piece, CompactGraph graph) {
    Sides sides = new Sides(piece, graph);
    int[] order = IntStream.range(0, piece.length).toArray();
    EvenSweep.shuffle(order, 0);
    // The end of a random edge is likely to lie in the largest part.
    int root = graph.adjacent[random.nextInt(graph.adjacent.length)];
    FanSearch fans = new FanSearch(graph);
    fans.setTargetsAround(root, true);
    boolean found = false;
    for (int v : order) {
      if (v == root || sides.gone[v] || graph.hasEdge(root, v)) {
        continue;
      }
      if (fans.search(v, c) == c) {
        fans.setTarget(v, true);
      } else {
        sides.splitOff(v, fans.cut());
        found = true;
      }
    }
    if (found) {
      offerRest(piece, sides.gone);
      return true;
    }
    if (Connectivity.isAtLeast(graph, c)) {
      return false;
    }
    // Every small cut holds the root.
    int[] cut = Connectivity.exact(graph).cut().orElseThrow().stream().mapToInt(v -> v).toArray();
    for (int v : order) {
      if (!sides.gone[v] && Arrays.binarySearch(cut, v) < 0) {
        sides.splitOff(v, cut);
      }
    }
    return true;
  }

  /** What has been split off one piece. */
  private final class Sides {
    private final int[] piece;
    private final CompactGraph graph;
    private final boolean[] gone;
    private final int[] queue;

    Sides(int[] piece, CompactGraph graph) {
      this.piece = piece;
      this.graph = graph;
      gone = new boolean[piece.length];
      queue = new int[piece.length];
    }

    /** Offers what a vertex reaches without passing the cut, together with the cut. */
    void splitOff(int start, int[] cut) {
      int tail = 0;
      queue[tail++] = start;
      gone[start] = true;
      for (int head = 0; head < tail; head++) {
        for (int other : graph.neighbors(queue[head])) {
          if (!gone[other] && Arrays.binarySearch(cut, other) < 0) {
            gone[other] = true;
            queue[tail++] = other;
          }
        }
      }
      IntStream border = Arrays.stream(cut).filter(v -> !gone[v]);
      offer(
          IntStream.concat(Arrays.stream(queue, 0, tail), border)
              .map(v -> piece[v])
              .sorted()
              .toArray());
    }
  }
}
