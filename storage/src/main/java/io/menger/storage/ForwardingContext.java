package io.menger.storage;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Signed;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.List;
import java.util.function.Supplier;

/** A context that passes everything on, with the same channels. */
class ForwardingContext<M> implements Context<M> {
  private final Context<M> outer;

  ForwardingContext(Context<M> outer) {
    this.outer = outer;
  }

  @Override
  public NodeId id() {
    return outer.id();
  }

  @Override
  public int k() {
    return outer.k();
  }

  @Override
  public List<Channel<M>> channels() {
    return outer.channels();
  }

  @Override
  public Settings settings() {
    return outer.settings();
  }

  @Override
  public SeededRandom random() {
    return outer.random();
  }

  @Override
  public void output(Output output) {
    outer.output(output);
  }

  @Override
  public void publish(Supplier<View> view) {
    outer.publish(view);
  }

  @Override
  public IdSet roster() {
    return outer.roster();
  }

  @Override
  public int pendingLinks() {
    return outer.pendingLinks();
  }

  @Override
  public IdSet pendingNeighbors() {
    return outer.pendingNeighbors();
  }

  @Override
  public boolean knowsTrueNames() {
    return outer.knowsTrueNames();
  }

  @Override
  public String input() {
    return outer.input();
  }

  @Override
  public void after(int ticks, Runnable action) {
    outer.after(ticks, action);
  }

  @Override
  public void remind(Runnable action) {
    outer.remind(action);
  }

  @Override
  public <T> Signed<T> sign(T value) {
    return outer.sign(value);
  }

  @Override
  public boolean verify(Signed<?> signed) {
    return outer.verify(signed);
  }

  @Override
  public SeededRandom coin(String name) {
    return outer.coin(name);
  }
}
