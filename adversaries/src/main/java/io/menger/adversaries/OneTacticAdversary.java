package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.Setting;

/** An adversary whose nodes follow the protocol, apart from one tactic. */
abstract class OneTacticAdversary extends PlanningAdversary {
  OneTacticAdversary(String name, Needs needs, String description, Setting<?>... settings) {
    super(name, needs, description, settings);
  }

  abstract <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node);

  @Override
  final <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition, node));
  }
}
