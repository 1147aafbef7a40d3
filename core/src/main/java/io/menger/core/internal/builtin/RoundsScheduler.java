package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;
import java.util.Arrays;

/** Lock-step: each round delivers all that the last one sent, and then gives each node its turn. */
public final class RoundsScheduler extends DescribedPlugin implements Scheduler {
  public RoundsScheduler() {
    super("rounds", "Lock-step rounds: deliver everything, then give every node a turn.");
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new Rounds();
  }

  /** Actions in the order they first came, each with how often. */
  private static final class Batch {
    final IntQueue order = new IntQueue();
    int[] counts = new int[64];

    void add(int index) {
      if (index >= counts.length) {
        counts = Arrays.copyOf(counts, 2 * index);
      }
      if (counts[index]++ == 0) {
        order.add(index);
      }
    }
  }

  /** A channel delivers its whole round in one go, which keeps it and its receiver in the cache. */
  private static final class Rounds implements Agenda {
    private final Actions actions = new Actions();
    private Batch deliveries = new Batch();
    private Batch turns = new Batch();
    private Batch current = new Batch();
    private boolean delivering = true;
    private int index;
    private int repeats;

    @Override
    public void add(Action action) {
      (action.isTurn() ? turns : deliveries).add(actions.indexOf(action));
    }

    @Override
    public Action next() {
      if (repeats == 0) {
        while (current.order.size() == 0) {
          beginPhase();
        }
        index = current.order.remove();
        repeats = current.counts[index];
        current.counts[index] = 0;
      }
      repeats--;
      return actions.get(index);
    }

    private void beginPhase() {
      Batch spent = current;
      delivering = !delivering;
      if (delivering) {
        current = deliveries;
        deliveries = spent;
      } else {
        current = turns;
        turns = spent;
      }
    }
  }
}
