package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a graph down to its maximal c-connected subgraphs.
 *
 * <p>Such a subgraph has no vertex of degree below c, and lies on one side of every cut of fewer
 * than c vertices, the cut included. So pieces are stripped of such vertices and split at such
 * cuts, largest first, until they have neither. Two pieces share fewer than c vertices, so none is
 * found twice.
 */
final class Pieces {
  private final CompactGraph whole;
  private final int c;
  private final int[] placeInPiece;
  private final Queue<int[]> pieces =
      new PriorityQueue<>(
          Comparator.<int[]>comparingInt(piece -> -piece.length).thenComparing(Arrays::compare));
  private final SeededRandom random;

  /** A maximal c-connected subgraph, with its vertices in ascending order. */
  static final class Found {
    final int[] vertices;
    final int edges;

    Found(int[] vertices, int edges) {
      this.vertices = vertices;
      this.edges = edges;
    }
  }

  Pieces(CompactGraph whole, int c) {
    if (c < 1) {
      throw new BadInputException("the connectivity must be at least 1, not " + c);
    }
    this.whole = whole;
    this.c = c;
    random = new SeededRandom(1 + SweepOrder.saltOf(whole));
    placeInPiece = new int[whole.vertexCount()];
    Arrays.fill(placeInPiece, -1);
    offer(IntStream.range(0, whole.vertexCount()).toArray());
  }

  /** Returns the largest subgraph that is left, or null if none has so many vertices. */
  @Nullable Found next(int leastVertices) {
    while (!pieces.isEmpty() && pieces.element().length >= leastVertices) {
      int[] piece = pieces.remove();
      CompactGraph graph = induced(piece);
      Consumer<int[]> parts = part -> offer(Arrays.stream(part).map(v -> piece[v]).toArray());
      if (!strip(graph, parts) && !Splitter.split(graph, c, random, parts)) {
        return new Found(piece, graph.edgeCount());
      }
    }
    return null;
  }

  private void offer(int[] piece) {
    if (piece.length > c) {
      pieces.add(piece);
    }
  }

  private CompactGraph induced(int[] piece) {
    int arcs = 0;
    for (int v = 0; v < piece.length; v++) {
      placeInPiece[piece[v]] = v;
      arcs += Math.min(piece.length, whole.degree(piece[v]));
    }
    int[] offsets = new int[piece.length + 1];
    int[] adjacent = new int[arcs];
    for (int v = 0; v < piece.length; v++) {
      offsets[v + 1] = copyRow(piece[v], piece, adjacent, offsets[v]);
    }
    for (int vertex : piece) {
      placeInPiece[vertex] = -1;
    }
    return new CompactGraph(offsets, Arrays.copyOf(adjacent, offsets[piece.length]));
  }

  private int copyRow(int vertex, int[] piece, int[] into, int start) {
    int end = start;
    if (whole.degree(vertex) > piece.length) {
      // A hub lies in many small pieces, and must not cost each its whole degree.
      for (int v = 0; v < piece.length; v++) {
        if (whole.hasEdge(vertex, piece[v])) {
          into[end++] = v;
        }
      }
      return end;
    }
    for (int arc = whole.offsets[vertex]; arc < whole.offsets[vertex + 1]; arc++) {
      if (placeInPiece[whole.adjacent[arc]] >= 0) {
        into[end++] = placeInPiece[whole.adjacent[arc]];
      }
    }
    return end;
  }

  /** Hands over what is left when vertices of degree below c go, and returns whether any did. */
  private boolean strip(CompactGraph graph, Consumer<int[]> rest) {
    int n = graph.vertexCount();
    int[] degree = new int[n];
    int[] queue = new int[n];
    int tail = 0;
    for (int v = 0; v < n; v++) {
      degree[v] = graph.degree(v);
      if (degree[v] < c) {
        queue[tail++] = v;
      }
    }
    for (int head = 0; head < tail; head++) {
      for (int arc = graph.offsets[queue[head]]; arc < graph.offsets[queue[head] + 1]; arc++) {
        if (degree[graph.adjacent[arc]]-- == c) {
          queue[tail++] = graph.adjacent[arc];
        }
      }
    }
    if (tail > 0) {
      rest.accept(IntStream.range(0, n).filter(v -> degree[v] >= c).toArray());
    }
    return tail > 0;
  }
}
