package io.menger.protocols.broadcast;

import io.menger.api.Payload;

/**
 * Checks late copies against what one source's log holds. Correct neighbours are at most a window
 * or two behind, so checksums of that many answer them without the disk.
 */
final class DeliveredValues {
  private static final int MOST_CHECKSUMS = 1024;
  private static final int[] NONE = {};

  private final Backlog backlog;
  private final Batching batching;
  private final int capacity;

  /** Those of the broadcasts from {@link #first} to {@link #last}, each at its number's place. */
  private int[] checksums = NONE;

  private long first = 1;
  private long last;

  /** A liar's small messages could otherwise keep the disk reading large payloads. */
  private boolean hasReadThisTurn;

  DeliveredValues(Backlog backlog, Batching batching, int window) {
    this.backlog = backlog;
    this.batching = batching;
    this.capacity = Math.min(MOST_CHECKSUMS, 2 * window);
  }

  /** Notes the claim of the batch that a broadcast is in. */
  void add(long sequence, Payload claim) {
    if (checksums.length == 0) {
      checksums = new int[capacity];
    }
    checksums[(int) (sequence % capacity)] = claim.hashCode();
    first = sequence == last + 1 ? Math.max(first, sequence - capacity + 1) : sequence;
    last = sequence;
  }

  /** Returns true only if this is certainly not what was delivered under its number. */
  boolean differ(long sequence, Payload claim) {
    if (first <= sequence && sequence <= last) {
      return checksums[(int) (sequence % capacity)] != claim.hashCode();
    }
    if (hasReadThisTurn || !backlog.holdsBatchOf(sequence)) {
      return false;
    }
    hasReadThisTurn = true;
    return !batching.claimOfLogged(backlog.batchEnd(sequence)).equals(claim);
  }

  void nextTurn() {
    hasReadThisTurn = false;
  }
}
