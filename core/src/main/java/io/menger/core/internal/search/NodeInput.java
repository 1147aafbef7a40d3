package io.menger.core.internal.search;

import io.menger.api.NodeId;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.shrink.ScriptChoice;
import org.jspecify.annotations.Nullable;

/**
 * What a correct node can be handed: a message from one neighbour, a turn, a tick or a restart.
 * Equal inputs are one object, so tables are indexed by its number.
 */
final class NodeInput<M> {
  final Automaton<M> node;
  final int number;
  final NodeId from;

  /** Null for a turn, a tick or a restart. */
  final @Nullable M message;

  /** For a restart, how {@link #from} stops, which is this node or a neighbour. Otherwise null. */
  final @Nullable StopKind ending;

  NodeInput(
      Automaton<M> node, int number, NodeId from, @Nullable M message, @Nullable StopKind ending) {
    this.ending = ending;
    this.node = node;
    this.number = number;
    this.from = from;
    this.message = message;
  }

  boolean isTick() {
    return this == node.tick;
  }

  /** Returns whether this is a restart that loses a message on its way to the node. */
  boolean loses(NodeInput<M> waiting) {
    return ending != null && (from.equals(node.id) || from.equals(waiting.from));
  }

  ScriptChoice<M> toCue() {
    return message == null
        ? new ScriptChoice.TakeTurn<>(node.id)
        : new ScriptChoice.Arrive<>(from, node.id, message, false);
  }
}
