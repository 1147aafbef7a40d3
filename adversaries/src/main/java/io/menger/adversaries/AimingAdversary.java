package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import java.util.List;
import java.util.Optional;

/** An adversary that draws a {@link Barrage} against one of the protocol's limits. */
abstract class AimingAdversary extends PlanningAdversary {
  /** Silence is the worst case for delivery, so the liars relay in only one of this many runs. */
  private static final int RUNS_PER_HONEST_RELAY = 8;

  private final String limit;

  /** Creates an adversary for the protocols that have the setting with this key. */
  AimingAdversary(String name, String limit, String description) {
    super(name, Needs.CLAIMS, description, Effort.SETTING);
    this.limit = limit;
  }

  /** Draws what one liar sends. */
  abstract Barrage draw(Aim aim);

  @Override
  public Optional<String> objection(Protocol<?> protocol) {
    return Limits.has(protocol, limit)
        ? super.objection(protocol)
        : Optional.of("it aims at the limit " + limit + ", which that protocol does not have.");
  }

  @Override
  final boolean isFinite(Settings settings) {
    return true;
  }

  @Override
  final <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node) {
    Aim aim = Aim.of(coalition, node);
    boolean relays = aim.dice().nextInt(RUNS_PER_HONEST_RELAY) == 0;
    Tactic<M> tactic = new BarrageTactic<>(coalition, aim, draw(aim), relays);
    // With unnamed ports, lies are ignored until a puppet has told the neighbour the liar's name.
    boolean needsPuppet = relays || !aim.dialect().isNative();
    return new FaultyNodePlan<>(
        needsPuppet ? HonestCopy.itself(node) : List.of(), List.of(tactic), false);
  }
}
