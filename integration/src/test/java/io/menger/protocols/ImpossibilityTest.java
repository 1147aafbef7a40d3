package io.menger.protocols;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.edge;
import static io.menger.protocols.Runs.violated;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's four impossibility theorems, with their indistinguishable runs played out. */
class ImpossibilityTest {
  private static final NodeId P = NodeId.of("p");

  private static Topology plus(Topology graph, Edge edge) {
    return new Change.LinkUp(0, edge).applyTo(graph);
  }

  private static IdSet names(String prefix, int count) {
    return IdSet.copyOf(IntStream.range(0, count).mapToObj(i -> NodeId.of(prefix + i)).toList());
  }

  /**
   * The proofs' graph: a cut A, joined to all of a clique C that holds p and to all of a clique B.
   */
  private static Topology split(IdSet cut, String farSide) {
    List<Edge> edges = new ArrayList<>();
    for (IdSet side : List.of(names("c", 2).with(P), names(farSide, 3))) {
      side.union(cut)
          .forEach(
              node ->
                  side.union(cut).without(node).forEach(other -> edges.add(new Edge(node, other))));
    }
    Topology graph = Topology.of(List.of(), edges);
    assertThat(Connectivity.exact(graph).connectivity()).isEqualTo(cut.size());
    return graph;
  }

  @Test
  void theorem1TwoLiarsHideTheirEdgeSoNoWeakSolutionIsComplete() {
    Topology first = Generators.topology("hypercube:d=3");
    Edge hidden = edge("0-7");
    SentLog honest = SentLog.faultFree(Scenario.on(first).protocol("detector").k(2));
    SentLog hiding =
        SentLog.of(
            Scenario.on(plus(first, hidden))
                .protocol("detector")
                .k(2)
                .faulty(IdSet.named("0", "7")),
            honest::between);

    assertThat(hiding.outcome().detected()).isFalse();
    assertThat(hiding.view("3")).isEqualTo(honest.view("3"));
    assertThat(hiding.view("3").topology().contains(hidden)).isFalse();
    assertHolds(hiding.outcome());
  }

  /** The cut shows C the fault-free run on G1 and B2 the one on G2, while the real graph is G2. */
  private static SentLog theorem2Run(int k, int cutSize, int assumedK) {
    IdSet cut = names("a", cutSize);
    Function<String, Scenario.Builder> on =
        farSide -> Scenario.on(split(cut, farSide)).protocol("detector").k(assumedK).force(true);
    SentLog first = SentLog.faultFree(on.apply("x"));
    SentLog second = SentLog.faultFree(on.apply("y"));
    assertHolds(first.outcome());
    return SentLog.of(
        on.apply("y").faulty(names("a", k)),
        (from, to) -> (to.name().startsWith("y") ? second : first).between(from, to));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theorem2AtConnectivityKDetectorIsEitherFooledOrCriesWolf(int k) {
    // To accept the fault-free runs on a k-connected graph, it can demand only k paths.
    SentLog fooled = theorem2Run(k, k, k - 1);
    assertThat(fooled.outcome().detected()).isFalse();
    assertThat(fooled.view("p").topology()).isEqualTo(split(names("a", k), "x"));
    assertThat(violated(fooled.outcome())).contains("safety");

    Scenario.Builder strict =
        Scenario.on(split(names("a", k), "x")).protocol("detector").k(k).force(true);
    assertThat(violated(Runs.run(strict))).containsExactly("validity");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theorem2AtConnectivityKPlus1TheSameAttackIsDetected(int k) {
    assertThat(assertHolds(theorem2Run(k, k + 1, k).outcome()).detected()).isTrue();
  }

  @Test
  void theorem3EitherEndMayBeTheLiarSoNoStrongSolutionIsAdjacentEdgeComplete() {
    Topology without = Generators.topology("hypercube:d=3");
    Edge disputed = edge("0-7");
    Topology with = plus(without, disputed);
    // Node 7 denies an edge that is there. Then node 0 repeats itself, claiming one that is not.
    SentLog denied =
        SentLog.of(
            Scenario.on(with).faulty(IdSet.named("7")),
            SentLog.faultFree(Scenario.on(without))::between);
    SentLog claimed = SentLog.of(Scenario.on(without).faulty(IdSet.named("0")), denied::between);

    assertThat(claimed.view("3")).isEqualTo(denied.view("3"));
    assertThat(denied.view("3").topology().contains(disputed))
        .as("an edge of correct node 0")
        .isFalse();
    assertHolds(denied.outcome());
    assertHolds(claimed.outcome());
  }

  /** Half of the cut tells C what it would if the far side were the other one. */
  private static SentLog theorem4Run(int k, IdSet cut, IdSet liars, String real, String pretended) {
    Function<String, Scenario.Builder> on =
        farSide -> Scenario.on(split(cut, farSide)).k(k).force(true);
    SentLog story = SentLog.faultFree(on.apply(pretended));
    return SentLog.of(on.apply(real).faulty(liars), story::between);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theorem4AtConnectivity2KTheNearSideCannotTellWhichHalfOfTheCutLies(int k) {
    IdSet cut = names("a", 2 * k);
    SentLog first = theorem4Run(k, cut, names("a", k), "x", "y");
    SentLog third = theorem4Run(k, cut, cut.minus(names("a", k)), "y", "x");

    assertThat(first.view("p")).isEqualTo(third.view("p"));
    for (SentLog run : List.of(first, third)) {
      assertThat(violated(run.outcome())).containsExactly("termination", "completeness");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theorem4AtConnectivity2KPlus1TheSameAttackFails(int k) {
    SentLog run = theorem4Run(k, names("a", 2 * k + 1), names("a", k), "x", "y");
    assertHolds(run.outcome());
    assertThat(run.view("p").topology().nodes())
        .containsAll(names("x", 3))
        .doesNotContainAnyElementsOf(names("y", 3));
  }
}
