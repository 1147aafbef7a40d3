package io.menger.adversaries;

import io.menger.api.Context;
import java.util.List;

/** Faulty nodes that never send anything. */
public final class Silent extends PlanningAdversary {
  /** Creates the plugin. */
  public Silent() {
    super("silent", Needs.NOTHING, "Says nothing at all.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return new FaultyNodePlan<>(List.of(), List.of(), false);
  }
}
