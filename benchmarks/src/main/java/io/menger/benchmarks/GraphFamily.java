package io.menger.benchmarks;

import io.menger.api.BadInputException;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.generator.Generators;
import java.util.stream.IntStream;

/** The kinds of graph that the benchmarks run on. */
public enum GraphFamily {
  /** A random regular graph, in which all paths are short. */
  REGULAR,
  /** A ring with chords: some paths must go all the way round. */
  HARARY,
  /** A row of cliques: paths are long, and all run side by side. */
  CHAIN,
  /** The hypercube of the nearest size, whose degree follows from that. */
  HYPERCUBE,
  /** Points in a square with three times the degree on average, redrawn until 3-connected. */
  GEOMETRIC,
  /** Two random regular halves, joined by {@code degree - 2} links that share no node. */
  PLANTED;

  /** Returns the member with about this many nodes and this degree. */
  public CompactGraph graph(int nodes, int degree) {
    return switch (this) {
      case REGULAR -> Generators.graph("regular:n=" + nodes + ",d=" + degree);
      case HARARY -> Generators.graph("harary:n=" + nodes + ",d=" + degree);
      case CHAIN -> Generators.graph("chain:cliques=" + nodes / degree + ",d=" + degree);
      case HYPERCUBE ->
          Generators.graph("hypercube:d=" + Math.round(Math.log(nodes) / Math.log(2)));
      case GEOMETRIC -> geometric(nodes, Math.sqrt(3 * degree / (Math.PI * nodes)));
      case PLANTED -> planted(nodes / 2, degree);
    };
  }

  private static CompactGraph geometric(int nodes, double radius) {
    return IntStream.rangeClosed(1, 1_000)
        .mapToObj(
            seed -> Generators.graph("geometric:n=" + nodes + ",r=" + radius + ",seed=" + seed))
        .filter(graph -> Connectivity.isAtLeast(graph, 3))
        .findFirst()
        .orElseThrow(() -> new BadInputException("no draw is 3-connected: raise the degree"));
  }

  private static CompactGraph planted(int half, int degree) {
    CompactGraph.Builder builder = CompactGraph.builder(2 * half);
    REGULAR
        .graph(half, degree)
        .forEachEdge((a, b) -> builder.addEdge(a, b).addEdge(half + a, half + b));
    for (int link = 1; link <= degree - 2; link++) {
      builder.addEdge(half - link, half + link);
    }
    return builder.build();
  }
}
