package io.menger.core.internal.search;

import io.menger.api.NodeId;
import io.menger.core.internal.script.Cue;
import org.jspecify.annotations.Nullable;

/**
 * What a correct node can be handed: a message from one neighbour, or a turn. Equal inputs are one
 * object, so tables are indexed by its number.
 */
final class Input<M> {
  final Automaton<M> node;
  final int number;
  final NodeId from;

  /** Null for a turn. */
  final @Nullable M message;

  Input(Automaton<M> node, int number, NodeId from, @Nullable M message) {
    this.node = node;
    this.number = number;
    this.from = from;
    this.message = message;
  }

  Cue<M> toCue() {
    return message == null
        ? new Cue.TakeTurn<>(node.id)
        : new Cue.Arrive<>(from, node.id, message, false);
  }
}
