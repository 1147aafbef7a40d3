package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Makes some nodes and links very slow, so that they fall behind what the others retain. */
public final class StarvingScheduler extends DescribedPlugin implements Scheduler {
  private static final Setting<Integer> STRETCH =
      Setting.integer("stretch", 4000, 1, 100_000_000, "the most steps for which it starves some");

  /** One node in so many is starved, or else one channel in so many. */
  private static final List<Integer> SHARES = List.of(2, 4, 8);

  public StarvingScheduler() {
    super(
        "starve",
        "At random, but some nodes or links get no step for a long stretch, and then others.",
        STRETCH);
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new Starving(random, settings.get(STRETCH));
  }

  private static final class Starving implements Agenda {
    private final SeededRandom random;
    private final int longestStretch;
    private final RandomAgenda served;
    private final Queue<Action> starved = new ArrayDeque<>();

    /** What was starved goes first when its stretch ends, which makes it fair. */
    private final Queue<Action> owed = new ArrayDeque<>();

    private final Map<Object, Boolean> victims = new HashMap<>();
    private boolean byNode;
    private int share;
    private int stepsLeft;

    Starving(SeededRandom random, int longestStretch) {
      this.random = random;
      this.longestStretch = longestStretch;
      this.served = new RandomAgenda(random);
    }

    @Override
    public void add(Action action) {
      served.add(action);
    }

    @Override
    public Action next() {
      while (owed.isEmpty()) {
        if (stepsLeft == 0 || served.isEmpty()) {
          beginStretch();
          continue;
        }
        Action action = served.next();
        if (!isStarved(action)) {
          stepsLeft--;
          return action;
        }
        starved.add(action);
      }
      return owed.remove();
    }

    private void beginStretch() {
      owed.addAll(starved);
      starved.clear();
      victims.clear();
      byNode = random.nextBoolean();
      share = random.pick(SHARES);
      stepsLeft = 1 + random.nextInt(longestStretch);
    }

    private boolean isStarved(Action action) {
      return (byNode || !action.isTurn())
          && victims.computeIfAbsent(
              byNode ? action.to() : action.index(), any -> random.nextInt(share) == 0);
    }
  }
}
