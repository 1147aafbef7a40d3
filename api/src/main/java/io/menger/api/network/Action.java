package io.menger.api.network;

import io.menger.api.NodeId;

/**
 * Something that can happen next: a channel delivers one message, or a node takes a turn. Each
 * channel and each node has one such object for a whole run.
 */
public interface Action {
  /** Returns whether it is a turn rather than a delivery. */
  boolean isTurn();

  /** Returns the sender of a delivery, or the node whose turn it is. */
  NodeId from();

  /** Returns the node that takes the step. */
  NodeId to();

  /** Returns whether {@link #from()} is faulty. */
  boolean isFromFaulty();

  /** Returns a small number, from 0, that no other action of this run has. */
  int index();
}
