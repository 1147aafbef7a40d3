package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;
import java.util.stream.Stream;

/** Faulty nodes that all name one neighbour who does not exist, and say no more about it. */
public final class Ghost extends OneTacticAdversary {
  /** Creates the plugin. */
  public Ghost() {
    super("ghost", Needs.CLAIMS, "Names a neighbour that does not exist.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    NodeId ghost = coalition.fakeId("ghost");
    return new Tactic<>("names a neighbour, " + ghost + ", that does not exist") {
      @Override
      public void send(Channel<M> link, M message) {
        coalition.rewrite(link, message, claim -> haunted(claim));
      }

      /** Where claims name no neighbours, the ghost is the last relay instead. */
      private Claim haunted(Claim claim) {
        if (claim.value() instanceof IdSet) {
          return naming(coalition, claim, IdSet.of(ghost));
        }
        return claim.relays().contains(ghost)
            ? claim
            : claim.withRelays(Stream.concat(claim.relays().stream(), Stream.of(ghost)).toList());
      }
    };
  }

  /** Adds neighbours to a liar's own neighbourhood, and leaves any other claim alone. */
  static Claim naming(Coalition<?> coalition, Claim claim, IdSet more) {
    return claim.value() instanceof IdSet named
            && coalition.world().faulty().contains(claim.source())
        ? claim.withValue(named.union(more))
        : claim;
  }
}
