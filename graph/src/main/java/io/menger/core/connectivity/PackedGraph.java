package io.menger.core.connectivity;

import org.jspecify.annotations.Nullable;

/**
 * A graph's rows as bits, of which only the words that are not zero are kept. Each row has its own
 * vertex too. The vertices are renumbered so that neighbours share words, whatever their labels.
 */
final class PackedGraph {
  /** A word must stand for this many arcs on average, or plain lists are as good. */
  private static final int LEAST_ARCS_PER_WORD = 2;

  final int[] vertexAt;
  final int[] numberOf;

  // The row of number v is entries starts[v] up to starts[v + 1]: a word's place, and its bits.
  final int[] starts;
  final int[] words;
  final long[] masks;

  private PackedGraph(int[] vertexAt, int[] numberOf, int[] starts) {
    this.vertexAt = vertexAt;
    this.numberOf = numberOf;
    this.starts = starts;
    words = new int[starts[vertexAt.length]];
    masks = new long[words.length];
  }

  /** Returns the packed graph if packing pays, and otherwise null. */
  static @Nullable PackedGraph ifDense(CompactGraph graph) {
    return of(graph, graph.adjacent.length / LEAST_ARCS_PER_WORD);
  }

  /** Returns the packed graph, or null if it takes more than so many words. */
  static @Nullable PackedGraph of(CompactGraph graph, int mostWords) {
    int n = graph.vertexCount();
    int[] vertexAt = AdjacencyOrder.of(graph);
    int[] numberOf = new int[n];
    for (int number = 0; number < n; number++) {
      numberOf[vertexAt[number]] = number;
    }
    int[] starts = countWords(graph, vertexAt, numberOf);
    if (starts[n] > mostWords) {
      return null;
    }
    PackedGraph packed = new PackedGraph(vertexAt, numberOf, starts);
    // Going through the columns in order fills every row in order.
    int[] next = starts.clone();
    for (int number = 0; number < n; number++) {
      int vertex = vertexAt[number];
      packed.append(number, number, next);
      for (int arc = graph.offsets[vertex]; arc < graph.offsets[vertex + 1]; arc++) {
        packed.append(numberOf[graph.adjacent[arc]], number, next);
      }
    }
    return packed;
  }

  private static int[] countWords(CompactGraph graph, int[] vertexAt, int[] numberOf) {
    int[] starts = new int[vertexAt.length + 1];
    int[] lastRowOf = new int[(vertexAt.length + 63) >>> 6];
    for (int row = 1; row <= vertexAt.length; row++) {
      int vertex = vertexAt[row - 1];
      int count = 1;
      lastRowOf[(row - 1) >>> 6] = row;
      for (int arc = graph.offsets[vertex]; arc < graph.offsets[vertex + 1]; arc++) {
        int word = numberOf[graph.adjacent[arc]] >>> 6;
        count += lastRowOf[word] == row ? 0 : 1;
        lastRowOf[word] = row;
      }
      starts[row] = starts[row - 1] + count;
    }
    return starts;
  }

  private void append(int row, int column, int[] next) {
    if (next[row] == starts[row] || words[next[row] - 1] != column >>> 6) {
      words[next[row]++] = column >>> 6;
    }
    masks[next[row] - 1] |= 1L << column;
  }
}
