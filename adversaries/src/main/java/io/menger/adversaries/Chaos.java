package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Faulty nodes that each stack a seeded choice of the other adversaries' tactics. */
public final class Chaos extends PlanningAdversary {
  private static final int MAX_TACTICS = 3;
  private static final int MAX_FLOOD_TURNS = 40;
  private static final int MAX_PADDING = 6;
  private static final int MAX_BODY_DELAY = 40;

  /** Creates the plugin. */
  public Chaos() {
    super(
        "chaos",
        Needs.NOTHING,
        "A seeded mix of the other attacks, different on each faulty node.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    SeededRandom random = node.random();
    List<Supplier<Tactic<M>>> menu = new ArrayList<>();
    menu.add(() -> new Crash().tactic(coalition, node));
    menu.add(() -> new Drop().tactic(coalition, node));
    menu.add(() -> new Replay().tactic(coalition, node));
    if (coalition.canLie()) {
      menu.add(() -> new Forge().tactic(coalition, node));
      menu.add(() -> Equivocate.tactic(coalition, node));
      menu.add(() -> Pad.tactic(coalition, node, 1 + random.nextInt(MAX_PADDING)));
      menu.add(() -> new Ghost().tactic(coalition, node));
      menu.add(() -> new FakeNodes().tactic(coalition, node));
      menu.add(() -> Flood.tactic(coalition, node, 1 + random.nextInt(MAX_FLOOD_TURNS)));
      menu.add(() -> new Garble<>(coalition, random));
    } else {
      menu.add(() -> new Mutation<>(coalition, node, new SeededRandom(random.nextLong())));
    }
    if (BodyTactic.appliesTo(coalition.world().protocol())) {
      menu.add(() -> new Withhold().tactic(coalition, node));
      menu.add(() -> new WrongBodies().tactic(coalition, node));
      menu.add(() -> JustInTime.tactic(coalition, node, 1 + random.nextInt(MAX_BODY_DELAY)));
      menu.add(() -> new NoBody().tactic(coalition, node));
      menu.add(() -> FloodBodies.tactic(coalition, node, 1 + random.nextInt(MAX_FLOOD_TURNS)));
      menu.add(() -> FloodRequests.tactic(coalition, node, 1 + random.nextInt(MAX_FLOOD_TURNS)));
    }
    List<Tactic<M>> tactics =
        random.shuffled(menu).stream()
            .limit(1 + random.nextInt(MAX_TACTICS))
            .map(Supplier::get)
            .toList();
    return new FaultyNodePlan<>(
        random.nextInt(5) == 0 ? Twins.honestCopies(node) : HonestCopy.itself(node),
        tactics,
        random.nextBoolean());
  }
}
