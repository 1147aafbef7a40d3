package io.menger.transport.internal.host;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.function.Supplier;

/**
 * Hears what becomes of a hosted process. It is called on the host's thread, and must not block.
 */
public interface HostObserver {

  /** The process or its codec threw, and takes no more steps. */
  void failed(Throwable failure);

  /** See {@link Context#output}. */
  default void output(Output output) {}

  /** See {@link Context#publish}. */
  default void publish(Supplier<View> view) {}

  /** A neighbour is connected. */
  default void linkUp(NodeId neighbor) {}

  /** A neighbour is no longer connected. The reason may hold hostile text. */
  default void linkDown(NodeId neighbor, String reason) {}

  /** An attempt to connect failed. Both texts may come from an attacker. */
  default void refused(String who, String reason) {}

  /** A neighbour's hello shows a mistake in the setup. The text may come from an attacker. */
  default void mistake(Mistake mistake) {}
}
