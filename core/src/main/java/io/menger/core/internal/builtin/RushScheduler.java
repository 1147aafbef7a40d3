package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;
import java.util.ArrayDeque;
import java.util.Queue;

/** Lets lies arrive before the truth. */
public final class RushScheduler extends DescribedPlugin implements Scheduler {
  /** Liars that keep each other talking yield one step after this many, which makes it fair. */
  private static final int LONGEST_RUSH = 4096;

  public RushScheduler() {
    super("rush", "Faulty nodes' messages first; everything else at random.");
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new Rush(new RandomAgenda(random));
  }

  private static final class Rush implements Agenda {
    private final Queue<Action> lies = new ArrayDeque<>();
    private final RandomAgenda rest;
    private int streak;

    Rush(RandomAgenda rest) {
      this.rest = rest;
    }

    @Override
    public void add(Action action) {
      if (action.isFromFaulty() && !action.isTurn()) {
        lies.add(action);
      } else {
        rest.add(action);
      }
    }

    @Override
    public Action next() {
      if (rest.isEmpty() || (!lies.isEmpty() && streak++ < LONGEST_RUSH)) {
        return lies.remove();
      }
      streak = 0;
      return rest.next();
    }
  }
}
