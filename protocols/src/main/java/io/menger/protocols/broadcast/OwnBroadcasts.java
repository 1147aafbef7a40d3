package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Lag;
import io.menger.api.storage.Log;
import io.menger.protocols.wire.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** This node as a source: batches, back-pressure, and word of how far its broadcasts have got. */
final class OwnBroadcasts {
  private final Context<Message> context;
  private final BroadcastLimits limits;
  private final Feed feed;
  private final Backlog backlog;
  private Acknowledgement progress;
  private long submitted;

  /** What will be the next batch. */
  private final List<Payload> waiting = new ArrayList<>();

  private long waitingBytes;
  private boolean reminding;
  private long remindedAt;

  /** The number before each batch of several that is not yet synced. */
  private final Queue<Long> unsynced = new ArrayDeque<>();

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
    if (submitted == taken()) {
      if (isWindowFull() || taken() >= feed.retention.lastToTake()) {
        return false;
      }
      if (!feed.batching.fits(waiting.size() + 1, waitingBytes + payload.size())) {
        seal();
      }
      waiting.add(payload);
      waitingBytes += payload.size();
      // What was stored before a crash, and is not in the log, can have been sent only alone.
      if (submitted < context.storedBroadcasts().orElse(0)
          || !feed.batching.fits(waiting.size() + 1, waitingBytes)) {
        seal();
      }
    }
    submitted++;
    return true;
  }

  private long taken() {
    return backlog.last() + waiting.size();
  }

  private boolean isWindowFull() {
    return taken() - progress.accepted() >= limits.window()
        || backlog.bytesAfter(progress.accepted()) + waitingBytes >= BroadcastLimits.WINDOW_BYTES;
  }

  /**
   * A batch of several is synced before it is sent, so that no restart makes two claims about one
   * broadcast.
   */
  private void seal() {
    if (waiting.isEmpty()) {
      return;
    }
    if (waiting.size() > 1) {
      unsynced.add(backlog.last());
    }
    feed.originate(List.copyOf(waiting));
    waiting.clear();
    waitingBytes = 0;
    sendWhatIsSynced();
  }

  private void sendWhatIsSynced() {
    if (!unsynced.isEmpty()) {
      long synced = backlog.sync();
      unsynced.removeIf(before -> before < synced);
      feed.flow.syncedUpTo(unsynced.isEmpty() ? Long.MAX_VALUE : unsynced.element());
    }
  }

  /**
   * Seals what waits, and returns whether the feed needs a turn. While an earlier batch is under
   * way this one may grow: until that is accepted, but for no more than a reminder after it was
   * sent.
   */
  boolean flush() {
    boolean busy = !waiting.isEmpty() || !unsynced.isEmpty();
    sendWhatIsSynced();
    if (!waiting.isEmpty() && unsynced.isEmpty()) {
      if (accepted() >= backlog.last() || remindedAt == backlog.last()) {
        seal();
      } else if (!reminding) {
        long last = backlog.last();
        reminding = true;
        context.remind(
            () -> {
              reminding = false;
              remindedAt = last;
            });
      }
    }
    return busy;
  }

  private long accepted() {
    return Math.max(
        progress.accepted(),
        Math.min(
            feed.flow.lastToSend(),
            feed.positions.takenByAllBut(context.k(), context.pendingLinks())));
  }

  void reportProgress() {
    if (progress.released() == backlog.last() && progress.accepted() == backlog.last()) {
      return;
    }
    int absent = context.pendingLinks();
    long accepted = accepted();
    // A runtime keeps the unreleased ones in memory, so a neighbour far behind is left to the log.
    long taken =
        Math.max(backlog.released(), Math.min(accepted, feed.positions.takenByAllBut(0, absent)));
    long inMemory =
        Math.max(backlog.bytesAfter(taken), Log.ENTRY_WEIGHT * (backlog.last() - taken));
    long released = inMemory < BroadcastLimits.WINDOW_BYTES ? taken : accepted;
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
