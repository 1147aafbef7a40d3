package io.menger.core.internal.trace;

import io.menger.api.BadInputException;

/** A repeat of a run differs from its recording. Users get it as a {@code DivergenceException}. */
public final class ReplayMismatch extends BadInputException {
  private final int step;
  private final String difference;

  ReplayMismatch(int step, String difference) {
    super("at step " + step + ": " + difference);
    this.step = step;
    this.difference = difference;
  }

  /** Returns the first step that differs; 0 is the start. */
  public int step() {
    return step;
  }

  /** Returns what differs there. */
  public String difference() {
    return difference;
  }
}
