package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.protocols.wire.Message;

/**
 * Decides which of one source's broadcasts leave the log, and when the source must wait instead.
 */
record FeedRetention(
    Context<Message> context,
    BroadcastLimits limits,
    LogBudget budget,
    Backlog backlog,
    Positions positions,
    GapReporter gaps) {
  /** Applies {@code keep} and {@code retain}. The {@link LogBudget} applies the bounds in bytes. */
  void flush() {
    long released = backlog.released();
    if (backlog.last() - released > limits.kept() || backlog.offeredBytes() > limits.keptBytes()) {
      // Some stay even when all have them, for a neighbour that is new or has restarted.
      long taken = Math.min(positions.takenByAllBut(0, context.pendingLinks()), lastToRelease());
      while (released < taken && isEnoughKept(released + 1, taken)) {
        released++;
      }
    }
    long excess = backlog.last() - limits.retained();
    releaseUpTo(Math.max(released, excess > released ? Math.min(excess, lastToRelease()) : 0));
  }

  private boolean isEnoughKept(long after, long taken) {
    return taken - after >= limits.kept()
        || backlog.bytesAfter(after) - backlog.bytesAfter(taken) >= limits.keptBytes();
  }

  private void releaseUpTo(long sequence) {
    long before = backlog.released();
    backlog.releaseUpTo(sequence);
    if (backlog.released() > before) {
      gaps.reportDropped();
    }
  }

  /**
   * Stops offering the oldest broadcasts until at most this weight is left, or the next is needed.
   */
  void shedOffered(long bytes) {
    releaseUpTo(backlog.firstWithin(bytes, backlog.released(), lastToRelease()));
  }

  /**
   * Drops the oldest broadcasts until this weight is left, or the next is needed. It drops whole
   * files unless the source waits for room: to stop within a file takes a read, and frees no disk.
   */
  void shedLogged(long bytes) {
    long sequence =
        limits.waits()
            ? backlog.firstWithin(bytes, 0, lastToDrop())
            : Math.min(backlog.lastSpare(bytes), lastToDrop());
    releaseUpTo(sequence);
    backlog.dropUpTo(sequence);
  }

  private long lastToRelease() {
    if (!limits.waits()) {
      // Reporting held-back broadcasts as gone would make neighbours skip numbers never sent.
      return Math.min(backlog.last(), positions.lastToSend());
    }
    long taken = positions.acknowledged;
    for (long position : positions.awaited().values()) {
      taken = Math.min(taken, position);
    }
    boolean namesUnknown = context.pendingLinks() > context.pendingNeighbors().size();
    return Math.max(backlog.released(), namesUnknown ? 0 : taken);
  }

  private long lastToDrop() {
    return limits.waits() ? Math.min(lastToRelease(), backlog.handled()) : lastToRelease();
  }

  /**
   * Returns the last broadcast that there is room for. A window always has room, since neighbours
   * acknowledge only part of one at a time.
   */
  long lastToTake() {
    if (!limits.waits()) {
      return Long.MAX_VALUE;
    }
    long needed = lastToRelease();
    long most = needed + Math.max(limits.retained(), limits.window());
    if (budget.isOfferFull()) {
      most = Math.min(most, windowOfBytesAfter(needed));
    }
    return budget.isLogFull() ? Math.min(most, windowOfBytesAfter(lastToDrop())) : most;
  }

  private long windowOfBytesAfter(long needed) {
    long beyond = backlog.loggedBytesAfter(needed) - BroadcastLimits.WINDOW_BYTES;
    return beyond < 0 ? Long.MAX_VALUE : backlog.firstWithin(beyond, needed, backlog.last());
  }

  /** Returns whether a sync or the application, rather than a message, may let the feed move on. */
  boolean waitsForStorage() {
    return backlog.handled() < (limits.waits() ? backlog.last() : backlog.released())
        || (limits.waits() && positions.acknowledged < backlog.last());
  }

  /**
   * Returns the neighbours that keep the log full, or this node's id if its own application does.
   */
  IdSet holdingBack() {
    IdSet slowest = positions.notPast(lastToRelease()).filter(positions.awaited()::containsKey);
    return lastToDrop() < lastToRelease() && budget.isLogFull() ? IdSet.of(context.id()) : slowest;
  }
}
