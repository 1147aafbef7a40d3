package io.menger.protocols.broadcast;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;

/**
 * Notices, which say that one source's broadcasts are gone up to some number. A node that lacks
 * those broadcasts relays a notice as it would a copy. With no liar, each of 2k+1 disjoint paths
 * thus brings a copy or a notice, so k+1 bring the same kind and the node can deliver or skip.
 *
 * <p>Any notice tells a neighbour that its next broadcast is gone, which is all that it needs. So a
 * higher notice is relayed only once this node is past the previous one, and a liar's rising
 * numbers cause no traffic.
 */
final class Notices {
  private final int k;
  private final Relay relay;
  private final Slot highest;
  private final Slot relayed;

  Notices(int k, NodeId source, Relay relay) {
    this.k = k;
    this.relay = relay;
    this.highest = new Slot(source, relay.rule(Rule.Kind.NOTICES, k));
    this.relayed = new Slot(source, relay.rule(Rule.Kind.RELAYED_NOTICES, k));
  }

  /** Keeps and relays a notice from a neighbour other than the source, if it is of use. */
  void receive(Channel<Message> from, Copy notice) {
    relay.gather(highest, from, notice);
    relay.gatherAndRelay(relayed, from, notice);
  }

  /** Forgets the notices about broadcasts that this node has delivered or skipped. */
  void passed(long sequence) {
    relay.forgetUpTo(highest, sequence);
    if (relay.forgetUpTo(relayed, sequence)) {
      relay.relayFrom(highest, relayed);
    }
  }

  void resend(Link link) {
    relay.resend(relayed, link);
  }

  List<Slot> slots() {
    return List.of(highest, relayed);
  }

  List<Copy> copies() {
    return highest.copies();
  }

  /** Returns the highest number that some correct node has dropped for certain, or 0. */
  long goneUpTo() {
    return Evidence.highestBacked(k, copies());
  }
}
