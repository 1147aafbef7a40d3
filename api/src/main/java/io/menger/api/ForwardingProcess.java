package io.menger.api;

import io.menger.api.output.Lag;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A process that is a layer around another. It passes every call on, so a layer overrides only what
 * it changes, and keeps working when {@link Process} gains a method. The methods that take a
 * channel are abstract, because only the layer knows which inner channel stands for an outer one.
 *
 * @param <M> the layer's own messages
 */
public abstract class ForwardingProcess<M> implements Process<M> {
  /** Creates a layer. */
  protected ForwardingProcess() {}

  /** Returns the process inside. */
  protected abstract Process<?> inner();

  /** Hands a message to an inner process in the way that it came to this layer. */
  protected static <I> void pass(Process<I> inner, Channel<I> from, I message, boolean broadcast) {
    if (broadcast) {
      inner.receiveBroadcast(from, message);
    } else {
      inner.receive(from, message);
    }
  }

  /**
   * Handles every message, so that none gets around the layer. Use {@link #pass} to hand it on.
   *
   * @param broadcast whether it came through {@link #receiveBroadcast}
   */
  protected abstract void receive(Channel<M> from, M message, boolean broadcast);

  @Override
  public void receive(Channel<M> from, M message) {
    receive(from, message, false);
  }

  @Override
  public void receiveBroadcast(Channel<M> from, M message) {
    receive(from, message, true);
  }

  @Override
  public abstract void linkUp(Channel<M> channel);

  @Override
  public abstract void linkDown(Channel<M> channel);

  @Override
  public void start() {
    inner().start();
  }

  @Override
  public boolean flush() {
    return inner().flush();
  }

  @Override
  public boolean submit(Payload payload) {
    return inner().submit(payload);
  }

  @Override
  public void skip(NodeId source, long upTo) {
    inner().skip(source, upTo);
  }

  @Override
  public void pardon(NodeId node) {
    inner().pardon(node);
  }

  @Override
  public List<Lag> lags() {
    return inner().lags();
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return inner().explain(source);
  }

  @Override
  public Map<String, Long> gauges() {
    return inner().gauges();
  }
}
