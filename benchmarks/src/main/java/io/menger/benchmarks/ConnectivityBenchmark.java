package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ConnectivityResult;
import io.menger.core.connectivity.JGraphTGraphs;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KConnectivityFlowAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Exact connectivity and "at least 3?", beside JGraphT's {@link KConnectivityFlowAlgorithm}. */
public class ConnectivityBenchmark extends GraphCase {
  private static final int THRESHOLD = 3;

  private CompactGraph graph;
  private Graph<Integer, DefaultEdge> peerGraph;
  private int connectivity;
  private boolean reachesThreshold;

  /** Warms JGraphT up on a small graph, since a large one is timed in a single call. */
  @State(Scope.Benchmark)
  public static class WarmPeer {
    @Setup
    public void warmUp() {
      new KConnectivityFlowAlgorithm<>(JGraphTGraphs.from(GraphFamily.REGULAR.graph(150, 5)))
          .getVertexConnectivity();
    }
  }

  @Setup
  public void prepare() {
    graph = newGraph();
    peerGraph = JGraphTGraphs.from(graph);
    connectivity = exact().connectivity();
    reachesThreshold = atLeast();
    Answers.requireSame("connectivity after converting", connectivity, converted().connectivity());
  }

  @Benchmark
  public ConnectivityResult<Integer> exact() {
    return Connectivity.exact(graph);
  }

  @Benchmark
  public ConnectivityResult<Integer> converted() {
    return Connectivity.exact(peerGraph);
  }

  @Benchmark
  public boolean atLeast() {
    return Connectivity.isAtLeast(graph, THRESHOLD);
  }

  /** JGraphT answers "at least t?" by working out the connectivity, so one run gives both. */
  @Benchmark
  public void jgrapht(WarmPeer warm) {
    var peer = new KConnectivityFlowAlgorithm<>(peerGraph);
    Answers.requireSame(
        "at least " + THRESHOLD, peer.isKVertexConnected(THRESHOLD), reachesThreshold);
    Answers.requireSame("connectivity", peer.getVertexConnectivity(), connectivity);
  }
}
