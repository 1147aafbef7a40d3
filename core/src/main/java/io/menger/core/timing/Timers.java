package io.menger.core.timing;

import io.menger.api.Context;
import io.menger.api.Timing;
import io.menger.core.internal.timing.NodeTimers;

/**
 * One node's timers.
 *
 * @deprecated It is a part of Menger's own runtimes. A process calls {@link Context#after}.
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("exports") // Callers reach the inherited methods through this class.
public final class Timers extends NodeTimers {
  /** Creates them for a protocol with this timing. */
  public Timers(Timing timing) {
    super(timing);
  }
}
