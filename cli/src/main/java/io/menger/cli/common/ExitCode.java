package io.menger.cli.common;

import io.menger.core.simulation.Verdict;

/** The exit codes that scripts depend on. */
public final class ExitCode {
  /** Done, and every property holds. */
  public static final int HOLDS = 0;

  /** A property is violated. */
  public static final int VIOLATED = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** A budget ran out. */
  public static final int UNDECIDED = 3;

  /** A bug in Menger itself. */
  public static final int INTERNAL_ERROR = 70;

  private ExitCode() {}

  /** Returns the code for a verdict. */
  public static int of(Verdict.Status status) {
    return switch (status) {
      case HOLDS -> HOLDS;
      case VIOLATED -> VIOLATED;
      case UNDECIDED -> UNDECIDED;
    };
  }
}
