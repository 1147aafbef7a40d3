package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.attack.Claim;
import io.menger.api.internal.Text;
import java.util.List;

/** Faulty nodes that get the truth out first, with a visited set that makes it worthless. */
public final class Pad extends PlanningAdversary {
  /** On a large graph, padding with every id would only get the copy dropped for its size. */
  private static final int MAX_PADDING = 64;

  /** Creates the plugin. */
  public Pad() {
    super("pad", Needs.CLAIMS, "Sends true values first, with stuffed visited sets.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition, node, MAX_PADDING));
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node, int size) {
    List<NodeId> everyone = node.random().shuffled(coalition.world().topology().nodes());
    List<NodeId> padding = everyone.subList(0, Math.min(size, everyone.size()));
    return new Tactic<>("pads visited sets with " + Text.count(padding.size(), "id")) {
      @Override
      public void open(Channel<M> link) {
        coalition.truths().forEach(truth -> coalition.tell(link, padded(truth, link)));
      }

      @Override
      public void send(Channel<M> link, M message) {
        coalition.rewrite(
            link, message, claim -> claim.source().equals(node.id()) ? claim : padded(claim, link));
      }

      /**
       * An ordered path that names either end of the link, or its sink, would be refused at once.
       */
      private Claim padded(Claim claim, Channel<M> link) {
        if (coalition.world().protocol().goal() != Protocol.Goal.ROUTING) {
          return claim.withRelays(padding);
        }
        List<NodeId> obvious = List.of(node.id(), link.peer(), claim.source());
        return claim.withRelays(padding.stream().filter(id -> !obvious.contains(id)).toList());
      }
    };
  }
}
