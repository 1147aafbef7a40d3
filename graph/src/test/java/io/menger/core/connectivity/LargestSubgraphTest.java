package io.menger.core.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class LargestSubgraphTest {
  @Test
  void onSmallRandomGraphsItIsConnectedEnoughAndNoSubsetIsLarger() {
    SeededRandom random = new SeededRandom(1);
    int proper = 0;
    for (int round = 0; round < 600; round++) {
      int n = random.nextInt(1, 11);
      int c = random.nextInt(1, 5);
      CompactGraph graph = SmallGraphs.random(n, 0.15 + 0.5 * random.nextDouble(), random);
      List<Integer> found = LargestSubgraph.of(graph, c);
      int mask = found.stream().mapToInt(v -> 1 << v).sum();
      assertThat(found.isEmpty() || SmallGraphs.isConnected(graph, mask, c)).isTrue();
      assertThat(IntStream.range(0, 1 << n).filter(set -> Integer.bitCount(set) > found.size()))
          .noneMatch(set -> SmallGraphs.isConnected(graph, set, c));
      proper += !found.isEmpty() && found.size() < n ? 1 : 0;
    }
    assertThat(proper).isGreaterThan(100);
  }

  @Test
  void amongCliquesGluedAtTooFewNodesTheLargestCliqueIsFound() {
    SeededRandom random = new SeededRandom(2);
    for (int round = 0; round < 100; round++) {
      int c = random.nextInt(2, 5);
      CompactGraph.Builder builder = CompactGraph.builder(1000);
      List<List<Integer>> cliques = new ArrayList<>(List.of(List.of()));
      int next = 0;
      for (int i = 0; i < 40; i++) {
        List<Integer> clique =
            new ArrayList<>(
                random.shuffled(random.pick(cliques)).stream().limit(random.nextInt(c)).toList());
        int size = i == round % 40 ? 9 : random.nextInt(c + 1, 9);
        while (clique.size() < size) {
          clique.add(next++);
        }
        clique.forEach(a -> clique.forEach(b -> builder.addEdge(a, b)));
        cliques.add(clique);
      }
      assertThat(LargestSubgraph.of(builder.build(), c))
          .hasSameElementsAs(cliques.get(1 + round % 40));
    }
  }

  @Test
  void aJGraphTGraphGivesAViewWithItsOwnNodesAndTheDenserOfTwoEqualParts() {
    Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    for (String link : List.of("ab", "bc", "cd", "da", "dw", "wx", "xy", "yz", "zw", "wy")) {
      Graphs.addEdgeWithVertices(graph, link.substring(0, 1), link.substring(1));
    }
    assertThat(LargestSubgraph.of(graph, 2).vertexSet()).containsExactly("w", "x", "y", "z");
    assertThat(LargestSubgraph.of(graph, 2).edgeSet()).hasSize(5);
    assertThat(LargestSubgraph.of(graph, 3).vertexSet()).isEmpty();
    assertThatThrownBy(() -> LargestSubgraph.of(graph, 0)).hasMessageContaining("at least 1");
  }
}
