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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An adversary that makes a {@link FaultyNodePlan} for each faulty node. */
abstract class PlanningAdversary implements Adversary {
  private final String name;
  private final String description;
  private final Needs needs;
  private final List<Setting<?>> settings;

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
    this.name = name;
    this.description = description;
    this.needs = needs;
    this.settings = List.of(settings);
  }

  abstract <M> FaultyNodePlan<M> planFor(Coalition<M> coalition, Context<M> node);

  /** Returns whether the attack stops by itself, so that it need never be silenced. */
  boolean isFinite(Settings settings) {
    return false;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Setting<?>> settings() {
    return settings;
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
