package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Payload;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.List;

/** Faulty nodes that relay true digests, and false bodies. */
public final class WrongBodies extends OneTacticAdversary {

  /** Creates the plugin. */
  public WrongBodies() {
    super(
        "wrong-bodies",
        Needs.BODIES,
        "Says that it has every body, and alters one payload in each.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    return new BodyTactic<>("offers every body, and alters them", coalition, node) {
      @Override
      void sendBody(Channel<M> link, Message.Body body) {
        if (body.payloads().isEmpty()) {
          return;
        }
        List<Payload> payloads = new ArrayList<>(body.payloads());
        int victim = node.random().nextInt(payloads.size());
        payloads.set(victim, Coalition.altered(payloads.get(victim)));
        tell(link, new Message.Body(body.source(), body.last(), payloads));
      }
    };
  }
}
