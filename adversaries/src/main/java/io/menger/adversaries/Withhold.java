package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;

/** Faulty nodes that relay digests, and keep the bodies. */
public final class Withhold extends OneTacticAdversary {

  /** Creates the plugin. */
  public Withhold() {
    super("withhold", Needs.BODIES, "Says that it has every body, and sends none.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    return new BodyTactic<>("offers every body, and sends none", coalition, node) {
      /** It sends no body, and so needs none. */
      @Override
      boolean isInformant(NodeId neighbor, NodeId source) {
        return false;
      }

      @Override
      void sendBody(Channel<M> link, Message.Body body) {}
    };
  }
}
