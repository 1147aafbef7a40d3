package io.menger.protocols.bracha;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.property.BroadcastProperties;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BrachaTest {

  @ParameterizedTest
  @ValueSource(strings = {"equivocate", "twins"})
  void aLyingSourceSplitsBroadcastButNotBracha(String adversary) {
    Set<Integer> brachaDeliveries = new HashSet<>();
    int splits = 0;
    for (int seed = 1; seed <= 30; seed++) {
      Scenario.Builder lying =
          on(seed % 2 == 0 ? "prism:m=4" : "complete:n=5")
              .adversary(adversary)
              .faulty(IdSet.named("0"))
              .sources(IdSet.named("0"))
              .seed(seed);
      splits +=
          BroadcastProperties.agreement()
                  .violation(assertHolds(run(lying.protocol("broadcast"))))
                  .isPresent()
              ? 1
              : 0;
      Outcome bracha = assertHolds(run(lying.protocol("bracha")));
      brachaDeliveries.add(bracha.outputs(NodeId.of(1), Delivery.class).size());
    }
    assertThat(splits).isEqualTo(30);
    assertThat(brachaDeliveries)
        .as("all deliver one payload, or none does")
        .containsExactlyInAnyOrder(0, 1);
  }
}
