package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.interfaces.MaximumFlowAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;

/** The baseline for disjoint paths: each of JGraphT's maximum flows, on the split graph. */
public enum MaxFlow {
  EDMONDS_KARP,
  DINIC,
  PUSH_RELABEL,
  BOYKOV_KOLMOGOROV;

  /** Returns the network of unit arcs in which vertex v is the arc from 2v to 2v+1. */
  static Graph<Integer, DefaultEdge> split(CompactGraph graph) {
    Graph<Integer, DefaultEdge> network = new SimpleDirectedGraph<>(DefaultEdge.class);
    for (int v = 0; v < graph.vertexCount(); v++) {
      network.addVertex(2 * v);
      network.addVertex(2 * v + 1);
      network.addEdge(2 * v, 2 * v + 1);
    }
    graph.forEachEdge(
        (a, b) -> {
          network.addEdge(2 * a + 1, 2 * b);
          network.addEdge(2 * b + 1, 2 * a);
        });
    return network;
  }

  int paths(Graph<Integer, DefaultEdge> network, int from, int to) {
    MaximumFlowAlgorithm<Integer, DefaultEdge> flow =
        switch (this) {
          case EDMONDS_KARP -> new EdmondsKarpMFImpl<>(network);
          case DINIC -> new DinicMFImpl<>(network);
          case PUSH_RELABEL -> new PushRelabelMFImpl<>(network);
          case BOYKOV_KOLMOGOROV -> new BoykovKolmogorovMFImpl<>(network);
        };
    return (int) Math.round(flow.getMaximumFlowValue(2 * from + 1, 2 * to));
  }
}
