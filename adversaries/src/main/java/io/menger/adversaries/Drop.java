package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Setting;

/** Faulty nodes that lose messages. */
public final class Drop extends OneTacticAdversary {
  private static final Setting<Double> SHARE =
      Setting.probability("drop", 0.5, "the share of its messages that a liar drops");

  /** Creates the plugin. */
  public Drop() {
    super("drop", Needs.NOTHING, "Follows the protocol, but drops messages at random.", SHARE);
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    double share = node.settings().get(SHARE);
    return new Tactic<>("drops " + Math.round(100 * share) + "% of its messages") {
      @Override
      public void send(Channel<M> link, M message) {
        if (node.random().nextDouble() >= share) {
          link.send(message);
        }
      }
    };
  }
}
