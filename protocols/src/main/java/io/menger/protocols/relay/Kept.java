package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.protocols.wire.Message.Copy;

/** A copy that a slot keeps, in the form in which it is relayed. */
final class Kept {
  static final int RELAYED = -1;

  // Rough heap costs, so that a cap in bytes bounds memory and not just what crossed the wire.
  private static final int BYTES_PER_COPY = 256;
  private static final int BYTES_PER_ID = 80;

  final Link from;
  final int bytes;
  Copy copy;

  /** Whether its sender has it already, which stops being so once it is shrunk. */
  boolean senderHasIt = true;

  /** Turns left before it is relayed, or {@link #RELAYED}. */
  int wait;

  Kept(Link from, Copy copy) {
    this.from = from;
    this.copy = copy;
    int ids = copy.relays().size() + (copy.value() instanceof IdSet named ? named.size() : 0);
    int content =
        copy.source().encodedSize() + copy.relays().encodedSize() + copy.value().encodedSize();
    this.bytes = BYTES_PER_COPY + BYTES_PER_ID * ids + content;
  }

  IdSet relays() {
    return copy.relays();
  }

  /** Returns whether this copy counts against another: newer, or as new and no larger. */
  boolean countsAgainst(long number, IdSet relays) {
    return copy.number() > number || (copy.number() == number && relays().size() <= relays.size());
  }
}
