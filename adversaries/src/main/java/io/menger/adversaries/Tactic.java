package io.menger.adversaries;

import io.menger.api.Channel;
import java.util.List;

/**
 * One way for one faulty node to misbehave. Tactics stack: each sends through the ones after it.
 */
abstract class Tactic<M> {
  private final String description;

  /** Creates a tactic, with a few words on what it does. */
  Tactic(String description) {
    this.description = description;
  }

  final String describe() {
    return description;
  }

  /** Lies on a link, as soon as there is one. */
  public void open(Channel<M> link) {}

  /** Decides what becomes of a message that the puppet, or an earlier tactic, sends. */
  public void send(Channel<M> link, M message) {
    link.send(message);
  }

  /** Takes a turn, and returns whether it wants another. */
  public boolean turn(List<Channel<M>> links) {
    return false;
  }

  /** Sees a message between any two nodes. */
  public void overhear(M message) {}

  /** Sees a message to its own node, and may answer on the link. */
  public void hear(Channel<M> link, M message) {}
}
