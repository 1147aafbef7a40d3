package io.menger.protocols.broadcast;

import io.menger.api.Payload;
import io.menger.api.storage.Log;
import java.util.Arrays;
import java.util.List;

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

  /** Returns the last sequence number that was dropped from the log, or skipped. */
  long dropped() {
    return log.lastAbsent();
  }

  /** Returns the last sequence number that is no longer on offer. */
  long released() {
    return released;
  }

  /** Returns the last sequence number confirmed or skipped. */
  long last() {
    return log.last();
  }

  long batchStart(long sequence) {
    return log.groupStart(sequence);
  }

  long batchEnd(long sequence) {
    return log.groupEnd(sequence);
  }

  /** Returns whether the log holds this broadcast and all others of its batch. */
  boolean holdsBatchOf(long sequence) {
    return holds(sequence) && holds(batchStart(sequence));
  }

  private boolean holds(long sequence) {
    return sequence >= 1 && sequence <= last() && log.firstAfter(sequence - 1) == sequence;
  }

  List<Payload> batch(long last) {
    long first = batchStart(last);
    Payload[] batch = new Payload[(int) (last - first + 1)];
    Arrays.setAll(batch, i -> log.get(first + i));
    return List.of(batch);
  }

  void add(List<Payload> batch) {
    log.appendGroup(batch);
  }

  /** Moves past broadcasts that will never come. The offer may have no holes, so it begins anew. */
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

  /** Returns the last broadcast that the application is done with. */
  long handled() {
    return log.handled();
  }

  /** Stops offering whole batches, and drops from the log those that the application has had. */
  void releaseUpTo(long sequence) {
    if (sequence > released) {
      released = sequence < last() ? batchStart(sequence + 1) - 1 : sequence;
    }
    log.dropUpTo(Math.min(released, log.handled()));
  }

  /** Drops whole batches, even if the application lacks them. */
  void dropUpTo(long sequence) {
    releaseUpTo(sequence);
    log.dropUpTo(Math.min(sequence, released));
  }

  /**
   * Returns the first number from {@code from} to {@code most} with at most this weight after it.
   */
  long firstWithin(long bytes, long from, long most) {
    if (from >= most || log.weightAfter(from) <= bytes) {
      return Math.min(from, most);
    }
    // Search from the start with doubling strides, since the log has the first file's index loaded.
    long heavy = Math.min(log.firstAfter(from), most) - 1;
    long light = heavy + 1;
    for (long stride = 1; light < most && log.weightAfter(light) > bytes; stride *= 2) {
      heavy = light;
      light += Math.min(stride, most - light);
    }
    while (light - heavy > 1) {
      long middle = (heavy + light) >>> 1;
      if (log.weightAfter(middle) > bytes) {
        heavy = middle;
      } else {
        light = middle;
      }
    }
    return light;
  }

  /** Returns the last number that dropping whole files can reach while this weight stays. */
  long lastSpare(long bytes) {
    return log.lastSpare(bytes);
  }

  /** Starts a sync, and returns the last broadcast that is already safe from crashes. */
  long sync() {
    log.sync();
    return log.synced();
  }
}
