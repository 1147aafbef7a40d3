package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Last in, first out, which starves early messages and drives claims down the longest paths. */
public final class DeepestScheduler extends DescribedPlugin implements Scheduler {
  /** One step in this many takes the oldest action, which is all that makes it fair. */
  private static final int FAIRNESS_PERIOD = 64;

  public DeepestScheduler() {
    super(
        "deepest",
        "Newest first, so that claims take long paths; every 64th step takes the oldest.");
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new Newest(random);
  }

  private static final class Newest implements Agenda {
    private final SeededRandom random;
    private final Deque<Action> stack = new ArrayDeque<>();
    private final List<Action> fresh = new ArrayList<>();
    private @Nullable Action last;
    private long steps;

    Newest(SeededRandom random) {
      this.random = random;
    }

    @Override
    public void add(Action action) {
      if (action.isTurn() && action.equals(last)) {
        // A repeated turn goes under its own messages, or an endless talker's would only pile up.
        stack.addLast(action);
      } else {
        fresh.add(action);
      }
    }

    @Override
    public Action next() {
      // What one step caused is equally new, so the seed orders it.
      for (int left = fresh.size(); left > 0; left--) {
        Collections.swap(fresh, random.nextInt(left), left - 1);
        stack.addLast(fresh.remove(left - 1));
      }
      last = ++steps % FAIRNESS_PERIOD == 0 ? stack.removeFirst() : stack.removeLast();
      return last;
    }
  }
}
