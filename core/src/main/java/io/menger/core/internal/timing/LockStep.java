package io.menger.core.internal.timing;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.NestedContext;
import io.menger.api.Process;
import io.menger.api.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Runs a process in rounds, which every timing model allows. What it sends is held until a round
 * begins. Its runtime, once all is quiet, has every node {@link #beginRound} and then {@link
 * #release}; two calls, so that nothing of the new round reaches a node that is still in the old.
 *
 * @param <M> the protocol's messages
 */
public class LockStep<M> extends ForwardingProcess<M> {
  private final NodeTimers timers;
  private final NestedContext<M, M> inner;
  private final Process<M> process;
  private final List<Held<M>> held = new ArrayList<>();
  private final boolean takesOneTurn;
  private int sealed;
  private boolean begun;

  private record Held<M>(Channel<M> link, M message) {}

  /**
   * Creates the process inside.
   *
   * @param liar whether its requests for turns are ignored, since they might hold up every round
   */
  public LockStep(
      Context<M> context, Timing timing, Function<Context<M>, Process<M>> factory, boolean liar) {
    this.timers = new NodeTimers(timing);
    this.takesOneTurn = liar;
    this.inner =
        new NestedContext<>(context, (link, message) -> held.add(new Held<>(link, message))) {
          @Override
          public void after(int ticks, Runnable action) {
            timers.set(ticks, action);
          }
        };
    context.channels().forEach(inner::open);
    this.process = factory.apply(inner);
  }

  /** Returns whether a timer or a message waits for another round. */
  public boolean waitsForRound() {
    return !timers.isEmpty() || !held.isEmpty();
  }

  /** Fires the timers that are due, unless it is the first round, and returns whether any were. */
  public boolean beginRound() {
    List<Runnable> due = begun ? timers.tick() : List.of();
    begun = true;
    due.forEach(Runnable::run);
    sealed = held.size();
    return !due.isEmpty();
  }

  /** Sends what belongs to this round. */
  public void release() {
    List<Held<M>> due = held.subList(0, sealed);
    due.forEach(one -> one.link().send(one.message()));
    due.clear();
    sealed = 0;
  }

  @Override
  protected Process<?> inner() {
    return process;
  }

  @Override
  protected void receive(Channel<M> from, M message, boolean broadcast) {
    pass(process, requireNonNull(inner.inner(from)), message, broadcast);
  }

  @Override
  public boolean flush() {
    return process.flush() && !takesOneTurn;
  }

  @Override
  public void linkUp(Channel<M> channel) {
    process.linkUp(inner.open(channel));
  }

  @Override
  public void linkDown(Channel<M> channel) {
    inner.close(channel).ifPresent(process::linkDown);
  }
}
