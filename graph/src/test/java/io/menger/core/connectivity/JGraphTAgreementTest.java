package io.menger.core.connectivity;

import io.menger.api.SeededRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KConnectivityFlowAlgorithm;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class JGraphTAgreementTest {
  @Test
  void connectivityAndPathsAgreeOnThousandsOfGraphs() {
    agree(2_000, 24);
  }

  @Test
  @Tag("soak")
  void connectivityAndPathsAgreeOnLargerGraphs() {
    agree(2_000, 80);
  }

  private static void agree(int graphs, int maxVertices) {
    for (int seed = 0; seed < graphs; seed++) {
      CompactGraph graph = Oracle.randomGraph(new SeededRandom(seed, "JGraphT"), maxVertices);
      var peer = new KConnectivityFlowAlgorithm<>(JGraphTGraphs.from(graph));
      ConnectivityTest.verify(graph, peer.getVertexConnectivity());
      int last = graph.vertexCount() - 1;
      if (last > 0) {
        ConnectivityTest.verifyPaths(graph, 0, last, flow(graph, 0, last));
      }
    }
  }

  /** Vertex v is the arc from v to its complement. */
  private static int flow(CompactGraph graph, int from, int to) {
    Graph<Integer, DefaultEdge> split = new SimpleDirectedGraph<>(DefaultEdge.class);
    int n = graph.vertexCount();
    IntStream.range(-n, n).forEach(split::addVertex);
    for (int v = 0; v < n; v++) {
      split.addEdge(v, ~v);
      for (int w : graph.neighbors(v)) {
        split.addEdge(~v, w);
      }
    }
    return (int) new EdmondsKarpMFImpl<>(split).getMaximumFlowValue(~from, to);
  }
}
