package io.menger.core.connectivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A graph whose edges come and go, in the arrays that {@link FanSearch} reads. */
final class GrowingGraph {
  private final int vertexCount;

  // One row more than there are vertices, for searches from a source with extra neighbours.
  private final int[] starts;
  private final int[] ends;
  private final int[] limits;
  private int[] adjacent;
  private int used;
  private int edgeCount;
  private final List<FanSearch> searches = new ArrayList<>();
  private final FanSearch pairs;

  GrowingGraph(CompactGraph graph) {
    vertexCount = graph.vertexCount();
    edgeCount = graph.edgeCount();
    starts = graph.offsets.clone();
    ends = Arrays.copyOfRange(graph.offsets, 1, vertexCount + 2);
    ends[vertexCount] = starts[vertexCount];
    limits = ends.clone();
    adjacent = graph.adjacent.clone();
    used = adjacent.length;
    pairs = newSearch();
  }

  /** Returns a search that follows the graph as it changes. */
  FanSearch newSearch() {
    FanSearch search = new FanSearch(starts, ends, 0, adjacent);
    searches.add(search);
    return search;
  }

  int vertexCount() {
    return vertexCount;
  }

  int edgeCount() {
    return edgeCount;
  }

  int degree(int vertex) {
    return ends[vertex] - starts[vertex];
  }

  int[] neighbors(int vertex) {
    return Arrays.copyOfRange(adjacent, starts[vertex], ends[vertex]);
  }

  /** Returns whether these are two vertices with no edge between them. */
  boolean canJoin(int a, int b) {
    return a != b && (degree(a) <= degree(b) ? find(a, b) : find(b, a)) < 0;
  }

  private int find(int row, int vertex) {
    int arc = ends[row] - 1;
    while (arc >= starts[row] && adjacent[arc] != vertex) {
      arc--;
    }
    return arc >= starts[row] ? arc : -1;
  }

  void add(Lengths.Pair link) {
    append(link.low(), link.high());
    append(link.high(), link.low());
    edgeCount++;
  }

  void remove(Lengths.Pair link) {
    delete(link.low(), link.high());
    delete(link.high(), link.low());
    edgeCount--;
  }

  private void delete(int row, int vertex) {
    int arc = find(row, vertex);
    adjacent[arc] = adjacent[--ends[row]];
  }

  private void append(int row, int vertex) {
    if (ends[row] == limits[row]) {
      int degree = degree(row);
      int room = 2 * degree + 2;
      if (used + room > adjacent.length) {
        adjacent = Arrays.copyOf(adjacent, 2 * (used + room));
        searches.forEach(search -> search.rebind(starts, ends, adjacent));
      }
      System.arraycopy(adjacent, starts[row], adjacent, used, degree);
      starts[row] = used;
      ends[row] = used + degree;
      used += room;
      limits[row] = used;
    }
    adjacent[ends[row]++] = vertex;
  }

  /** Searches from a vertex as if it had edges to the extra vertices too. */
  int searchWithExtra(FanSearch search, int from, int[] extra, int wanted) {
    ends[vertexCount] = starts[vertexCount];
    for (int neighbor : neighbors(from)) {
      append(vertexCount, neighbor);
    }
    for (int vertex : extra) {
      if (canJoin(from, vertex)) {
        append(vertexCount, vertex);
      }
    }
    return search.search(from, starts[vertexCount], ends[vertexCount], wanted);
  }

  /** Returns whether so many disjoint paths join two vertices that have no edge between them. */
  boolean hasPaths(int a, int b, int wanted) {
    pairs.setTargetsAround(b, true);
    boolean enough = pairs.search(a, wanted) == wanted;
    pairs.setTargetsAround(b, false);
    return enough;
  }
}
