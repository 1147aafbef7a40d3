package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Exact connectivity of a graph that was built to be slow to search. */
@State(Scope.Benchmark)
public class HardGraphBenchmark {
  @Param("RING")
  public HardFamily family;

  @Param("2000")
  public int nodes;

  @Param("100")
  public int degree;

  private CompactGraph graph;
  private int expected;

  @Setup
  public void prepare() {
    graph = family.graph(nodes, degree);
    expected = Connectivity.exact(graph).connectivity();
  }

  @Benchmark
  public void exact() {
    Answers.requireSame("connectivity", expected, Connectivity.exact(graph).connectivity());
  }
}
