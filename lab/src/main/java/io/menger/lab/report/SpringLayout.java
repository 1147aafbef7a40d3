package io.menger.lab.report;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.JGraphTGraphs;
import io.menger.formats.Position;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;

/** Lays out a graph that has no coordinates: the clearest of a few seeded spring embeddings. */
final class SpringLayout {
  private static final int ITERATIONS = 150;
  private static final int MOST_TRIES = 24;
  private static final int EXACT_NODES = 200;
  private static final double SIDE = 1000;
  // A stronger repulsion would press the nodes against the sides of the box.
  private static final double REPULSION = 0.3;
  private static final double THETA = 0.9;
  private static final int PAIRS_TO_SPEND = 200_000;

  private SpringLayout() {}

  static List<Position> layOut(CompactGraph compact) {
    Graph<Integer, DefaultEdge> graph = JGraphTGraphs.from(compact);
    long size = compact.vertexCount() + (long) compact.edgeCount();
    List<Position> best = embed(graph, 0);
    long tries = Math.min(MOST_TRIES, PAIRS_TO_SPEND / (size * size + 1));
    for (int seed = 1; seed < tries; seed++) {
      List<Position> other = embed(graph, seed);
      if (clutter(graph, other) < clutter(graph, best)) {
        best = other;
      }
    }
    return lyingDown(best);
  }

  private static List<Position> embed(Graph<Integer, DefaultEdge> graph, int seed) {
    LayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(SIDE, SIDE));
    Random random = new Random(new SeededRandom(seed).nextLong());
    FRLayoutAlgorithm2D<Integer, DefaultEdge> springs =
        graph.vertexSet().size() <= EXACT_NODES
            ? new FRLayoutAlgorithm2D<>(ITERATIONS, REPULSION, random)
            : new IndexedFRLayoutAlgorithm2D<>(ITERATIONS, THETA, REPULSION, random);
    springs.layout(graph, model);
    return graph.vertexSet().stream()
        .map(model::get)
        .map(point -> new Position(point.getX(), point.getY()))
        .toList();
  }

  /** Scores a drawing: 1 for a crossing, and 8 for a link that passes close to a third node. */
  private static int clutter(Graph<Integer, DefaultEdge> graph, List<Position> places) {
    int clutter = 0;
    for (DefaultEdge link : graph.edgeSet()) {
      Position from = places.get(graph.getEdgeSource(link));
      Position to = places.get(graph.getEdgeTarget(link));
      for (Position node : places) {
        boolean end = node.equals(from) || node.equals(to);
        clutter += !end && grazes(from, to, node) ? 8 : 0;
      }
      for (DefaultEdge other : graph.edgeSet()) {
        Position a = places.get(graph.getEdgeSource(other));
        Position b = places.get(graph.getEdgeTarget(other));
        boolean crosses =
            side(from, to, a) * side(from, to, b) < 0 && side(a, b, from) * side(a, b, to) < 0;
        clutter += crosses ? 1 : 0;
      }
    }
    return clutter;
  }

  private static boolean grazes(Position from, Position to, Position node) {
    return distance(from, node) + distance(node, to) < 1.04 * distance(from, to);
  }

  private static double distance(Position a, Position b) {
    return StrictMath.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private static double side(Position from, Position to, Position point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        - (to.y() - from.y()) * (point.x() - from.x());
  }

  /** Turns the drawing so that its longest axis runs across the screen, from its first node. */
  private static List<Position> lyingDown(List<Position> places) {
    Position centre = GraphLayout.centre(places);
    List<Position> centred =
        places.stream().map(p -> new Position(p.x() - centre.x(), p.y() - centre.y())).toList();
    double tilt =
        StrictMath.atan2(
            centred.stream().mapToDouble(p -> 2 * p.x() * p.y()).sum(),
            centred.stream().mapToDouble(p -> p.x() * p.x() - p.y() * p.y()).sum());
    double cos = StrictMath.cos(tilt / 2);
    double sin = StrictMath.sin(tilt / 2);
    double flip = centred.get(0).x() * cos + centred.get(0).y() * sin > 0 ? -1 : 1;
    return centred.stream()
        .map(p -> new Position(flip * (p.x() * cos + p.y() * sin), p.y() * cos - p.x() * sin))
        .toList();
  }
}
