package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.protocols.wire.Message;

/** Faulty nodes that relay digests, and keep the bodies. */
public final class Withhold extends PlanningAdversary {

  /** Creates the plugin. */
  public Withhold() {
    super("withhold", Needs.BODIES, "Says that it has every body, and sends none.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition));
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition) {
    return new BodyTactic<>("offers every body, and sends none", coalition) {
      @Override
      void sendBody(Channel<M> link, Message.Body body) {}
    };
  }
}
