package io.menger.core.internal.timing;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Context;
import io.menger.api.Timing;
import java.util.ArrayList;
import java.util.List;

/**
 * One node's timers. Each counts down, so the checker sees two states as equal whenever the same
 * timers are equally far off.
 */
public class NodeTimers {
  private final List<Timer> waiting = new ArrayList<>();
  private final Timing timing;

  private record Timer(int ticksLeft, Runnable action) {}

  /** Creates them for a protocol with this timing. */
  public NodeTimers(Timing timing) {
    this.timing = timing;
  }

  /** Throws a {@link BadInputException} unless a protocol with this timing may set this timer. */
  public static void check(Timing timing, int ticks) {
    if (!timing.hasTimers()) {
      throw new BadInputException(
          "an asynchronous protocol has no timers: declare another model in Protocol.timing()");
    }
    if (ticks < 1) {
      // The usual cause is a liar's number that overflowed. That is a bug, and not bad input.
      throw new IllegalArgumentException("a timer must run for at least 1 tick, not " + ticks);
    }
  }

  /** Does what {@link Context#after} does. */
  public void set(int ticks, Runnable action) {
    check(timing, ticks);
    waiting.add(new Timer(ticks, requireNonNull(action)));
  }

  /** Returns whether none is running. */
  public boolean isEmpty() {
    return waiting.isEmpty();
  }

  /** Lets a tick pass, and returns the actions that are now due, in the order they were set. */
  public List<Runnable> tick() {
    waiting.replaceAll(timer -> new Timer(timer.ticksLeft() - 1, timer.action()));
    List<Runnable> due =
        waiting.stream().filter(timer -> timer.ticksLeft() == 0).map(Timer::action).toList();
    waiting.removeIf(timer -> timer.ticksLeft() == 0);
    return due;
  }
}
