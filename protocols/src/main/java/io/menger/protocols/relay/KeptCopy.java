package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Trail;
import io.menger.protocols.wire.Weights;

/** A copy that a slot keeps. */
final class KeptCopy {
  static final int RELAYED = -1;

  /** A heavier value can travel as its digest. */
  private static final int SMALL_VALUE_BYTES = 256;

  /** A reserved copy shares its id objects with the owner, and so pays only for references. */
  private static final int BYTES_PER_SHARED_ID = 4;

  final Link from;
  final long number;
  Claim.Value value;
  int bytes;
  IdSet relays;

  // The set's size, and a 64-bit hash filter of its ids, so most comparisons need not load the set.
  int size;
  private long summary;

  /** Whether the sender has this copy. That is no longer so once its set is shrunk. */
  boolean senderHasIt = true;

  /** Whether a delivery may depend on it, so that the limits of its slot do not apply. */
  boolean isProtected;

  /** Whether it is in the {@link Reserve}, so that its neighbour's limit does not apply. */
  boolean isReserved;

  /** Turns left before it is relayed, or {@link #RELAYED}. */
  int wait;

  /** Rises in the order in which a slot keeps its copies. */
  transient long serial;

  KeptCopy(Slot slot, Link from, long number, Claim.Value value, IdSet relays) {
    this.from = from;
    this.number = number;
    this.value = value;
    setRelays(relays);
    weigh(slot);
  }

  /** A slot's expected value is held once, however many copies have it. */
  void weigh(Slot slot) {
    int ids = isReserved ? BYTES_PER_SHARED_ID * size : Weights.of(relays);
    int content =
        slot.expects(value) ? 0 : isReserved && value instanceof Trail ? ids : Weights.of(value);
    bytes = Weights.ofEmptyCopy(slot.source()) + ids + content;
  }

  static boolean isLarge(Claim.Value value) {
    return (value instanceof Payload || value instanceof IdSet)
        && Weights.of(value) > SMALL_VALUE_BYTES;
  }

  /** Returns whether it holds a large value that its slot does not expect. */
  boolean isBulky(Slot slot) {
    return isLarge(value) && !slot.expects(value);
  }

  void setRelays(IdSet ids) {
    relays = ids;
    size = ids.size();
    long bits = 0;
    for (int i = 0; i < ids.size(); i++) {
      bits |= 1L << ids.get(i).hashCode();
    }
    summary = bits;
  }

  boolean isSubsetOf(KeptCopy other) {
    return (summary & ~other.summary) == 0 && relays.isSubsetOf(other.relays);
  }

  Copy toCopy(Slot slot) {
    return new Copy(slot.source(), number, value, relays);
  }
}
