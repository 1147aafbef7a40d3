package io.menger.protocols.broadcast;

import io.menger.api.Payload;

/**
 * Checks late copies against what one source's log holds. Correct neighbours are at most a window
 * or two behind, so checksums of that many batches answer them without the disk.
 */
final class DeliveredValues {
  private static final int MOST_CHECKSUMS = 1024;

  private final Backlog backlog;
  private final Batching batching;
  private final int capacity;

  /** The latest batches in a ring: the last number of each, and its claim's checksum. */
  private long[] lasts = {};

  private int[] checksums = {};

  /** How many batches were added since the numbers last jumped. */
  private long added;

  /** The first number of the oldest batch in the ring. */
  private long first = 1;

  /** Allows one read a turn, or a liar's small messages could keep the disk busy. */
  private boolean hasReadThisTurn;

  DeliveredValues(Backlog backlog, Batching batching, int window) {
    this.backlog = backlog;
    this.batching = batching;
    this.capacity = Math.min(MOST_CHECKSUMS, 2 * window);
  }

  /** Notes the claim of a batch that has been delivered. */
  void add(long start, long last, Payload claim) {
    if (lasts.length == 0) {
      lasts = new long[capacity];
      checksums = new int[capacity];
    }
    if (added == 0 || start != lasts[placeOf(added - 1)] + 1) {
      added = 0;
      first = start;
    } else if (added >= capacity) {
      first = lasts[placeOf(added)] + 1;
    }
    lasts[placeOf(added)] = last;
    checksums[placeOf(added++)] = claim.hashCode();
  }

  private int placeOf(long batch) {
    return (int) (batch % capacity);
  }

  /** Returns true only if this is certainly not what was delivered under its number. */
  boolean differ(long sequence, Payload claim) {
    if (added > 0 && first <= sequence && sequence <= lasts[placeOf(added - 1)]) {
      return checksums[placeOfBatchWith(sequence)] != claim.hashCode();
    }
    if (hasReadThisTurn || !backlog.holdsBatchOf(sequence)) {
      return false;
    }
    hasReadThisTurn = true;
    return !batching.claimOfLogged(backlog.batchEnd(sequence)).equals(claim);
  }

  private int placeOfBatchWith(long sequence) {
    long low = Math.max(0, added - capacity);
    long high = added - 1;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (lasts[placeOf(middle)] < sequence) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return placeOf(low);
  }

  void nextTurn() {
    hasReadThisTurn = false;
  }
}
