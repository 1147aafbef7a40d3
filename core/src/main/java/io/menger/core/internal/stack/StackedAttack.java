package io.menger.core.internal.stack;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * One adversary that attacks both layers of a stack. Its honest copies of the base carry the lies
 * that it tells in the upper protocol.
 */
record StackedAttack<B>(Attack<?> above, Attack<B> below) implements Attack<B> {
  static <M, B> Attack<B> plan(Adversary adversary, World<B> world, StackedProtocol<M, B> stack) {
    Map<NodeId, String> saidBelow = new HashMap<>();
    BiConsumer<NodeId, String> ofAbove =
        (node, words) -> {
          String below = saidBelow.get(node);
          world.describe(node, below == null ? words : words + ". In its base: " + below);
        };
    Attack<M> above =
        Stacking.attack(
            adversary,
            KnownWorld.layerOf(
                world, stack.upper(), Stacking.completed(world.topology()), ofAbove));
    Protocol<B> carrying = stack.carrying(above, world.faulty());
    BiConsumer<NodeId, String> ofBelow =
        (node, words) -> {
          saidBelow.put(node, words);
          world.describe(node, words);
        };
    return new StackedAttack<>(
        above,
        adversary.objection(stack).isPresent()
            ? carrying::newProcess
            : adversary.plan(KnownWorld.layerOf(world, carrying, world.topology(), ofBelow)));
  }

  @Override
  public Process<B> takeOver(Context<B> node) {
    return below.takeOver(node);
  }

  @Override
  public void overhear(NodeId from, NodeId to, B message) {
    below.overhear(from, to, message);
  }

  @Override
  public int graceSteps() {
    return Math.max(above.graceSteps(), below.graceSteps());
  }

  @Override
  public long alteredMessages() {
    return above.alteredMessages();
  }
}
