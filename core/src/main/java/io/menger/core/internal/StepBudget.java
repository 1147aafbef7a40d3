package io.menger.core.internal;

import io.menger.api.Topology;
import io.menger.core.scenario.Scenario;

/** The step budget of a scenario that gives none. */
public final class StepBudget {
  private static final long STEPS_PER_CLAIM_AND_CHANNEL = 100;
  private static final double CLAIMS_PER_CHANGE = 10;

  private StepBudget() {}

  /** Returns the scenario's own budget, or else this base plus an allowance for its size. */
  public static long of(Scenario scenario, long base) {
    Topology graph = scenario.topology();
    double claims =
        graph.nodes().size() * (double) Math.max(1, scenario.payloads().size())
            + CLAIMS_PER_CHANGE
                * (scenario.churn() + 2.0 * scenario.restarts() + scenario.changes().size());
    double work = claims * 2 * graph.edgeCount() * (scenario.k() + 1);
    return scenario.maxSteps().orElse((long) (base + STEPS_PER_CLAIM_AND_CHANNEL * work));
  }
}
