package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.output.Delivery;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import org.junit.jupiter.api.Test;

/** With a wheel's hub silent, copies must go round the rim. The verdict names what stops them. */
class LongPathsTest {
  private static void assertBlamesTheLimit(String name, Scenario.Builder wheel) {
    Outcome outcome =
        Runs.run(
            wheel
                .protocol("broadcast")
                .sources(IdSet.named("1"))
                .faulty(IdSet.named("0"))
                .adversary("silent"));
    Soak.figure(
        name + " nodes that deliver",
        outcome.correct().filter(node -> !outcome.outputs(node, Delivery.class).isEmpty()).size());
    assertThat(outcome.verdict().violation().orElseThrow().detail()).contains("max-relays");
  }

  @Test
  void theVerdictNamesASmallMaxRelays() {
    assertBlamesTheLimit("long-paths small", Runs.on("wheel:n=30,d=3").set("max-relays", "8"));
  }

  @Test
  void theVerdictNamesTheDefaultMaxRelays() {
    assertBlamesTheLimit("long-paths", Runs.on("wheel:n=600,d=3"));
  }
}
