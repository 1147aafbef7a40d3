package io.menger.adversaries;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.attack.World;

/**
 * What one liar knows when it aims at a limit.
 *
 * @param dice gives all liars the same draws, so that they choose the same variant
 * @param ownDice gives this liar draws of its own
 */
record Aim(
    NodeId liar,
    int k,
    SeededRandom dice,
    SeededRandom ownDice,
    Effort effort,
    Dialect dialect,
    Limits limits,
    Victims victims,
    Progress progress,
    JunkValues junk) {
  static Aim of(Coalition<?> coalition, Context<?> node) {
    World<?> world = coalition.world();
    SeededRandom dice = coalition.commonDice();
    Dialect dialect = Dialect.of(world.protocol());
    Limits limits = new Limits(world.protocol(), world.settings());
    return new Aim(
        node.id(),
        world.k(),
        dice,
        node.random(),
        Effort.draw(world, dice),
        dialect,
        limits,
        new Victims(world.topology(), world.faulty(), node.id()),
        new Progress(world, dialect, limits, dice.nextInt(Integer.MAX_VALUE)),
        new JunkValues(dialect.kind()));
  }

  /** Returns the most ids that a relay's test of usefulness may choose to meet the other copies. */
  int usefulWidth() {
    return 2 * Math.max(1, k);
  }

  /** Draws the neighbours whose junk can block the busy source: see {@link Victims#pincers}. */
  IdSet pincers() {
    return victims.pincers(progress.busySource(), ownDice);
  }
}
