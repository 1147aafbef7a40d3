package io.menger.core.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;

class ComponentsTest {
  /** Tries every set of vertices, the larger first. */
  private static List<List<Integer>> byBruteForce(CompactGraph graph, int c) {
    int n = graph.vertexCount();
    List<Integer> maximal = new ArrayList<>();
    for (int mask = (1 << n) - 1; mask > 0; mask--) {
      int set = mask;
      if (maximal.stream().noneMatch(larger -> (set & ~larger) == 0)
          && SmallGraphs.isConnected(graph, set, c)) {
        maximal.add(set);
      }
    }
    return maximal.stream()
        .map(set -> IntStream.range(0, n).filter(v -> (set >> v & 1) != 0).boxed().toList())
        .toList();
  }

  /** Returns cliques that overlap here and there, and a few more edges. */
  private static CompactGraph blobs(int n, int size, int count, int extra, SeededRandom random) {
    CompactGraph.Builder builder = CompactGraph.builder(n);
    List<Integer> names = random.shuffled(IntStream.range(0, n).boxed().toList());
    for (int i = 0; i < count; i++) {
      int first = random.nextInt(n);
      int end = first + size + random.nextInt(2);
      for (int a = first; a < end; a++) {
        for (int b = first; b < a; b++) {
          builder.addEdge(names.get(a % n), names.get(b % n));
        }
      }
    }
    IntStream.range(0, extra).forEach(i -> builder.addEdge(random.nextInt(n), random.nextInt(n)));
    return builder.build();
  }

  @Test
  void thousandsOfSmallGraphsAgreeWithBruteForce() {
    int several = 0;
    int overlapping = 0;
    for (int seed = 0; seed < 4_000; seed++) {
      SeededRandom random = new SeededRandom(seed);
      int n = random.nextInt(1, 12);
      int c = random.nextInt(1, 5);
      CompactGraph graph =
          seed % 3 == 0
              ? SmallGraphs.random(n, 0.15 + 0.5 * random.nextDouble(), random)
              : blobs(Math.max(n, 9), c + 1, 2 + random.nextInt(2), random.nextInt(3), random);

      List<List<Integer>> found = Components.of(graph, c);

      assertThat(found)
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(byBruteForce(graph, c));
      assertThat(found).isSortedAccordingTo(Comparator.comparingInt(part -> -part.size()));
      several += found.size() > 1 ? 1 : 0;
      overlapping +=
          found.stream().flatMap(List::stream).distinct().count()
                  < found.stream().mapToInt(List::size).sum()
              ? 1
              : 0;
    }
    assertThat(several).isGreaterThan(500);
    assertThat(overlapping).isGreaterThan(200);
  }

  /** Splits at one minimum cut at a time, which shares only the kernel with the real thing. */
  private static void splitPlainly(
      CompactGraph whole, List<Integer> piece, int c, Set<List<Integer>> into) {
    if (piece.size() <= c) {
      return;
    }
    Graph<Integer, DefaultEdge> graph =
        new AsSubgraph<>(JGraphTGraphs.from(whole), new TreeSet<>(piece));
    ConnectivityResult<Integer> result = Connectivity.exact(graph);
    if (result.connectivity() >= c) {
      into.add(piece);
      return;
    }
    List<Integer> cut = result.cut().orElseThrow();
    graph.removeAllVertices(cut);
    for (Set<Integer> side : new ConnectivityInspector<>(graph).connectedSets()) {
      splitPlainly(whole, Stream.concat(side.stream(), cut.stream()).sorted().toList(), c, into);
    }
  }

  @Test
  void largerAndWiderGraphsAgreeWithSplittingAtOneCutAtATime() {
    int several = 0;
    for (int seed = 0; seed < 60; seed++) {
      SeededRandom random = new SeededRandom(seed);
      int c = random.pick(List.of(2, 3, 4, Fans.WIDE + 1));
      CompactGraph graph = blobs(90, c + 2, 120 / c, random.nextInt(25), random);
      Set<List<Integer>> expected = new HashSet<>();
      splitPlainly(graph, IntStream.range(0, 90).boxed().toList(), c, expected);

      assertThat(Components.of(graph, c))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(expected);
      several += expected.size() > 1 ? 1 : 0;
    }
    assertThat(several).isGreaterThan(30);
  }

  @Test
  void answersComeInTheCallersOwnNodes() {
    Topology bowTie =
        Topology.of(
            List.of(),
            Stream.of("ab", "bc", "ca", "cd", "de", "ec", "ef")
                .map(
                    ends -> new Edge(NodeId.of(ends.substring(0, 1)), NodeId.of(ends.substring(1))))
                .toList());

    assertThat(Components.of(bowTie, 2)).hasToString("[[a, b, c], [c, d, e]]");
    assertThat(Components.of(JGraphTGraphs.from(bowTie), 2)).isEqualTo(Components.of(bowTie, 2));
    assertThat(Components.of(bowTie, 3)).isEmpty();
    assertThat(Components.of(bowTie, Integer.MAX_VALUE)).isEmpty();
    assertThatThrownBy(() -> Components.of(bowTie, 0)).hasMessageContaining("at least 1");
  }
}
