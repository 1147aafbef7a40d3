package io.menger.core.internal.shrink;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Change;

/**
 * One choice in a script. A delivery names its message, not a position in a queue, so it keeps its
 * meaning when the shrinker removes other choices.
 *
 * @param <M> the protocol's messages
 */
public sealed interface ScriptChoice<M> {
  /**
   * A message arrives. From a faulty node it is a lie, made up on the spot. From a correct one it
   * must be under way, and the older ones on its channel arrive first unless it overtakes them.
   */
  record Arrive<M>(NodeId from, NodeId to, M message, boolean overtakes)
      implements ScriptChoice<M> {}

  /** A node takes a turn, if it waits for one. */
  record TakeTurn<M>(NodeId node) implements ScriptChoice<M> {}

  /** The next tick begins, once all that is due in this one has happened. */
  record Tick<M>(IdSet paused) implements ScriptChoice<M> {}

  /** This message is lost when it is next sent. */
  record Lose<M>(NodeId from, NodeId to, M message) implements ScriptChoice<M> {}

  /** The topology changes. */
  record Rewire<M>(Change change) implements ScriptChoice<M> {}
}
