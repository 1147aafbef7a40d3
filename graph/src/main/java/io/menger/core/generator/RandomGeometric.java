package io.menger.core.generator;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.generator.GeneratedGraph.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Random geometric graphs. Points go into a grid of cells at least r wide, so it takes O(n + m).
 */
final class RandomGeometric {
  private static final int NONE = -1;

  private RandomGeometric() {}

  static GeneratedGraph generate(GeneratorSpec spec) {
    int n = spec.count("n", 1);
    double r = spec.positive("r");
    SeededRandom random = spec.random();
    CompactGraph.Builder graph = spec.builder(n, (long) (chanceOfEdge(r) * n * (n - 1) / 2));
    int side = (int) Math.max(1, Math.min(1 / r, Math.sqrt(n)));
    int[] latestInCell = new int[side * side];
    Arrays.fill(latestInCell, NONE);
    int[] earlierInCell = new int[n];
    List<Point> points = new ArrayList<>(n);
    for (int v = 0; v < n; v++) {
      Point point = new Point(random.nextDouble(), random.nextDouble());
      points.add(point);
      int column = (int) (point.x() * side);
      int row = (int) (point.y() * side);
      for (int y = Math.max(0, row - 1); y <= Math.min(side - 1, row + 1); y++) {
        for (int x = Math.max(0, column - 1); x <= Math.min(side - 1, column + 1); x++) {
          for (int w = latestInCell[y * side + x]; w != NONE; w = earlierInCell[w]) {
            double dx = point.x() - points.get(w).x();
            double dy = point.y() - points.get(w).y();
            if (dx * dx + dy * dy <= r * r) {
              graph.addEdge(w, v);
            }
          }
        }
      }
      earlierInCell[v] = latestInCell[row * side + column];
      latestInCell[row * side + column] = v;
    }
    return new GeneratedGraph(graph.build(), points);
  }

  /** The chance that two random points of the unit square lie within r; rounded up past r = 1. */
  private static double chanceOfEdge(double r) {
    return r > 1 ? 1 : r * r * (Math.PI - 8 * r / 3 + r * r / 2);
  }
}
