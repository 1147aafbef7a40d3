package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import java.util.function.Predicate;

/** Faulty nodes that tell half their neighbours one thing and half another. */
public final class Equivocate extends PlanningAdversary {
  /** Creates the plugin. */
  public Equivocate() {
    super(
        "equivocate",
        Needs.CLAIMS,
        "Tells half its neighbours one value for a liar's claim, and half another.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return FaultyNodePlan.of(node, tactic(coalition, node)).broadcasting();
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition, Context<M> node) {
    Predicate<NodeId> deceived = Twins.honestCopies(node).get(1).talksTo();
    return tactic(coalition, "tells " + node.neighbors().filter(deceived), deceived);
  }

  static <M> Tactic<M> tactic(Coalition<M> coalition, String tells, Predicate<NodeId> deceived) {
    return new Tactic<>(tells + " another story than the rest") {
      @Override
      public void send(Channel<M> link, M message) {
        coalition.rewrite(
            link,
            message,
            claim ->
                deceived.test(link.peer()) && coalition.world().faulty().contains(claim.source())
                    ? coalition.forged(claim)
                    : claim);
      }
    };
  }
}
