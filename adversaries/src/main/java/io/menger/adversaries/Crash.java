package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.internal.Text;

/** Faulty nodes that stop, often halfway through telling their neighbours something. */
public final class Crash extends OneTacticAdversary {
  /** Creates the plugin. */
  public Crash() {
    super(
        "crash",
        Needs.NOTHING,
        "Follows the protocol for a seeded number of messages, then stops.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    int claims =
        coalition.world().protocol().goal().hasSources()
            ? 1 + coalition.truths().size()
            : coalition.world().topology().nodes().size();
    // Squared, so that early crashes, which leave the most half done, are the likeliest.
    double share = node.random().nextDouble();
    long lifetime = (long) (share * share * claims * node.channels().size());
    return new Tactic<>("crashes after " + Text.count(lifetime, "message")) {
      private long sent;

      @Override
      public void send(Channel<M> link, M message) {
        if (sent++ < lifetime) {
          link.send(message);
        }
      }
    };
  }
}
