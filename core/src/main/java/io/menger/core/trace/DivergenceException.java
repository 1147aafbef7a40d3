package io.menger.core.trace;

import io.menger.api.BadInputException;

/** The code no longer does what a trace recorded. */
public final class DivergenceException extends BadInputException {
  private final int step;
  private final String difference;

  /** Creates the exception for a step and what differs there. */
  public DivergenceException(int step, String difference) {
    super("the code no longer behaves as recorded, at step " + step + ": " + difference);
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
