package io.menger.protocols.reminder;

import io.menger.api.Context;
import java.util.function.Consumer;

/** Runs an action after a number of {@linkplain Context#remind reminders}, one wait at a time. */
public final class Countdown {
  private final Consumer<Runnable> remind;
  private int left;

  /** Creates an idle countdown that asks this function for each reminder. */
  public Countdown(Consumer<Runnable> remind) {
    this.remind = remind;
  }

  /** Starts a wait and returns true, or returns false if an earlier wait is still running. */
  public boolean start(int reminders, Runnable action) {
    boolean idle = left == 0;
    if (idle) {
      countFrom(reminders, action);
    }
    return idle;
  }

  private void countFrom(int reminders, Runnable action) {
    left = reminders;
    if (reminders > 0) {
      remind.accept(() -> countFrom(reminders - 1, action));
    } else {
      action.run();
    }
  }
}
