package io.menger.api;

import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.Storage;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * A context that passes every call on to another, so that a layer overrides only what it changes. A
 * subclass says which {@link #channels} there are. {@link NestedContext} is the usual one.
 *
 * @param <M> the messages of the process that is given this context
 */
public abstract class ForwardingContext<M> implements Context<M> {
  private final Context<?> outer;

  /** Creates a context that forwards to this one. */
  protected ForwardingContext(Context<?> outer) {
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
  public Storage storage() {
    return outer.storage();
  }

  @Override
  public OptionalLong storedBroadcasts() {
    return outer.storedBroadcasts();
  }

  @Override
  public Restart restart() {
    return outer.restart();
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
