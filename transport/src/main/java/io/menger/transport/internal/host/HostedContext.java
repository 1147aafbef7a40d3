package io.menger.transport.internal.host;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Signed;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.ideal.IdealCrypto;
import io.menger.core.scenario.Setup;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a hosted process sees. The channels are a live view of the host's. */
final class HostedContext<M> implements Context<M> {
  private final NodeId id;
  private final ProcessProfile profile;
  private final List<Channel<M>> channels;
  private final HostObserver observer;
  private final ObjIntConsumer<Runnable> timers;
  private final Consumer<Runnable> reminders;
  private final @Nullable IdealCrypto crypto;
  private IdSet roster;
  private IdSet configured = IdSet.of();
  private IdSet pending = IdSet.of();

  HostedContext(
      NodeId id,
      ProcessProfile profile,
      List<Channel<M>> channels,
      HostObserver observer,
      ObjIntConsumer<Runnable> timers,
      Consumer<Runnable> reminders) {
    this.reminders = reminders;
    this.timers = timers;
    this.crypto = profile.experiment() == null ? null : profile.experiment().newCrypto();
    this.id = id;
    this.profile = profile;
    this.channels = channels;
    this.observer = observer;
    this.roster = profile.roster();
  }

  void configure(IdSet neighbors) {
    configured = neighbors;
    channelsChanged();
  }

  void roster(IdSet members) {
    roster = members;
  }

  void channelsChanged() {
    pending = configured.minus(neighbors());
  }

  @Override
  public NodeId id() {
    return id;
  }

  @Override
  public int k() {
    return profile.k();
  }

  @Override
  public List<Channel<M>> channels() {
    return channels;
  }

  @Override
  public Settings settings() {
    return profile.settings();
  }

  @Override
  public SeededRandom random() {
    return profile.random();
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
  public IdSet roster() {
    return roster;
  }

  @Override
  public int pendingLinks() {
    return pending.size();
  }

  @Override
  public IdSet pendingNeighbors() {
    return pending;
  }

  @Override
  public void after(int ticks, Runnable action) {
    timers.accept(action, ticks);
  }

  @Override
  public void remind(Runnable action) {
    reminders.accept(action);
  }

  @Override
  public String input() {
    Setup<?> experiment = profile.experiment();
    return experiment == null ? Context.super.input() : experiment.input(id);
  }

  @Override
  public <T> Signed<T> sign(T value) {
    return crypto == null ? Context.super.sign(value) : crypto.sign(id, value);
  }

  @Override
  public boolean verify(Signed<?> signed) {
    return crypto == null ? Context.super.verify(signed) : crypto.verify(signed);
  }

  @Override
  public SeededRandom coin(String name) {
    return crypto == null ? Context.super.coin(name) : crypto.coin(id, name);
  }
}
