package io.menger.core.timing;

import io.menger.api.Context;
import io.menger.core.internal.timing.NodeReminders;

/**
 * One simulated node's reminders.
 *
 * @deprecated It is a part of Menger's own runtimes. A process calls {@link Context#remind}.
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("exports") // Callers reach the inherited methods through this class.
public final class Reminders extends NodeReminders {
  /** Creates an empty set. */
  public Reminders() {}
}
