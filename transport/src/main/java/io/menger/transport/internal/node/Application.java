package io.menger.transport.internal.node;

import io.menger.api.Topology;
import io.menger.api.output.Output;
import java.util.function.Consumer;

/** Takes a node's events, one at a time, on the listener's thread. A call may block or throw. */
public interface Application {
  /** The topology has changed. */
  record NewTopology(Topology topology) implements Output {}

  /** The node has stopped. It comes after all else. */
  record Failure(Throwable cause) implements Output {}

  /**
   * Takes an event. If it is a delivery whose bytes cannot be read, {@code unreadable} hears why.
   */
  void take(Output event, Consumer<Exception> unreadable);
}
