package io.menger.benchmarks;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Disjoint paths between random pairs. Both sides have their graph ready; Menger lists the paths,
 * and JGraphT only counts them.
 */
@OperationsPerInvocation(DisjointPathsBenchmark.PAIRS)
public class DisjointPathsBenchmark extends GraphCase {
  static final int PAIRS = 16;

  private record Pair(int from, int to, int paths) {}

  private CompactGraph graph;
  private Graph<Integer, DefaultEdge> network;
  private final List<Pair> pairs = new ArrayList<>();

  /** Which of JGraphT's algorithms runs. */
  @State(Scope.Benchmark)
  public static class Peer {
    @Param public MaxFlow algorithm;
  }

  @Setup
  public void prepare() {
    graph = newGraph();
    network = MaxFlow.split(graph);
    SeededRandom random = new SeededRandom(1);
    int n = graph.vertexCount();
    while (pairs.size() < PAIRS) {
      int from = random.nextInt(n);
      int to = (from + random.nextInt(1, n)) % n;
      pairs.add(new Pair(from, to, Connectivity.disjointPaths(graph, from, to).size()));
    }
  }

  @Benchmark
  public void menger(Blackhole sink) {
    for (Pair pair : pairs) {
      sink.consume(Connectivity.disjointPaths(graph, pair.from(), pair.to()));
    }
  }

  @Benchmark
  public void jgrapht(Peer peer) {
    for (Pair pair : pairs) {
      Answers.requireSame(
          "paths", peer.algorithm.paths(network, pair.from(), pair.to()), pair.paths());
    }
  }
}
