package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.core.ports.Ports;
import java.util.List;
import org.apache.commons.collections4.queue.CircularFifoQueue;

/** Faulty nodes that repeat what they and others have sent, out of time and out of place. */
public final class Replay extends OneTacticAdversary {
  private static final int MEMORY = 256;
  private static final int REPLAYS_PER_TURN = 8;

  /** A replay can draw an answer that is replayed in turn, so there has to be a last one. */
  private static final int MAX_REPLAYS = 2000;

  /** Creates the plugin. */
  public Replay() {
    super(
        "replay",
        Needs.NOTHING,
        "Follows the protocol, and repeats old messages from any link on its own.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    return new Tactic<>("replays old messages") {
      private final CircularFifoQueue<M> heard = new CircularFifoQueue<>(MEMORY);
      private int owed;
      private int replayed;

      @Override
      public void overhear(M message) {
        // Repeating another node's "I am" is impersonation, which no protocol can survive.
        if (replayed < MAX_REPLAYS && !Ports.isIntroduction(message)) {
          heard.add(message);
          owed = Math.min(owed + 1, MEMORY);
        }
      }

      @Override
      public void send(Channel<M> link, M message) {
        overhear(message);
        link.send(message);
      }

      @Override
      public boolean turn(List<Channel<M>> links) {
        for (int i = 0;
            i < REPLAYS_PER_TURN && owed > 0 && !links.isEmpty();
            i++, owed--, replayed++) {
          node.random().pick(links).send(heard.get(node.random().nextInt(heard.size())));
        }
        return owed > 0 && !links.isEmpty();
      }
    };
  }
}
