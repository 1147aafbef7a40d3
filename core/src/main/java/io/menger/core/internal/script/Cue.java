package io.menger.core.internal.script;

import io.menger.api.NodeId;
import io.menger.core.scenario.Change;

/**
 * One choice in a script. A delivery names its message and not its place, so a cue keeps its
 * meaning when others are taken out.
 *
 * @param <M> the protocol's messages
 */
public sealed interface Cue<M> {
  /**
   * A message arrives. From a faulty node it is a lie, made up on the spot. From a correct one it
   * must be under way, and the older ones on its channel arrive first unless it overtakes them.
   */
  record Arrive<M>(NodeId from, NodeId to, M message, boolean overtakes) implements Cue<M> {}

  /** A node takes a turn, if it waits for one. */
  record TakeTurn<M>(NodeId node) implements Cue<M> {}

  /** This message is lost when it is next sent. */
  record Lose<M>(NodeId from, NodeId to, M message) implements Cue<M> {}

  /** The topology changes. */
  record Rewire<M>(Change change) implements Cue<M> {}
}
