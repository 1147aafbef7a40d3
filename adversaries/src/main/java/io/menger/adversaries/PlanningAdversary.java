package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.api.internal.DescribedPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An adversary that makes a {@link FaultyNodePlan} for each faulty node. */
abstract class PlanningAdversary extends DescribedPlugin implements Adversary {
  private final Needs needs;

  /**
   * Whether an adversary works on any protocol, only on one whose claims it can forge, or only on
   * one with bodies.
   */
  enum Needs {
    NOTHING,
    CLAIMS,
    BODIES
  }

  PlanningAdversary(String name, Needs needs, String description, Setting<?>... settings) {
    super(name, description, settings);
    this.needs = needs;
  }

  abstract <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node);

  /** Returns whether the attack stops by itself, so that it need never be silenced. */
  boolean isFinite(Settings settings) {
    return false;
  }

  @Override
  public Optional<String> objection(Protocol<?> protocol) {
    if (needs == Needs.BODIES && !BodyTactic.appliesTo(protocol)) {
      return Optional.of("only bulk and bracha-bulk send bodies, on links whose ends are named.");
    }
    return needs == Needs.CLAIMS && protocol.claims().isEmpty()
        ? Optional.of("it cannot forge that protocol's messages. Implement Protocol.claims().")
        : Optional.empty();
  }

  @Override
  public final <M> Attack<M> plan(World<M> world) {
    Coalition<M> coalition = new Coalition<>(world);
    List<Tactic<M>> tactics = new ArrayList<>();
    return new Attack<>() {
      @Override
      public Process<M> takeOver(Context<M> node) {
        coalition.enlist(node);
        FaultyNodePlan<M> plan = planFor(coalition, node);
        tactics.addAll(plan.tactics());
        world.describe(node.id(), plan.describe(node.id()));
        return new FaultyProcess<>(coalition, node, plan);
      }

      @Override
      public int graceSteps() {
        return isFinite(world.settings()) ? Integer.MAX_VALUE : Attack.super.graceSteps();
      }

      @Override
      public long alteredMessages() {
        return coalition.altered();
      }

      @Override
      public void overhear(NodeId from, NodeId to, M message) {
        for (int i = 0; i < tactics.size(); i++) {
          tactics.get(i).overhear(message);
        }
      }
    };
  }
}
