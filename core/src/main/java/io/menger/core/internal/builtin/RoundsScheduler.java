package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;

/** Lock-step: each round delivers all that the last one sent, and then gives each node its turn. */
public final class RoundsScheduler implements Scheduler {
  @Override
  public String name() {
    return "rounds";
  }

  @Override
  public String description() {
    return "Lock-step rounds: deliver everything, then give every node a turn.";
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new Rounds();
  }

  private static final class Rounds implements Agenda {
    private final Actions actions = new Actions();
    private final IntQueue deliveries = new IntQueue();
    private final IntQueue turns = new IntQueue();
    private int deliveriesLeft;
    private int turnsLeft;
    private boolean delivering = true;

    @Override
    public void add(Action action) {
      (action.isTurn() ? turns : deliveries).add(actions.indexOf(action));
    }

    @Override
    public Action next() {
      while (deliveriesLeft == 0 && turnsLeft == 0) {
        delivering = !delivering;
        deliveriesLeft = delivering ? deliveries.size() : 0;
        turnsLeft = delivering ? 0 : turns.size();
      }
      if (delivering) {
        deliveriesLeft--;
        return actions.get(deliveries.remove());
      }
      turnsLeft--;
      return actions.get(turns.remove());
    }
  }
}
