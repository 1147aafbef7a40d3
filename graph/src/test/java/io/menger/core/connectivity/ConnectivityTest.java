package io.menger.core.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Test;

class ConnectivityTest {
  @Test
  void smallGraphsAgreeWithBruteForce() {
    Set<String> kinds = new TreeSet<>();
    for (int seed = 0; seed < 5_000; seed++) {
      CompactGraph graph = Oracle.randomGraph(new SeededRandom(seed), 11);
      int expected = Oracle.connectivity(graph);
      verify(graph, expected);
      int n = graph.vertexCount();
      boolean belowDegree = IntStream.range(0, n).allMatch(v -> graph.degree(v) > expected);
      kinds.add(
          n == 1
              ? "one node"
              : expected == n - 1
                  ? "complete"
                  : expected == 0 ? "disconnected" : belowDegree ? "hidden cut" : "plain");
    }
    assertThat(kinds)
        .containsExactly("complete", "disconnected", "hidden cut", "one node", "plain");
  }

  static void verify(CompactGraph graph, int expected) {
    ConnectivityResult<Integer> result = Connectivity.exact(graph);
    assertThat(result.connectivity()).isEqualTo(expected);
    assertThat(result.cut().isEmpty()).isEqualTo(expected == graph.vertexCount() - 1);
    result
        .cut()
        .ifPresent(
            cut -> {
              BitSet removed = new BitSet();
              cut.forEach(removed::set);
              assertThat(cut).hasSize(expected).isSorted().doesNotHaveDuplicates();
              assertThat(Oracle.separates(graph, removed)).isTrue();
            });
    for (int t = 0; t <= expected + 2; t++) {
      assertThat(Connectivity.isAtLeast(graph, t)).isEqualTo(t <= expected);
    }
  }

  @Test
  void pathsAreRealDisjointAndAsManyAsAPlainFlowFinds() {
    int adjacentEnds = 0;
    for (int seed = 0; seed < 5_000; seed++) {
      SeededRandom random = new SeededRandom(seed);
      CompactGraph graph = Oracle.randomGraph(random, 60);
      int from = random.nextInt(graph.vertexCount());
      int to = random.nextInt(graph.vertexCount());
      if (from != to) {
        verifyPaths(graph, from, to, Oracle.paths(graph, from, to));
        adjacentEnds += graph.hasEdge(from, to) ? 1 : 0;
      }
    }
    assertThat(adjacentEnds).isGreaterThan(500);
  }

  /** Meshes have well-linked ends behind narrow necks, so paths must reroute each other. */
  @Test
  void manyPathsThroughAMeshAgreeWithAPlainFlow() {
    int narrowed = 0;
    for (int seed = 0; seed < 600; seed++) {
      SeededRandom random = new SeededRandom(seed);
      CompactGraph graph = Generators.graph("geometric:n=70,r=0.2" + seed % 10 + ",seed=" + seed);
      int from = random.nextInt(70);
      int to = (from + random.nextInt(1, 70)) % 70;
      int paths = Oracle.paths(graph, from, to);
      verifyPaths(graph, from, to, paths);
      int most = Math.min(graph.degree(from), graph.degree(to));
      narrowed += most >= 7 && paths < most ? 1 : 0;
    }
    assertThat(narrowed).isGreaterThan(100);
  }

  static void verifyPaths(CompactGraph graph, int from, int to, int expected) {
    List<List<Integer>> paths = Connectivity.disjointPaths(graph, from, to);
    assertThat(paths).hasSize(expected).doesNotHaveDuplicates();
    List<Integer> used = new ArrayList<>(List.of(from, to));
    for (List<Integer> path : paths) {
      assertThat(List.of(path.get(0), path.get(path.size() - 1))).isEqualTo(List.of(from, to));
      assertThat(
              IntStream.range(1, path.size())
                  .allMatch(i -> graph.hasEdge(path.get(i - 1), path.get(i))))
          .isTrue();
      used.addAll(path.subList(1, path.size() - 1));
    }
    assertThat(new HashSet<>(used)).hasSameSizeAs(used);
  }

  @Test
  void anyNumberOfWorkersAndEitherSearchFindTheSameCut() {
    int cuts = 0;
    for (int seed = 0; seed < 500; seed++) {
      CompactGraph graph = Oracle.randomGraph(new SeededRandom(seed), 80);
      BiFunction<Integer, Supplier<Fans>, Optional<String>> cutWith =
          (workers, searches) ->
              Connectivity.sweep(graph, 0, graph.degree(0))
                  .run(workers, searches)
                  .map(b -> Arrays.toString(b.cut));
      PackedGraph rows = PackedGraph.of(graph, Integer.MAX_VALUE);
      Supplier<Fans> lists = () -> new FanSearch(graph);
      Supplier<Fans> packed = () -> new PackedFanSearch(rows);
      Optional<String> alone = cutWith.apply(1, lists);
      assertThat(
              List.of(
                  cutWith.apply(2, lists),
                  cutWith.apply(7, lists),
                  cutWith.apply(1, packed),
                  cutWith.apply(3, packed)))
          .as("seed %d", seed)
          .containsOnly(alone);
      cuts += alone.isPresent() ? 1 : 0;
    }
    assertThat(cuts).isGreaterThan(200);
  }

  @Test
  void aCutPlantedInALargeGraphIsFound() {
    int half = 10_000;
    CompactGraph.Builder builder = CompactGraph.builder(2 * half);
    Generators.graph("regular:n=" + half + ",d=5")
        .forEachEdge((a, b) -> builder.addEdge(a, b).addEdge(half + a, half + b));
    verify(builder.addEdge(1, half + 7).addEdge(50, half + 70).addEdge(900, half).build(), 3);
  }

  @Test
  void theEmptyGraphHasConnectivityZeroAndNoCut() {
    assertThat(Connectivity.exact(CompactGraph.builder(0).build()))
        .isEqualTo(new ConnectivityResult<Integer>(0, Optional.empty()));
  }

  @Test
  void answersComeInTheCallersOwnNodesAndIgnoreLoopsAndParallelEdges() {
    Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    List.of("c", "hub", "a").forEach(graph::addVertex);
    List.of("a", "a", "c", "c", "hub").forEach(end -> graph.addEdge("hub", end));
    assertThat(Connectivity.exact(graph).cut()).contains(List.of("hub"));
    assertThat(Connectivity.isAtLeast(graph, 2)).isFalse();
    assertThat(Connectivity.disjointPaths(graph, "a", "c"))
        .containsExactly(List.of("a", "hub", "c"));

    Topology topology = JGraphTGraphs.toTopology(graph);
    assertThat(topology.edgeCount()).isEqualTo(2);
    assertThat(Connectivity.exact(topology).cut()).contains(List.of(NodeId.of("hub")));
    assertThat(Connectivity.isAtLeast(topology, 1)).isTrue();
    assertThat(Connectivity.disjointPaths(topology, NodeId.of("a"), NodeId.of("hub")))
        .containsExactly(List.of(NodeId.of("a"), NodeId.of("hub")));
    assertThat(JGraphTGraphs.toTopology(JGraphTGraphs.from(topology))).isEqualTo(topology);
  }

  @Test
  void conversionsKeepTheGraph() {
    CompactGraph graph = Generators.graph("regular:n=120,d=4");
    assertThat(CompactGraph.of(graph.toTopology())).isEqualTo(graph);
    assertThat(JGraphTGraphs.toCompact(JGraphTGraphs.from(graph))).isEqualTo(graph);
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    CompactGraph graph = Generators.graph("prism:m=3");
    assertRefused(() -> Connectivity.disjointPaths(graph, 1, 1), "two different nodes");
    assertRefused(() -> Connectivity.disjointPaths(graph, 1, 6), "no node '6'");
    assertRefused(() -> Connectivity.disjointPaths(graph, -1, 2), "no node '-1'");
    assertRefused(() -> CompactGraph.builder(2).addEdge(0, 2), "no node 2");
    assertRefused(() -> CompactGraph.builder(-1), "not -1");
    assertRefused(
        () -> Connectivity.exact(new SimpleDirectedGraph<String, DefaultEdge>(DefaultEdge.class)),
        "directed");
    assertRefused(
        () -> JGraphTGraphs.toTopology(JGraphTGraphs.from(graph), v -> NodeId.of(v / 2)),
        "both named '0'");
  }

  private static void assertRefused(Runnable call, String cause) {
    assertThatThrownBy(call::run).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }
}
