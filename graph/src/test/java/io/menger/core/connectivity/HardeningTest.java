package io.menger.core.connectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.SeededRandom;
import io.menger.core.generator.GeneratedGraph;
import io.menger.core.generator.Generators;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HardeningTest {
  @Test
  void onSmallRandomGraphsTheLinksAreNewAndEnoughAndEachIsNeeded() {
    SeededRandom random = new SeededRandom(1);
    for (int round = 0; round < 500; round++) {
      int n = random.nextInt(2, 11);
      int c = random.nextInt(1, n);
      CompactGraph graph = SmallGraphs.random(n, 0.7 * random.nextDouble(), random);
      Hardening<Integer> plan =
          round % 2 == 0
              ? Hardening.of(graph, c)
              : Hardening.of(graph, c, (a, b) -> Math.abs(a - b));
      CompactGraph hardened = with(graph, plan.links());
      assertThat(hardened.edgeCount()).isEqualTo(graph.edgeCount() + plan.links().size());
      assertThat(SmallGraphs.isConnected(hardened, (1 << n) - 1, c)).isTrue();
      assertThat(plan.links()).hasSizeGreaterThanOrEqualTo(plan.lowerBound());
      for (Hardening.Link<Integer> link : plan.links()) {
        List<Hardening.Link<Integer>> others =
            plan.links().stream().filter(o -> !o.equals(link)).toList();
        assertThat(Connectivity.isAtLeast(with(graph, others), c)).isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'harary:n=300,d=2', 3",
    "'harary:n=301,d=2', 5",
    "'torus:w=12,h=12', 7",
    "'prism:m=40', 4"
  })
  void regularGraphsGetExactlyTheLowerBound(String spec, int c) {
    CompactGraph graph = Generators.graph(spec);
    Hardening<Integer> plan = Hardening.of(graph, c);
    assertThat(plan.lowerBound()).isEqualTo((graph.vertexCount() * (c - graph.degree(0)) + 1) / 2);
    assertThat(plan.links()).hasSize(plan.lowerBound());
    assertThat(Connectivity.isAtLeast(with(graph, plan.links()), c)).isTrue();
  }

  @Test
  void aStarNeedsAPathThroughItsLeavesWhichIsTwiceTheBound() {
    CompactGraph.Builder star = CompactGraph.builder(201);
    IntStream.rangeClosed(1, 200).forEach(leaf -> star.addEdge(0, leaf));
    Hardening<Integer> plan = Hardening.of(star.build(), 2);
    assertThat(plan.lowerBound()).isEqualTo(100);
    assertThat(plan.links()).hasSize(199);
    assertThat(Connectivity.isAtLeast(with(star.build(), plan.links()), 2)).isTrue();
  }

  @Test
  void withPositionsTheLinksAreFarShorterAndNoMore() {
    GeneratedGraph made = Generators.generate("geometric:n=200,r=0.09,seed=3");
    ToDoubleBiFunction<Integer, Integer> length =
        (a, b) ->
            Math.hypot(
                made.positions().get(a).x() - made.positions().get(b).x(),
                made.positions().get(a).y() - made.positions().get(b).y());
    ToDoubleFunction<Hardening<Integer>> total =
        plan ->
            plan.links().stream()
                .mapToDouble(link -> length.applyAsDouble(link.first(), link.second()))
                .sum();
    Hardening<Integer> blind = Hardening.of(made.graph(), 4);
    Hardening<Integer> placed = Hardening.of(made.graph(), 4, length);
    assertThat(Connectivity.isAtLeast(with(made.graph(), placed.links()), 4)).isTrue();
    assertThat(placed.links()).hasSizeLessThanOrEqualTo(blind.links().size() + 1);
    assertThat(total.applyAsDouble(placed)).isLessThan(total.applyAsDouble(blind) / 2);
  }

  @Test
  void aJGraphTPathIsClosedIntoARingAndLeftAsItWas() {
    Graph<String, DefaultEdge> path = new SimpleGraph<>(DefaultEdge.class);
    Stream.of("ab", "bc", "cd")
        .forEach(e -> Graphs.addEdgeWithVertices(path, e.substring(0, 1), e.substring(1)));
    assertThat(Hardening.of(path, 2).links()).containsExactly(new Hardening.Link<>("a", "d"));
    assertThat(Hardening.of(path, 1).links()).isEmpty();
    assertThat(path.edgeSet()).hasSize(3);
    assertThatThrownBy(() -> Hardening.of(path, 4)).hasMessageContaining("takes 5 nodes");
    assertThatThrownBy(() -> Hardening.of(path, 0)).hasMessageContaining("at least 1");
  }

  private static CompactGraph with(CompactGraph graph, List<Hardening.Link<Integer>> links) {
    CompactGraph.Builder builder = CompactGraph.builder(graph.vertexCount());
    graph.forEachEdge(builder::addEdge);
    links.forEach(link -> builder.addEdge(link.first(), link.second()));
    return builder.build();
  }
}
