package io.menger.api;

/**
 * An undirected link between two different nodes. The ends are put in order, so {@code new Edge(a,
 * b)} equals {@code new Edge(b, a)}.
 *
 * @param low the end that sorts first
 * @param high the other end
 */
public record Edge(NodeId low, NodeId high) implements Comparable<Edge> {
  /** Orders the ends, and refuses a loop. */
  public Edge {
    int order = low.compareTo(high);
    if (order == 0) {
      throw new BadInputException("a link cannot join node " + low + " to itself");
    }
    if (order > 0) {
      NodeId swapped = low;
      low = high;
      high = swapped;
    }
  }

  @Override
  public int compareTo(Edge other) {
    int order = low.compareTo(other.low);
    return order != 0 ? order : high.compareTo(other.high);
  }

  @Override
  public String toString() {
    return low + "-" + high;
  }
}
