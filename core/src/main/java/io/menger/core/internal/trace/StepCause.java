package io.menger.core.internal.trace;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Change;

/** The event that causes one step of a run. */
public sealed interface StepCause {
  /** Every node starts. */
  record Start() implements StepCause {
    @Override
    public String toString() {
      return "the nodes start";
    }
  }

  /** A channel delivers the message that has {@code position} older ones before it. */
  record Arrival(NodeId from, NodeId to, EncodedMessage message, int position)
      implements StepCause {
    @Override
    public String toString() {
      return "node " + to + " hears from " + from + ": " + message.text();
    }
  }

  /** A node takes a turn. */
  record Turn(NodeId node) implements StepCause {
    @Override
    public String toString() {
      return "node " + node + " takes a turn";
    }
  }

  /** The topology changes. */
  record Rewiring(Change change) implements StepCause {
    @Override
    public String toString() {
      return change.toString();
    }
  }

  /** A tick begins, on the clocks of all nodes but these. */
  record Tick(IdSet paused) implements StepCause {
    @Override
    public String toString() {
      return "a tick begins";
    }
  }
}
