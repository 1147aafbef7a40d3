package io.menger.core.generator;

import io.menger.core.connectivity.CompactGraph;
import java.util.List;

/**
 * What a generator made.
 *
 * @param graph the graph
 * @param positions where each vertex lies in the unit square; empty unless the family has places
 */
public record GeneratedGraph(CompactGraph graph, List<Point> positions) {
  /** Copies the positions. */
  public GeneratedGraph {
    positions = List.copyOf(positions);
  }

  /**
   * A place in the unit square.
   *
   * @param x from 0 to 1
   * @param y from 0 to 1
   */
  public record Point(double x, double y) {}
}
