package io.menger.core.scenario;

import io.menger.api.Protocol;
import io.menger.core.internal.stack.Stacking;

/** How many steps a run may take. */
public final class StepBudget {
  /** About how many messages to all a node sends to decide, or through a base. */
  private static final int SENDS_PER_NODE = 5;

  private static final int STEPS_PER_TICK_AND_LINK = 40;

  private StepBudget() {}

  /** Is like {@link Scenario#stepBudget}, and allows for decisions, a base and a horizon too. */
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
