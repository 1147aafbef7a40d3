package io.menger.protocols.relay;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;
import java.util.LinkedHashMap;
import java.util.Map;

/** One neighbour as a relay sees it, for as long as their link is up. */
public final class Link {
  final Channel<Message> channel;

  /** Its place in each slot's arrays; a later link may reuse it. */
  final int index;

  final Allowance allowance;

  /** The slots still to be sent on this link, oldest first, each with the first serial owed. */
  final Map<Slot, Long> owed = new LinkedHashMap<>();

  /** Whether the neighbour has been named as a liar, and so is sent nothing. */
  boolean ignored;

  Link(Channel<Message> channel, int index, Allowance allowance) {
    this.allowance = allowance;
    this.channel = channel;
    this.index = index;
  }

  /** Returns the neighbour. */
  public NodeId peer() {
    return channel.peer();
  }

  /** Sends it a message. */
  public void send(Message message) {
    if (!ignored) {
      channel.send(message);
    }
  }

  /** Returns whether the link is so full that messages which can wait should do so. */
  public boolean isCongested() {
    return channel.isCongested();
  }
}
