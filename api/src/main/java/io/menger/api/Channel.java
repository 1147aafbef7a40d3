package io.menger.api;

import io.menger.api.network.ChannelKind;

/**
 * One direction of one link: the way from this node to one neighbour. It is reliable and FIFO while
 * the link is up, unless the run chose another {@link ChannelKind}. A link that comes up again has
 * new channels.
 *
 * @param <M> the protocol's messages
 */
public interface Channel<M> {
  /** Returns the neighbour. The runtime vouches for this name; no message can change it. */
  NodeId peer();

  /** Sends a message, without blocking. After the link has gone down it does nothing. */
  void send(M message);

  /**
   * Returns whether so much waits to be sent that anything that can wait should. The process gets a
   * turn when that ends. Only a real link is ever congested.
   */
  default boolean isCongested() {
    return false;
  }
}
