package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.attack.Claim;
import io.menger.api.attack.World;
import java.util.ArrayList;
import java.util.List;

/** An endless sequence of claims, each with a value never used before. */
final class JunkClaims {
  static final Setting<Integer> NUMBERS =
      Setting.integer(
          "flood-numbers",
          3,
          1,
          Integer.MAX_VALUE,
          "how high its rising versions and sequence numbers go");
  static final Setting<Integer> SET_SIZE =
      Setting.integer(
          "flood-set", 2, 1, 200, "the size of the relay sets that it crafts to be useful");

  /** Turns are short, so a new number every few claims is as fast as any can spread. */
  private static final int CLAIMS_PER_NUMBER = 16;

  private final Coalition<?> coalition;
  private final NodeId liar;
  private final SeededRandom random;
  private final IdSet nodes;
  private final List<NodeId> targets = new ArrayList<>();
  private final List<NodeId> ground = new ArrayList<>();
  private final int numbers;
  private final int setSize;
  private long count;
  private long ownBroadcasts;

  JunkClaims(Coalition<?> coalition, Context<?> node) {
    World<?> world = coalition.world();
    this.coalition = coalition;
    this.liar = node.id();
    this.random = node.random();
    this.nodes = world.topology().nodes();
    this.numbers = world.settings().get(NUMBERS);
    this.setSize = world.settings().get(SET_SIZE);
    // Slots that stay open longest: the sources', one that a fellow liar leaves open, and a fake
    // one.
    world.inputs().keySet().stream().limit(2).forEach(targets::add);
    targets.addAll(world.faulty().without(liar));
    targets.add(random.pick(nodes.size() > 1 ? nodes.without(liar) : nodes));
    targets.add(coalition.fakeId("junk"));
    // Every subset of one size is useful if the 2k ids left over meet all the others.
    random.shuffled(nodes.minus(world.faulty())).stream().limit(setSize).forEach(ground::add);
    while (ground.size() < setSize + 2 * world.k()) {
      ground.add(coalition.fakeId("relay" + ground.size()));
    }
  }

  /**
   * Numbers the liar's own claims. Broadcasts are valid and in order. Version 1 of its
   * neighbourhood is never sent, so that the other liars can fill that slot with junk.
   */
  private long ownNumber(long rising) {
    return coalition.needsInput() ? Math.min(numbers, ++ownBroadcasts) : rising + 1;
  }

  Claim next() {
    count++;
    NodeId fresh = coalition.fakeId("junk-" + liar.hashCode() + "-" + count);
    Claim.Value value = coalition.value(IdSet.of(fresh, random.pick(nodes)), "junk " + fresh);
    long rising = Math.min(numbers, 1 + count / CLAIMS_PER_NUMBER);
    List<NodeId> crafted = random.shuffled(ground).subList(0, setSize);
    return switch (random.nextInt(8)) {
      case 0 -> new Claim(coalition.fakeId(fresh + "s"), 1, value, List.of());
      case 1 -> new Claim(random.pick(targets), rising, value, List.of(fresh, random.pick(nodes)));
      case 2 ->
          new Claim(
              random.pick(targets),
              Long.MAX_VALUE - count,
              value,
              List.of(fresh, random.pick(nodes), random.pick(nodes)));
      case 3 -> new Claim(liar, ownNumber(rising), value, List.of());
      case 4 -> new Claim(random.pick(targets), rising, value, crafted);
      default -> new Claim(random.pick(targets), 1, value, crafted);
    };
  }
}
