package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;

/** Hears of the lies that a relay and its owner see, and knows who has been named as a liar. */
public interface Witness {
  /** The witness of a node that names nobody. */
  Witness NONE = new Witness() {};

  /** Returns the nodes to ignore. */
  default IdSet named() {
    return IdSet.of();
  }

  /** Returns whether a copy is from, about or through a named node. */
  default boolean ignores(NodeId sender, Message.Copy copy) {
    IdSet named = named();
    return !named.isEmpty()
        && (named.contains(sender) || named.contains(copy.source()) || named.meets(copy.relays()));
  }

  /** Takes an action that processes buffered copies, to be run first so evidence stays in order. */
  default void catchUpWith(Runnable takeWaitingCopies) {}

  /** Returns whether it is worth comparing copies with what is confirmed. */
  default boolean wantsConflicts() {
    return false;
  }

  /** Learns of a copy, with its sender among its relays, whose slot has another value confirmed. */
  default void conflict(NodeId sender, Message.Copy copy) {}

  /** Learns that a neighbour sent something that no correct node sends. */
  default void impossible(NodeId sender, String what) {}

  /**
   * Returns a witness like this one for slots in which even a correct source may say two things.
   */
  default Witness withoutConflicts() {
    return new Lenient(this);
  }

  /** See {@link #withoutConflicts}. */
  record Lenient(Witness witness) implements Witness {
    @Override
    public IdSet named() {
      return witness.named();
    }

    @Override
    public void impossible(NodeId sender, String what) {
      witness.impossible(sender, what);
    }
  }
}
