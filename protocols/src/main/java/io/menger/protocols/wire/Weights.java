package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;

/** Rough heap costs, so that a limit in bytes bounds memory and not just what crossed the wire. */
public final class Weights {
  /** What each id in a set weighs, besides its bytes. */
  public static final int PER_ID = 80;

  private static final int PER_COPY = 256;

  private Weights() {}

  /** Returns what a kept copy of this source weighs without its value and its relays. */
  public static int ofEmptyCopy(NodeId source) {
    return PER_COPY + source.encodedSize();
  }

  /** Returns what a set weighs that has this many ids, which take this many bytes. */
  public static long ofIds(int count, long bytes) {
    return (long) PER_ID * count + bytes;
  }

  /** Returns what a value or a set of relays weighs. */
  public static int of(Claim.Value value) {
    return value instanceof IdSet ids
        ? (int) ofIds(ids.size(), ids.encodedSize())
        : value.encodedSize();
  }

  /** Returns what a message weighs. */
  public static int of(Message.Copy copy) {
    return PER_COPY + of(copy.relays()) + of(copy.value());
  }
}
