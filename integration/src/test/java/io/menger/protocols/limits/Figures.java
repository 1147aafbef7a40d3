package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.output.Delivery;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import java.util.List;

/** Measures a run, and prints each figure in the form that benchmarks/record stores. */
final class Figures {
  private Figures() {}

  static long print(String name, long value) {
    System.out.println("figure\t" + name + "\t" + value);
    return value;
  }

  /** Asserts that every property holds, and that no correct node lacks any broadcast. */
  static void assertAllDeliver(String name, Outcome outcome) {
    int broadcasts = outcome.inputs().values().stream().mapToInt(List::size).sum();
    IdSet served =
        outcome
            .correct()
            .filter(node -> outcome.outputs(node, Delivery.class).size() == broadcasts);
    print(name + " nodes that deliver everything", served.size());
    assertThat(outcome.correct().minus(served)).as("nodes that lack a broadcast").isEmpty();
    Runs.assertHolds(outcome);
  }
}
