package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * Faulty nodes that alter the well-formed messages of any protocol, differently for each receiver,
 * after ByzzFuzz (Winter and others, OOPSLA 2023). Each run draws its own mix, since a bug that one
 * kind of lie shows is often hidden by another.
 */
public final class Mutate extends PlanningAdversary {
  /** Creates the plugin. */
  public Mutate() {
    super(
        "mutate",
        Needs.NOTHING,
        "Alters any protocol's messages, slightly or wildly, and differently for each receiver.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    SeededRandom random = new SeededRandom(coalition.world().random().nextLong(), node.id().name());
    boolean twoFaced = random.nextBoolean();
    List<Tactic<M>> tactics = new ArrayList<>(List.of(new Mutation<>(coalition, node, random)));
    if (random.nextInt(4) == 0) {
      tactics.add(new Mirror<>(coalition, node));
    }
    return new FaultyNodePlan<>(
        twoFaced ? faces(node, random) : HonestCopy.itself(node), tactics, twoFaced);
  }

  /** Runs two honest copies that both hear everything. Each message is sent by one or the other. */
  private static List<HonestCopy> faces(Context<?> node, SeededRandom random) {
    Occasions first = Occasions.draw(random);
    Occasions second = first.twin();
    return List.of(
        new HonestCopy(
            node.id(), any -> true, (to, message) -> first.dice(to, message).nextBoolean()),
        new HonestCopy(
            node.id(), any -> true, (to, message) -> !second.dice(to, message).nextBoolean()));
  }
}
