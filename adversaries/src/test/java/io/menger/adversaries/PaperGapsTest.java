package io.menger.adversaries;

import static io.menger.adversaries.Runs.assertHolds;
import static io.menger.adversaries.Runs.on;
import static io.menger.adversaries.Runs.run;
import static io.menger.adversaries.Runs.violated;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Alarm;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the printed algorithms break their promises, and the mended ones do not. */
class PaperGapsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aPaddedFirstCopyStallsThePrintedExplorer(int seed) {
    Scenario.Builder prism =
        on("prism:m=3").adversary("pad").faulty(IdSet.named("3")).scheduler("rush").seed(seed);
    Outcome printed = run(prism.protocol("explorer-paper"));
    assertThat(violated(printed)).containsExactly("termination", "completeness");
    assertThat(
            printed
                .correct()
                .filter(node -> !printed.view(node).neighborhoods().containsKey(NodeId.of(0))))
        .isEqualTo(IdSet.named("4", "5"));
    assertHolds(run(prism.protocol("explorer")));
  }

  @Test
  void thePrintedExplorerStallsOnAHypercubeWithNoFaultAtAll() {
    Scenario.Builder cube = on("hypercube:d=5").k(2).scheduler("rounds");
    assertThat(violated(run(cube.protocol("explorer-paper"))))
        .contains("termination")
        .doesNotContain("safety");
    assertHolds(run(cube.protocol("explorer")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"harary:n=4,d=2", "torus:w=3,h=3", "hypercube:d=4"})
  void thePrintedDetectorKeepsAGhostThatOursDetects(String generator) {
    Scenario.Builder haunted = on(generator).adversary("ghost");
    Outcome printed = run(haunted.protocol("detector-paper"));
    assertThat(printed.verdict().violation().orElseThrow().detail())
        .endsWith("reports node ghost, which does not exist");
    Outcome mended = assertHolds(run(haunted.protocol("detector")));
    assertThat(mended.correct()).allMatch(node -> mended.outputs(node, Alarm.class).size() == 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rounds", "random", "latency", "deepest", "rush"})
  void faultFreeDetectorSendsAtMost2enAndComposedExactlyTheSame(String scheduler) {
    for (int churn : new int[] {0, 5}) {
      Scenario.Builder honest =
          on("regular:n=30,d=5,seed=2").k(2).scheduler(scheduler).churn(churn);
      Outcome detector = assertHolds(run(honest.protocol("detector")));
      Outcome composed = assertHolds(run(honest.protocol("composed")));
      assertThat(detector.detected() || composed.detected()).isFalse();
      if (churn == 0) {
        assertThat(detector.cost().messages()).isLessThanOrEqualTo(2L * 75 * 30);
        assertThat(composed.cost()).isEqualTo(detector.cost());
      }
    }
    assertThat(
            run(on("regular:n=30,d=5,seed=2").k(2).scheduler(scheduler).protocol("detector-paper"))
                .cost()
                .messages())
        .isEqualTo(2L * 75 * 30);
  }

  @Test
  void composedSwitchesOnALieAndStaysCheapOnSilence() {
    Scenario.Builder cube = on("hypercube:d=4").protocol("composed");
    assertThat(assertHolds(run(cube.adversary("ghost"))).detected()).isTrue();
    assertThat(assertHolds(run(cube.adversary("silent"))).detected()).isFalse();
  }
}
