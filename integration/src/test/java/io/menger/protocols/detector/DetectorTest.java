package io.menger.protocols.detector;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.output.Alarm;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DetectorTest {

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
}
