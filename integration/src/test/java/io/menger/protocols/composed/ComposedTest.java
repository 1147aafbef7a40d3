package io.menger.protocols.composed;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ComposedTest {

  @Test
  void composedSwitchesOnALieAndStaysCheapOnSilence() {
    Scenario.Builder cube = on("hypercube:d=4").protocol("composed");
    assertThat(assertHolds(run(cube.adversary("ghost"))).detected()).isTrue();
    assertThat(assertHolds(run(cube.adversary("silent"))).detected()).isFalse();
  }
}
