package io.menger.core.scenario;

import io.menger.api.Protocol;
import io.menger.core.internal.stack.Stacking;

/** How many steps a run may take. */
public final class StepBudget {
  /** Roughly how often a node sends to all others when it decides, or runs over a broadcast. */
  private static final int SENDS_PER_NODE = 5;

  private static final int STEPS_PER_TICK_AND_LINK = 40;

  private StepBudget() {}

  /** Returns {@link Scenario#stepBudget}, raised for deciding, a base protocol and a horizon. */
  public static long of(Scenario scenario, Protocol<?> protocol, long base) {
    double work = scenario.stepBudget(0);
    work *= protocol.goal() == Protocol.Goal.DECISION ? SENDS_PER_NODE : 1;
    work *= Stacking.isStack(protocol) ? SENDS_PER_NODE : 1;
    double ticks =
        Timeline.of(scenario, protocol)
            .map(time -> time.gst() + time.horizon().orElse(0))
            .orElse(0);
    work += ticks * STEPS_PER_TICK_AND_LINK * (scenario.topology().edgeCount() + 1.0);
    return scenario.maxSteps().orElse((long) (base + work));
  }
}
