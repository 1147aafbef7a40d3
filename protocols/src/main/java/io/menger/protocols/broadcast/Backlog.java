package io.menger.protocols.broadcast;

import io.menger.api.Payload;
import io.menger.api.storage.Log;

/**
 * One source's confirmed broadcasts, in its log. Those after {@link #released()} are on offer to
 * neighbours. Earlier ones stay only until the application has had them.
 */
final class Backlog {
  private final Log log;
  private long released;

  Backlog(Log log) {
    this.log = log;
    this.released = log.lastAbsent();
  }

  /** Returns the last sequence number that is no longer on offer. */
  long released() {
    return released;
  }

  /** Returns the last sequence number confirmed or skipped. */
  long last() {
    return log.last();
  }

  Payload payload(long sequence) {
    return log.get(sequence);
  }

  void add(Payload payload) {
    log.append(payload);
  }

  /** Moves past broadcasts that will never come. What is on offer has no holes, so it restarts. */
  void skipTo(long sequence) {
    log.skipTo(sequence);
    releaseUpTo(sequence);
  }

  /** Returns the weight of what is on offer after this sequence number. */
  long bytesAfter(long sequence) {
    return log.weightAfter(Math.max(sequence, released));
  }

  long offeredBytes() {
    return bytesAfter(released);
  }

  /** Returns the weight of all that is held after this sequence number, on offer or not. */
  long loggedBytesAfter(long sequence) {
    return log.weightAfter(sequence);
  }

  /** Returns how far the application is done with it. */
  long handled() {
    return log.handled();
  }

  /** Takes broadcasts off offer, and drops those of them that the application has had. */
  void releaseUpTo(long sequence) {
    released = Math.max(released, sequence);
    log.dropUpTo(Math.min(released, log.handled()));
  }

  /** Drops broadcasts, even if the application lacks them. */
  void dropUpTo(long sequence) {
    log.dropUpTo(sequence);
    releaseUpTo(sequence);
  }

  /**
   * Returns the first number from {@code from} to {@code most} with at most this weight after it.
   */
  long firstWithin(long bytes, long from, long most) {
    long sequence = from;
    while (sequence < most && log.weightAfter(sequence) > bytes) {
      sequence = log.firstAfter(sequence);
    }
    return Math.min(sequence, most);
  }

  /** Asks for all of it to be made safe from crashes, and returns how far it is. */
  long sync() {
    log.sync();
    return log.synced();
  }
}
