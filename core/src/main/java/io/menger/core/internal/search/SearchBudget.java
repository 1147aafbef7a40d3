package io.menger.core.internal.search;

import java.util.function.BooleanSupplier;

/** What one search may spend. It counts work and never time, so that results are repeatable. */
final class SearchBudget {
  /** A node's own state takes about this many times the memory of a state of the network. */
  static final int PER_LOCAL_STATE = 8;

  static final int PER_INBOX = 4;

  private static final int CALLS_PER_STATE = 10;

  private final long limit;
  private final BooleanSupplier needless;
  private long states;
  private long calls;

  /** Unwinds a search that must stop. */
  static final class Spent extends RuntimeException {}

  SearchBudget(long limit, BooleanSupplier needless) {
    this.limit = limit;
    this.needless = needless;
  }

  void spend(int count) {
    states += count;
    if (states > limit || needless.getAsBoolean()) {
      throw new Spent();
    }
  }

  /** Counts one call into a process. */
  void call() {
    if (++calls / CALLS_PER_STATE > limit) {
      throw new Spent();
    }
  }
}
