package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Virtual time on a timing wheel. Actions that fall on one tick go in the order they came. */
public final class LatencyScheduler extends DescribedPlugin implements Scheduler {
  private static final Setting<Integer> MAX_LATENCY =
      Setting.integer("max-latency", 20, 1, 10_000, "the slowest channel's latency, in ticks");
  private static final Setting<Integer> JITTER =
      Setting.integer("jitter", 4, 0, 10_000, "the most ticks added to one message's latency");
  private static final int TURN_TICKS = 2;

  public LatencyScheduler() {
    super(
        "latency",
        "Virtual time: each channel has its own latency, plus jitter.",
        MAX_LATENCY,
        JITTER);
  }

  @Override
  public Agenda newAgenda(SeededRandom random, Settings settings) {
    return new Wheel(random, settings.get(MAX_LATENCY), settings.get(JITTER));
  }

  private static final class Wheel implements Agenda {
    private final SeededRandom random;
    private final int maxLatency;
    private final int jitter;
    private final Actions actions = new Actions();
    private final List<IntQueue> ticks = new ArrayList<>();
    private int[] latencies = new int[0];
    private int now;

    Wheel(SeededRandom random, int maxLatency, int jitter) {
      this.random = random;
      this.maxLatency = maxLatency;
      this.jitter = jitter;
      for (int i = 0; i <= maxLatency + jitter + TURN_TICKS; i++) {
        ticks.add(new IntQueue());
      }
    }

    @Override
    public void add(Action action) {
      int delay = action.isTurn() ? TURN_TICKS : latency(action) + random.nextInt(jitter + 1);
      ticks.get((now + delay) % ticks.size()).add(actions.indexOf(action));
    }

    private int latency(Action delivery) {
      int index = delivery.index();
      if (index >= latencies.length) {
        latencies = Arrays.copyOf(latencies, 2 * index + 1);
      }
      if (latencies[index] == 0) {
        latencies[index] = 1 + random.nextInt(maxLatency);
      }
      return latencies[index];
    }

    @Override
    public Action next() {
      while (ticks.get(now).size() == 0) {
        now = (now + 1) % ticks.size();
      }
      return actions.get(ticks.get(now).remove());
    }
  }
}
