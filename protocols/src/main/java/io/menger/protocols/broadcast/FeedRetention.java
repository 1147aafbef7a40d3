package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.protocols.wire.Message;

/** What one source's log lets go of, and when the source must wait for room instead. */
final class FeedRetention {
  private final Context<Message> context;
  private final BroadcastLimits limits;
  private final LogBudget budget;
  private final Feed feed;
  private final Backlog backlog;

  FeedRetention(Context<Message> context, BroadcastLimits limits, LogBudget budget, Feed feed) {
    this.context = context;
    this.limits = limits;
    this.budget = budget;
    this.feed = feed;
    this.backlog = feed.backlog;
  }

  /** Applies the bounds that count broadcasts. */
  void flush() {
    long released = backlog.released();
    if (backlog.last() - released > limits.kept() || backlog.offeredBytes() > limits.keptBytes()) {
      // Some stay even when all have them, for a neighbour that is new or has restarted.
      long taken =
          Math.min(feed.positions.takenByAllBut(0, context.pendingLinks()), lastToRelease());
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
      feed.flow.reportDropped();
    }
  }

  /** Takes the oldest off offer until no more than this weight is left, or somebody needs them. */
  void shedOffered(long bytes) {
    releaseUpTo(backlog.firstWithin(bytes, backlog.released(), lastToRelease()));
  }

  /**
   * Drops the oldest until this weight is left, or somebody needs them. To find the very entry
   * means reading its file, which frees no disk and matters only to a source that waits.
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
      // To say that they are gone would move neighbours past numbers that were never sent.
      return Math.min(backlog.last(), feed.flow.lastToSend());
    }
    long taken = feed.flow.position();
    for (long position : feed.positions.awaitedWords().values()) {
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

  /** Returns whether a sync or the application may let it go further, with no message. */
  boolean waitsForStorage() {
    return backlog.handled() < (limits.waits() ? backlog.last() : backlog.released())
        || (limits.waits() && feed.flow.position() < backlog.last());
  }

  /**
   * Returns the neighbours that it waits for to make room; this node stands for its application.
   */
  IdSet holdingBack() {
    IdSet slowest =
        feed.positions.notPast(lastToRelease()).filter(feed.positions.awaitedWords()::containsKey);
    return lastToDrop() < lastToRelease() && budget.isLogFull() ? IdSet.of(context.id()) : slowest;
  }
}
