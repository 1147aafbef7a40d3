package io.menger.core.internal.timing;

import static java.util.Objects.requireNonNull;

import io.menger.api.Context;
import io.menger.api.Process;
import java.util.ArrayList;
import java.util.List;

/**
 * One simulated node's {@linkplain Context#remind reminders}. Its turns stand in for time, so the
 * scheduler decides when they come.
 */
public class NodeReminders {
  private final List<Runnable> waiting = new ArrayList<>();

  /** Creates an empty set. */
  public NodeReminders() {}

  /** Adds one for the next turn. */
  public void add(Runnable action) {
    waiting.add(requireNonNull(action));
  }

  /**
   * Gives a process its turn after those that are due, and returns whether another turn must
   * follow.
   */
  public boolean takeTurn(Process<?> process) {
    if (!waiting.isEmpty()) {
      List<Runnable> due = List.copyOf(waiting);
      waiting.clear();
      due.forEach(Runnable::run);
    }
    return process.flush() || !waiting.isEmpty();
  }

  /** Forgets them, as a crash does. */
  public void clear() {
    waiting.clear();
  }
}
