package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Exact connectivity of graphs too large for any peer, whose answer is known by construction. */
public class ScalingBenchmark extends GraphCase {
  private CompactGraph graph;
  private int expected;

  @Setup
  public void prepare() {
    graph = newGraph();
    expected =
        switch (family) {
          case REGULAR, HARARY, CHAIN -> degree;
          case PLANTED -> degree - 2;
          case HYPERCUBE -> graph.degree(0);
          case GEOMETRIC -> Connectivity.exact(graph).connectivity();
        };
  }

  @Benchmark
  public void exact() {
    Answers.requireSame("connectivity", expected, Connectivity.exact(graph).connectivity());
  }
}
