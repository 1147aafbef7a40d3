package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Lag;
import io.menger.protocols.wire.Message;

/** This node as a source: back-pressure, and word of how far its broadcasts have got. */
final class OwnBroadcasts {
  private final Context<Message> context;
  private final BroadcastLimits limits;
  private final Feed feed;
  private final Backlog backlog;
  private Acknowledgement progress;
  private long submitted;

  OwnBroadcasts(Context<Message> context, BroadcastLimits limits, Feed feed) {
    this.context = context;
    this.limits = limits;
    this.feed = feed;
    this.backlog = feed.backlog;
    this.submitted = context.restart().released();
    this.progress = new Acknowledgement(submitted, submitted);
  }

  /** Tells a runtime that waits for acknowledgements that they will come. */
  void start() {
    if (context.storedBroadcasts().isPresent()) {
      context.output(progress);
    }
  }

  boolean submit(Payload payload) {
    // After a restart, what it is given first may be in the log already.
    if (submitted == backlog.last()) {
      if (isWindowFull() || backlog.last() >= feed.retention.lastToTake()) {
        return false;
      }
      feed.originate(payload);
    }
    submitted++;
    return true;
  }

  private boolean isWindowFull() {
    return backlog.last() - progress.accepted() >= limits.window()
        || backlog.bytesAfter(progress.accepted()) >= BroadcastLimits.WINDOW_BYTES;
  }

  void reportProgress() {
    if (progress.released() == backlog.last() && progress.accepted() == backlog.last()) {
      return;
    }
    int absent = context.pendingLinks();
    long accepted =
        Math.max(
            progress.accepted(),
            Math.min(feed.flow.lastToSend(), feed.positions.takenByAllBut(context.k(), absent)));
    // A runtime keeps the unreleased ones in memory, so a neighbour far behind is left to the log.
    long taken =
        Math.max(backlog.released(), Math.min(accepted, feed.positions.takenByAllBut(0, absent)));
    long released = backlog.bytesAfter(taken) < BroadcastLimits.WINDOW_BYTES ? taken : accepted;
    Acknowledgement now = new Acknowledgement(accepted, Math.max(progress.released(), released));
    if (!now.equals(progress)) {
      progress = now;
      context.output(now);
    }
  }

  /** A source lags by what its neighbours have yet to take, or by the one that finds no room. */
  Lag lag() {
    long accepted = progress.accepted();
    long behind = backlog.last() - accepted;
    if (backlog.last() >= feed.retention.lastToTake()) {
      return new Lag(
          feed.source, accepted, Math.max(1, behind), feed.retention.holdingBack(), accepted);
    }
    return new Lag(
        feed.source,
        accepted,
        behind,
        behind > 0 ? feed.positions.notPast(accepted) : IdSet.of(),
        accepted);
  }
}
