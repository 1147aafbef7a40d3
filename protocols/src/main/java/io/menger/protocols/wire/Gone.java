package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;

/**
 * The value of a notice: some node no longer retains a source's broadcasts up to the copy's number.
 * A node that lacks them relays it like any claim. With no relays it is a {@link Message.Missing}.
 */
public record Gone() implements Claim.Value {
  /** Returns a notice. */
  public static Message.Copy upTo(NodeId source, long sequence, IdSet relays) {
    return new Message.Copy(source, sequence, new Gone(), relays);
  }

  @Override
  public int encodedSize() {
    return 0;
  }
}
