package io.menger.protocols;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.edge;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static io.menger.protocols.Runs.violated;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Topology changes and ports: what the soak does not pin down. */
class ChangesAndPortsTest {
  @ParameterizedTest
  @ValueSource(strings = {"detector", "composed", "explorer"})
  void withoutFaultsChurnRaisesNoAlarmAndViewsConvergeOnTheFinalGraph(String protocol) {
    for (int seed = 1; seed <= 40; seed++) {
      Outcome outcome =
          assertHolds(
              run(
                  on("prism:m=4")
                      .protocol(protocol)
                      .k(protocol.equals("detector") ? 2 : 1)
                      .churn(12)
                      .ports(seed % 2 == 0)
                      .seed(seed)));
      assertThat(outcome.detected()).isFalse();
      assertThat(outcome.correct())
          .allMatch(node -> outcome.view(node).topology().equals(outcome.topology()));
    }
  }

  @Test
  void aGroupThatJoinsAfterAFloodHasClosedTheWorldIsStillLearnt() {
    List<Change> script = new ArrayList<>();
    IdSet behind = IdSet.named("0", "1", "2");
    // Each newcomer hangs on the three before it, so the last ones are named by no old node.
    for (int i = 0; i < 6; i++) {
      NodeId newcomer = NodeId.of("new" + i);
      script.add(new Change.Join(Long.MAX_VALUE - 1, newcomer, behind));
      behind = behind.without(behind.get(0)).with(newcomer);
    }
    script.add(new Change.Leave(Long.MAX_VALUE - 1, NodeId.of("new5")));
    Outcome outcome =
        assertHolds(
            run(on("complete:n=5").adversary("flood").faulty(IdSet.named("4")).changes(script)));
    assertThat(outcome.view(NodeId.of(3)).topology().nodes())
        .contains(NodeId.of("new4"))
        .doesNotContain(NodeId.of("new5"));
  }

  @Test
  void explorerStartsOnKPlus1NamesWhenKPortsStaySilent() {
    assertHolds(
        run(
            on("hypercube:d=5")
                .k(2)
                .ports(true)
                .adversary("silent")
                .placement(Placement.NEIGHBORS)));
  }

  @Test
  void detectorReportsThePortsThatNobodyAnswered() {
    Outcome outcome =
        assertHolds(
            run(
                on("harary:n=6,d=2")
                    .protocol("detector")
                    .ports(true)
                    .adversary("silent")
                    .faulty(IdSet.named("0"))));
    assertThat(outcome.detected()).isFalse();
    assertThat(outcome.view(NodeId.of(3)).unansweredPorts())
        .isEqualTo(Map.of(NodeId.of(1), 1, NodeId.of(5), 1));
  }

  @Test
  void aPortThatComesBackAndStaysSilentIsNoLongerOwedToTheView() {
    Edge flapping = edge("0-3");
    List<Change> script =
        List.of(new Change.LinkDown(1000, flapping), new Change.LinkUp(1001, flapping));
    // The liar's crash point decides whether it names itself once, twice or never.
    for (int seed = 1; seed <= 60; seed++) {
      assertHolds(
          run(
              on("complete:n=4")
                  .protocol("detector")
                  .ports(true)
                  .adversary("crash")
                  .faulty(IdSet.named("0"))
                  .changes(script)
                  .seed(seed)));
    }
  }

  /** The paper's Figure 4: b tells a that it is d, and c tells d that it is a. */
  @Test
  void twoLiarsWithBorrowedNamesForgeALinkBetweenCorrectNodes() {
    Scenario.Builder figure4 =
        on("harary:n=20,d=5")
            .k(2)
            .ports(true)
            .adversary("impersonate")
            .faulty(IdSet.named("0", "6"));
    assertHolds(run(figure4));
    Outcome outcome = run(figure4.set("names", "borrowed"));
    Edge forged = edge("1-4");
    assertThat(outcome.topology().contains(forged)).isFalse();
    assertThat(outcome.view(NodeId.of(1)).topology().contains(forged)).isTrue();
    assertThat(outcome.verdict().violation().orElseThrow().detail())
        .contains("beyond the guarantee: a liar took the name of correct node");
  }

  @Test
  void aLiarCountsOncePerNameThatItGives() {
    Scenario.Builder scenario =
        on("hypercube:d=5").ports(true).adversary("impersonate").faulty(IdSet.named("0"));
    Outcome twoNames = assertHolds(run(scenario.k(2)));
    assertThat(twoNames.behaviors().get(NodeId.of(0)))
        .startsWith("calls itself alias1.1 and alias1.2");
    assertThat(violated(run(scenario.k(1).set("names", "per-port").scheduler("rush"))))
        .contains("safety");
  }
}
