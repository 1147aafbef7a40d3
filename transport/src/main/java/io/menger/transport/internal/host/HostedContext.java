package io.menger.transport.internal.host;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.internal.runtime.RootContext;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** What a hosted process sees. The channels are a live view of the host's. */
final class HostedContext<M> extends RootContext<M> {
  private final List<Channel<M>> channels;
  private final HostObserver observer;
  private final ObjIntConsumer<Runnable> timers;
  private final Consumer<Runnable> reminders;

  HostedContext(
      NodeId id,
      ProcessProfile profile,
      List<Channel<M>> channels,
      HostObserver observer,
      ObjIntConsumer<Runnable> timers,
      Consumer<Runnable> reminders) {
    super(
        id,
        profile.k(),
        profile.settings(),
        profile.random(),
        profile.roster(),
        profile.experiment());
    this.reminders = reminders;
    this.timers = timers;
    this.channels = channels;
    this.observer = observer;
  }

  @Override
  public List<Channel<M>> channels() {
    return channels;
  }

  @Override
  public void output(Output output) {
    observer.output(requireNonNull(output));
  }

  @Override
  public void publish(Supplier<View> view) {
    observer.publish(view);
  }

  @Override
  public void after(int ticks, Runnable action) {
    timers.accept(action, ticks);
  }

  @Override
  public void remind(Runnable action) {
    reminders.accept(action);
  }
}
