package io.menger.core.connectivity;

import java.util.function.Supplier;

/**
 * Finds a <i>fan</i>: paths from one source to distinct targets that share only the source. Every
 * question about connectivity comes down to it. Not thread-safe.
 */
interface Fans {
  /** Below this many paths, packing a graph's rows costs more than it saves. */
  int WIDE = 16;

  /** Returns a source of searches for about so many paths. All kinds give the same answers. */
  static Supplier<Fans> on(CompactGraph graph, int paths) {
    PackedGraph packed = paths < WIDE ? null : PackedGraph.ifDense(graph);
    return packed == null ? () -> new FanSearch(graph) : () -> new PackedFanSearch(packed);
  }

  /** Makes a vertex a target or an ordinary one. The last search's cut is lost. */
  void setTarget(int vertex, boolean target);

  /**
   * Sets a vertex and its neighbours as targets, or unsets them. Each path of a fan to them extends
   * to the vertex itself, so the fan counts the disjoint paths to it.
   */
  void setTargetsAround(int vertex, boolean target);

  /** Takes a vertex out of the graph. The last search's cut is lost. */
  void remove(int vertex);

  /** Returns the size of the largest fan from a vertex, or {@code wanted} if that is less. */
  int search(int from, int wanted);

  /**
   * After a search that fell short, returns the smallest cut between source and targets that is
   * nearest the source, in ascending order.
   */
  int[] cut();

  /** Returns about how many times the last search entered a vertex. */
  long work();

  /** Says that a search from this vertex will follow soon. It only saves time. */
  default void expect(int from) {}
}
