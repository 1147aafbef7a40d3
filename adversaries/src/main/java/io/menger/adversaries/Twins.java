package io.menger.adversaries;

import io.menger.api.Context;
import java.util.List;

/** Faulty nodes that each run two honest copies under one name, with different inputs. */
public final class Twins extends PlanningAdversary {
  /** Creates the plugin. */
  public Twins() {
    super("twins", Needs.NOTHING, "Runs two honest copies, each with half the links.");
  }

  @Override
  <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return new FaultyNodePlan<>(honestCopies(node), List.of(), true);
  }

  static List<HonestCopy> honestCopies(Context<?> node) {
    return HonestCopy.sharing(node, List.of(node.id(), node.id()));
  }
}
