package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Message;
import java.util.List;

/** Faulty sources whose digests are confirmed, and whose bodies reach few nodes or none. */
public final class NoBody extends OneTacticAdversary {
  private static final int DIGESTS = 40;

  /** Creates the plugin. */
  public NoBody() {
    super(
        "no-body",
        Needs.BODIES,
        "Broadcasts digests, and gives their bodies to nobody or to one neighbour.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    IdSet neighbors = node.neighbors().union(node.pendingNeighbors());
    IdSet served =
        neighbors.isEmpty() || node.random().nextBoolean()
            ? IdSet.of()
            : IdSet.of(node.random().pick(neighbors));
    return new BodyTactic<>(
        "broadcasts digests, and gives their bodies to "
            + (served.isEmpty() ? "nobody" : served + " alone"),
        coalition,
        node) {
      @Override
      long boast(long position) {
        return position;
      }

      @Override
      void sendBody(Channel<M> link, Message.Body body) {
        if (served.contains(link.peer()) || !coalition.world().faulty().contains(body.source())) {
          tell(link, body);
        }
      }

      @Override
      public void open(Channel<M> link) {
        // These follow the puppet's own broadcasts, and no node ever has their bodies.
        long own = coalition.world().inputs().getOrDefault(node.id(), List.of()).size();
        for (long number = own + 1; number <= own + DIGESTS; number++) {
          coalition.tell(
              link,
              coalition.asLie(
                  new Claim(
                      node.id(), number, Payload.of(("no body " + number).repeat(20)), List.of())));
        }
      }
    };
  }
}
