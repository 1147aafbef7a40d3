package io.menger.core.timing;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Timing;
import io.menger.core.internal.timing.LockStep;
import java.util.function.Function;

/**
 * Runs a process in rounds.
 *
 * @deprecated It is a part of Menger's own runtimes. A protocol asks for rounds in {@link
 *     Protocol#timing()}.
 */
@Deprecated(since = "1.2.0")
@SuppressWarnings("exports") // Callers reach the inherited methods through this class.
public final class LockStepProcess<M> extends LockStep<M> {
  /** Creates the process inside. A liar gets no turn that it asks for. */
  public LockStepProcess(
      Context<M> context, Timing timing, Function<Context<M>, Process<M>> factory, boolean liar) {
    super(context, timing, factory, liar);
  }
}
