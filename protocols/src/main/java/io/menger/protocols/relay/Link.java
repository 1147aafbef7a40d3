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

  /** The slots that it has yet to be sent, longest waiting first, each from some serial on. */
  final Map<Slot, Long> owed = new LinkedHashMap<>();

  /** Whether it has been named, and so is sent nothing. */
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

  /** Returns whether anything that can wait should. */
  public boolean isCongested() {
    return channel.isCongested();
  }
}
