package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, undirected, simple graph on the vertices 0 to n-1, in two int arrays (compressed
 * sparse rows): 4 bytes a vertex and 8 an edge. Neighbours are in ascending order.
 */
public final class CompactGraph {
  /** The most vertices, and the most edges given to a builder, that a graph can have. */
  public static final int MAX_SIZE = 500_000_000;

  // The neighbours of v are adjacent[offsets[v]] to adjacent[offsets[v + 1] - 1].
  final int[] offsets;
  final int[] adjacent;

  CompactGraph(int[] offsets, int[] adjacent) {
    this.offsets = offsets;
    this.adjacent = adjacent;
  }

  /** Starts a graph with this many vertices and no edges. */
  public static Builder builder(int vertexCount) {
    return new Builder(vertexCount);
  }

  /** Returns the graph in which vertex i is {@code topology.nodes().get(i)}. */
  public static CompactGraph of(Topology topology) {
    IdSet nodes = topology.nodes();
    int[] offsets = new int[nodes.size() + 1];
    int[] adjacent = new int[2 * topology.edgeCount()];
    int filled = 0;
    for (int v = 0; v < nodes.size(); v++) {
      for (NodeId neighbor : topology.neighbors(nodes.get(v))) {
        adjacent[filled++] = nodes.indexOf(neighbor);
      }
      offsets[v + 1] = filled;
    }
    return new CompactGraph(offsets, adjacent);
  }

  /** Returns this graph with its nodes named 0 to n-1. */
  public Topology toTopology() {
    List<NodeId> nodes = IntStream.range(0, vertexCount()).mapToObj(NodeId::of).toList();
    List<Edge> edges = new ArrayList<>(edgeCount());
    forEachEdge((low, high) -> edges.add(new Edge(nodes.get(low), nodes.get(high))));
    return Topology.of(nodes, edges);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return offsets.length - 1;
  }

  /** Returns the number of edges. */
  public int edgeCount() {
    return adjacent.length / 2;
  }

  /** Returns the number of a vertex's neighbours. */
  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  /** Returns the neighbour at this position, from 0 to the vertex's degree less one. */
  public int neighbor(int vertex, int index) {
    return adjacent[offsets[vertex] + Objects.checkIndex(index, degree(vertex))];
  }

  /** Returns a vertex's neighbours, as a new array. */
  public int[] neighbors(int vertex) {
    return Arrays.copyOfRange(adjacent, offsets[vertex], offsets[vertex + 1]);
  }

  /** Returns whether an edge joins the two vertices. */
  public boolean hasEdge(int a, int b) {
    return Arrays.binarySearch(adjacent, offsets[a], offsets[a + 1], b) >= 0;
  }

  /** Hands over each edge once, in ascending order. */
  public void forEachEdge(EdgeConsumer consumer) {
    for (int v = 0; v < vertexCount(); v++) {
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (v < adjacent[arc]) {
          consumer.accept(v, adjacent[arc]);
        }
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CompactGraph graph
        && Arrays.equals(offsets, graph.offsets)
        && Arrays.equals(adjacent, graph.adjacent);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(adjacent);
  }

  @Override
  public String toString() {
    return "a graph of "
        + Text.count(vertexCount(), "node")
        + " and "
        + Text.count(edgeCount(), "edge");
  }

  static void requireVertex(int vertex, int vertexCount) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw new BadInputException(
          "there is no node "
              + vertex
              + " in a graph of "
              + Text.count(vertexCount, "node")
              + " numbered from 0");
    }
  }

  /** Receives the edges of a graph. */
  @FunctionalInterface
  public interface EdgeConsumer {
    /** Receives one edge, its smaller end first. */
    void accept(int low, int high);
  }

  /** Collects edges in any order. Parallel edges are merged and loops are dropped. */
  public static final class Builder {
    private static final int SHORT_ROW = 24;

    private final int vertexCount;
    private int[] ends = new int[64];
    private int endCount;

    private Builder(int vertexCount) {
      if (vertexCount < 0 || vertexCount > MAX_SIZE) {
        throw new BadInputException(
            "a graph has 0 to " + Text.count(MAX_SIZE, "node") + ", not " + vertexCount);
      }
      this.vertexCount = vertexCount;
    }

    /**
     * Joins two vertices.
     *
     * @throws BadInputException if either is not in the graph
     */
    public Builder addEdge(int a, int b) {
      requireVertex(a, vertexCount);
      requireVertex(b, vertexCount);
      if (a != b) {
        if (endCount == ends.length) {
          grow();
        }
        ends[endCount++] = a;
        ends[endCount++] = b;
      }
      return this;
    }

    /** Makes room for so many edges at once. */
    Builder expecting(int edges) {
      ends = Arrays.copyOf(ends, Math.max(ends.length, 2 * Math.min(edges, MAX_SIZE)));
      return this;
    }

    private void grow() {
      if (endCount == 2 * MAX_SIZE) {
        throw new BadInputException("a graph has at most " + Text.count(MAX_SIZE, "edge"));
      }
      ends = Arrays.copyOf(ends, 2 * Math.min(endCount, MAX_SIZE));
    }

    /** Returns the graph of the edges so far. The builder stays usable. */
    public CompactGraph build() {
      int[] offsets = new int[vertexCount + 1];
      for (int i = 0; i < endCount; i++) {
        offsets[ends[i]]++;
      }
      for (int v = 0; v < vertexCount; v++) {
        offsets[v + 1] += offsets[v];
      }
      int[] adjacent = new int[endCount];
      for (int i = endCount - 1; i >= 0; i--) {
        adjacent[--offsets[ends[i]]] = ends[i ^ 1];
      }
      int kept = 0;
      for (int v = 0; v < vertexCount; v++) {
        int from = offsets[v];
        offsets[v] = kept;
        kept = sortRow(adjacent, from, offsets[v + 1], kept);
      }
      offsets[vertexCount] = kept;
      return new CompactGraph(offsets, kept == endCount ? adjacent : Arrays.copyOf(adjacent, kept));
    }

    /** Moves a row down to its new start, sorted and without repeats, and returns its new end. */
    private static int sortRow(int[] adjacent, int from, int to, int start) {
      if (to - from > SHORT_ROW) {
        Arrays.sort(adjacent, from, to);
      }
      int end = start;
      for (int arc = from; arc < to; arc++) {
        int v = adjacent[arc];
        int at = end;
        while (at > start && adjacent[at - 1] > v) {
          at--;
        }
        if (at == start || adjacent[at - 1] != v) {
          for (int i = end++; i > at; i--) {
            adjacent[i] = adjacent[i - 1];
          }
          adjacent[at] = v;
        }
      }
      return end;
    }
  }
}
