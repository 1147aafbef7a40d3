package io.menger.protocols.relay;

import io.menger.api.NodeId;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Relay} needs of the protocol that keeps its slots. */
public interface SlotOwner {
  /**
   * Returns whether this copy may go to this neighbour now. The owner resends what it held back.
   */
  default boolean isOpen(Link link, Copy copy) {
    return true;
  }

  /** Returns the owner's object for an id, for copies to share, if the node surely exists. */
  @Nullable NodeId member(NodeId id);

  /** Returns all slots, beginning with those that should give up their room first. */
  List<Slot> slots();

  /** Lets go of slots that were emptied to make room. */
  void discard(List<Slot> emptied);

  /**
   * Learns that a copy which may be true was dropped, so that it can ask again.
   *
   * @param sender the only neighbour that need be asked, or null for all
   */
  void lost(Slot slot, @Nullable Link sender);

  /** Asks all neighbours to resend what they hold of a slot, now that it has room for the value. */
  void askAgain(Slot slot);
}
