package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.attack.Claim;
import io.menger.api.attack.World;
import java.util.List;

/** Faulty nodes that all give the same false value for each correct source. */
public final class Forge extends OneTacticAdversary {
  /** Creates the plugin. */
  public Forge() {
    super("forge", Needs.CLAIMS, "Sends false values for real sources, the same from every liar.");
  }

  @Override
  <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    World<M> world = coalition.world();
    return new Tactic<>("forges the correct sources' claims") {
      @Override
      public void open(Channel<M> link) {
        for (Claim truth : coalition.truths()) {
          Claim lie = coalition.forged(truth);
          // Copies that seem to have come by disjoint paths, then one that seems confirmed.
          IdSet witnesses =
              world.topology().neighbors(truth.source()).without(node.id()).without(link.peer());
          for (int i = 0; i < Math.min(witnesses.size(), world.k() + 1); i++) {
            coalition.tell(link, lie.withRelays(List.of(witnesses.get(i))));
          }
          coalition.tell(link, lie);
          // A version or broadcast that the source may never issue.
          coalition.tell(link, new Claim(lie.source(), lie.number() + 1, lie.value(), List.of()));
        }
      }

      @Override
      public void send(Channel<M> link, M message) {
        coalition.rewrite(
            link,
            message,
            claim -> world.faulty().contains(claim.source()) ? claim : coalition.forged(claim));
      }
    };
  }
}
