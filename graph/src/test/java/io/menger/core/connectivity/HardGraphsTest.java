package io.menger.core.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Wide and long graphs. Cost is counted in vertices entered, which no machine changes. */
class HardGraphsTest {
  private static CompactGraph relabelled(CompactGraph graph, int[] labels) {
    CompactGraph.Builder builder = CompactGraph.builder(graph.vertexCount());
    graph.forEachEdge((a, b) -> builder.addEdge(labels[a], labels[b]));
    return builder.build();
  }

  /** Returns a shuffled ring or mesh with some edges missing. */
  private static CompactGraph frayed(String spec, int missingOneIn, SeededRandom random) {
    CompactGraph whole = Generators.graph(spec);
    List<Integer> names = random.shuffled(IntStream.range(0, whole.vertexCount()).boxed().toList());
    CompactGraph.Builder builder = CompactGraph.builder(whole.vertexCount());
    whole.forEachEdge(
        (a, b) -> {
          if (random.nextInt(missingOneIn) > 0) {
            builder.addEdge(names.get(a), names.get(b));
          }
        });
    return builder.build();
  }

  @Test
  void bothSearchesFindTheSameFansAndCutsAmongRemovedVertices() {
    int wideCuts = 0;
    for (int seed = 0; seed < 300; seed++) {
      SeededRandom random = new SeededRandom(seed);
      CompactGraph graph =
          frayed(
              seed % 2 == 0 ? "harary:n=200,d=30" : "geometric:n=200,r=0.25,seed=" + seed,
              2 + seed % 7,
              random);
      Fans lists = new FanSearch(graph);
      Fans packed = new PackedFanSearch(PackedGraph.of(graph, Integer.MAX_VALUE));
      List<Integer> order = random.shuffled(IntStream.range(0, 200).boxed().toList());
      for (int step = 0; step < 60; step++) {
        int vertex = order.get(step);
        int paths = lists.search(vertex, 200);
        assertThat(packed.search(vertex, 200)).as("seed %d", seed).isEqualTo(paths);
        assertThat(packed.cut()).as("seed %d", seed).isEqualTo(lists.cut());
        wideCuts += paths >= Fans.WIDE && paths < graph.degree(vertex) ? 1 : 0;
        int change = random.nextInt(12);
        for (Fans fans : List.of(lists, packed)) {
          switch (change) {
            case 0, 1, 2 -> fans.remove(vertex);
            case 3 -> fans.setTargetsAround(vertex, true);
            case 4 -> fans.setTargetsAround(vertex, false);
            default -> fans.setTarget(vertex, true);
          }
        }
      }
    }
    assertThat(wideCuts).isGreaterThan(1000);
  }

  @Test
  void aWideCutIsFoundWhetherOrNotItHoldsTheVertexOfLeastDegree() {
    int throughWeakest = 0;
    for (int seed = 0; seed < 200; seed++) {
      SeededRandom random = new SeededRandom(seed);
      int cut = Fans.WIDE + random.nextInt(6);
      int n = cut + 2 * (24 + random.nextInt(8));
      CompactGraph.Builder builder = CompactGraph.builder(n);
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < a; b++) {
          // Vertex 0 is in the cut, and in half of the graphs it has just too many neighbours.
          boolean thin = b == 0 && seed % 2 == 0;
          if (thin ? a > n - cut - 3 : b < cut || a % 2 == b % 2) {
            builder.addEdge(a, b);
          }
        }
      }
      CompactGraph graph =
          relabelled(
              builder.build(),
              random.shuffled(IntStream.range(0, n).boxed().toList()).stream()
                  .mapToInt(v -> v)
                  .toArray());
      ConnectivityTest.verify(graph, cut);
      throughWeakest += IntStream.range(0, n).anyMatch(v -> graph.degree(v) == cut + 2) ? 1 : 0;
    }
    assertThat(throughWeakest).isGreaterThanOrEqualTo(100);
  }

  private static long sweepWork(CompactGraph graph, int[] order) {
    Fans fans = new FanSearch(graph);
    long work = 0;
    for (int vertex : order) {
      fans.search(vertex, 2);
      work += fans.work();
      fans.setTarget(vertex, true);
    }
    return work;
  }

  private static int[] orderOf(CompactGraph graph) {
    int[] order = IntStream.range(0, graph.vertexCount()).toArray();
    SweepOrder.shuffle(graph, order, 0);
    return order;
  }

  @Test
  void labellingACycleInTheOrderOfItsSweepChangesThatOrder() {
    CompactGraph cycle = Generators.graph("harary:n=4000,d=2");
    long plain = sweepWork(cycle, orderOf(cycle));
    CompactGraph hostile = cycle;
    for (int attempt = 0; attempt < 3; attempt++) {
      int[] foreseen = orderOf(hostile);
      hostile = relabelled(cycle, foreseen);

      assertThat(sweepWork(hostile, foreseen)).isGreaterThan(50 * plain);
      assertThat(sweepWork(hostile, orderOf(hostile))).isLessThan(2 * plain);
    }
  }

  @Test
  void onLongRingsDetectorsAnswersAreThoseOfTheTestFromScratch() {
    int refused = 0;
    int late = 0;
    for (int seed = 0; seed < 8; seed++) {
      SeededRandom random = new SeededRandom(seed);
      int degree = random.pick(List.of(2, 4, 5, 6));
      int k = degree - 1 - (degree > 2 ? random.nextInt(2) : 0);
      Topology truth = frayed("harary:n=700,d=" + degree, 700, random).toTopology();
      NodeId self = truth.nodes().get(0);
      ExploredGraph graph = new ExploredGraph(k, self, truth.neighbors(self));
      Map<NodeId, IdSet> accepted = new TreeMap<>(Map.of(self, truth.neighbors(self)));
      List<NodeId> named = new ArrayList<>(truth.neighbors(self));
      while (!named.isEmpty()) {
        NodeId source = named.remove(random.nextInt(named.size()));
        if (accepted.putIfAbsent(source, truth.neighbors(source)) == null) {
          boolean passes = PathNumber.passesSharpenedTest(accepted, k);
          assertThat(graph.add(source, truth.neighbors(source)).isRefusal())
              .as("seed %d", seed)
              .isEqualTo(!passes);
          if (passes) {
            named.addAll(truth.neighbors(source));
          } else {
            accepted.remove(source);
            refused += accepted.size() > 150 ? 1 : 0;
          }
        }
      }
      late += accepted.size() > 500 ? 1 : 0;
    }
    assertThat(refused).isPositive();
    assertThat(late).isPositive();
  }

  @Test
  void verticesWhoseHashesAllCollideAreStillNumbered() {
    List<String> names =
        IntStream.range(0, 64)
            .mapToObj(i -> Integer.toBinaryString(64 + i).replace("0", "Aa").replace("1", "BB"))
            .toList();
    Numbers<String> numbers = new Numbers<>(names);

    assertThat(names.stream().map(String::hashCode).distinct()).hasSize(1);
    assertThat(names).allMatch(name -> numbers.get(numbers.of(name)).equals(name));
    assertThat(numbers.of("Aa".repeat(7))).isEqualTo(-1);
  }
}
