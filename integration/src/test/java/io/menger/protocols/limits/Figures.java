package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.output.Delivery;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import java.util.List;

/** Counts the nodes that deliver, as a figure for benchmarks/record. */
final class Figures {
  private Figures() {}

  /** Asserts that every property holds, and that no correct node lacks any broadcast. */
  static void assertAllDeliver(String name, Outcome outcome) {
    int broadcasts = outcome.inputs().values().stream().mapToInt(List::size).sum();
    IdSet served =
        outcome
            .correct()
            .filter(node -> outcome.outputs(node, Delivery.class).size() == broadcasts);
    Soak.figure(name + " nodes that deliver everything", served.size());
    assertThat(outcome.correct().minus(served)).as("nodes that lack a broadcast").isEmpty();
    Runs.assertHolds(outcome);
  }
}
