package io.menger.api;

import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.function.Supplier;

/**
 * A context for a process that runs inside another: a layer of a stack, or an adversary's puppet.
 * It passes everything to the outer context; a subclass supplies the channels and overrides what
 * else it wants to see or change.
 *
 * @param <M> the inner process's messages
 */
public abstract class ForwardingContext<M> implements Context<M> {
  private final Context<?> outer;

  /** Creates a context inside this one. */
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
  public Restart restart() {
    return outer.restart();
  }
}
