package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The parameters of every benchmark that runs on a graph. */
@State(Scope.Benchmark)
public abstract class GraphCase {
  @Param public GraphFamily family;

  @Param("100")
  public int nodes;

  @Param("5")
  public int degree;

  final CompactGraph newGraph() {
    return family.graph(nodes, degree);
  }
}
