package io.menger.protocols.broadcast;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;

/**
 * Word that one source's broadcasts are gone up to some number. A node that lacks them relays it
 * with sets, as it would a copy. So with no liar each of 2k+1 disjoint paths brings a copy or a
 * notice, and one kind has k+1.
 */
final class Notices {
  private final int k;
  private final Relay relay;
  private final Slot slot;

  Notices(int k, NodeId source, Relay relay) {
    this.k = k;
    this.relay = relay;
    this.slot = new Slot(source);
  }

  /** Keeps and relays a notice from a neighbour other than the source, if it is of use. */
  void receive(Channel<Message> from, Copy notice) {
    relay.gather(slot, from, notice);
  }

  /** Forgets the notices that speak only of what this node is past. */
  void passed(long sequence) {
    relay.forgetUpTo(slot, sequence);
  }

  void resend(Link link) {
    relay.resend(slot, link);
  }

  Slot slot() {
    return slot;
  }

  /** Returns the highest number that some correct node has dropped for certain, or 0. */
  long goneUpTo() {
    return Evidence.highestBacked(k, slot.copies());
  }
}
