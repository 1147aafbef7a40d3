package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Lag;
import io.menger.api.storage.Log;
import io.menger.protocols.reminder.Countdown;
import io.menger.protocols.wire.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** This node as a source: it forms batches, applies back-pressure, and reports its progress. */
final class OwnBroadcasts {
  private final Context<Message> context;
  private final BroadcastLimits limits;
  private final Feed feed;
  private final Backlog backlog;
  private final Positions positions;

  /** How many broadcasts the runtime has submitted. After a restart it repeats some logged ones. */
  private long submitted;

  /** The payloads of the next batch. */
  private final List<Payload> waiting = new ArrayList<>();

  private long waitingBytes;
  private final Countdown pause;

  /** The log's last number when the latest pause began. No batch after it waits a second time. */
  private long remindedAt;

  /** For each batch of several payloads that is not yet synced, the number just before it. */
  private final Queue<Long> unsynced = new ArrayDeque<>();

  OwnBroadcasts(Context<Message> context, BroadcastLimits limits, Feed feed) {
    this.context = context;
    this.limits = limits;
    this.feed = feed;
    this.backlog = feed.backlog;
    this.positions = feed.positions;
    this.pause = new Countdown(context::remind);
    this.submitted = context.restart().released();
    positions.reported = new Acknowledgement(submitted, submitted);
  }

  /** Tells a runtime that waits for acknowledgements that they will come. */
  void start() {
    if (context.storedBroadcasts().isPresent()) {
      context.output(positions.reported);
    }
  }

  boolean submit(Payload payload) {
    assert submitted <= taken();
    if (submitted == taken()) {
      if (isWindowFull() || taken() >= feed.retention.lastToTake()) {
        return false;
      }
      if (!feed.batching.fits(waiting.size() + 1, waitingBytes + payload.size())) {
        seal();
      }
      waiting.add(payload);
      waitingBytes += payload.size();
      // A payload stored before a crash but not logged may have been sent alone, so it stays alone.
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
    return taken() - positions.reported.accepted() >= limits.window()
        || backlog.bytesAfter(positions.reported.accepted()) + waitingBytes
            >= BroadcastLimits.WINDOW_BYTES;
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
      feed.sender.syncedUpTo(unsynced.isEmpty() ? Long.MAX_VALUE : unsynced.element());
    }
  }

  /**
   * Seals the waiting payloads, and returns whether the feed needs a turn. While the previous batch
   * is under way they wait for more, until it is accepted or one reminder has passed.
   */
  boolean flush() {
    boolean busy = !waiting.isEmpty() || !unsynced.isEmpty();
    sendWhatIsSynced();
    if (!waiting.isEmpty() && unsynced.isEmpty()) {
      if (accepted() >= backlog.last() || remindedAt == backlog.last()) {
        seal();
      } else {
        long last = backlog.last();
        pause.start(1, () -> remindedAt = last);
      }
    }
    return busy;
  }

  private long accepted() {
    return Math.max(
        positions.reported.accepted(),
        Math.min(
            positions.lastToSend(), positions.takenByAllBut(context.k(), context.pendingLinks())));
  }

  void reportProgress() {
    if (positions.reported.released() == backlog.last()
        && positions.reported.accepted() == backlog.last()) {
      return;
    }
    int absent = context.pendingLinks();
    long accepted = accepted();
    // A runtime keeps the unreleased ones in memory, so a neighbour far behind is left to the log.
    long taken =
        Math.max(backlog.released(), Math.min(accepted, positions.takenByAllBut(0, absent)));
    long inMemory =
        Math.max(backlog.bytesAfter(taken), Log.ENTRY_WEIGHT * (backlog.last() - taken));
    long released = inMemory < BroadcastLimits.WINDOW_BYTES ? taken : accepted;
    Acknowledgement now =
        new Acknowledgement(accepted, Math.max(positions.reported.released(), released));
    if (!now.equals(positions.reported)) {
      positions.reported = now;
      context.output(now);
    }
  }

  /**
   * A source lags by what its neighbours have yet to take, and by at least 1 if its log is full.
   */
  Lag lag() {
    long accepted = positions.reported.accepted();
    long behind = backlog.last() - accepted;
    if (backlog.last() >= feed.retention.lastToTake()) {
      return new Lag(
          feed.source, accepted, Math.max(1, behind), feed.retention.holdingBack(), accepted);
    }
    return new Lag(
        feed.source,
        accepted,
        behind,
        behind > 0 ? positions.notPast(accepted) : IdSet.of(),
        accepted);
  }
}
